package org.kneepoint.api.panel;

import java.util.List;
import org.kneepoint.api.Range;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.ExtraTerms;

/** One evenly lit panel. Implementations are immutable. */
public interface Panel {
    /** The irradiances, in W/m², that every panel must accept. */
    Range IRRADIANCES = Range.between(0, 1e6);

    /** The cell temperatures, in °C, that every panel must accept. */
    Range TEMPERATURES = Range.between(-100, 200);

    /** Returns the number of cells in series. */
    int cells();

    /** Appends the diode at an irradiance in W/m² and a cell temperature in °C, without allocating. */
    void addDiode(double irradiance, double temperature, DiodeBatch batch);

    default Diode diode(double irradiance, double temperature) {
        DiodeBatch one = new DiodeBatch(1);
        addDiode(irradiance, temperature, one);
        return one.get(0);
    }

    /** Returns whether the panel needs {@link #extraTerms} beside its diode. Such a panel is slower to solve. */
    default boolean hasExtraTerms() {
        return false;
    }

    /**
     * Returns what the panel loses beside its diode.
     *
     * @param temperature of the cells, in °C
     */
    default ExtraTerms extraTerms(double temperature) {
        return ExtraTerms.NONE;
    }

    /** Returns the maker's figures, which charts draw beside the model's curves. */
    default List<DatasheetPoint> datasheet() {
        return List.of();
    }
}
