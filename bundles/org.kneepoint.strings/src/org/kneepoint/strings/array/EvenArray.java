package org.kneepoint.strings.array;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;

/** Like panels under one light, which behave as one diode with its voltage and current multiplied. */
public record EvenArray(Panel panel, double voltageScale, double currentScale, Thermal thermal) {
    /** Appends the array's diode, without allocating. */
    public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
        int i = batch.size();
        panel.addDiode(irradiance, temperature, batch);
        batch.photocurrent()[i] *= currentScale;
        batch.saturationCurrent()[i] *= currentScale;
        batch.resistanceSeries()[i] *= voltageScale / currentScale;
        batch.resistanceShunt()[i] *= voltageScale / currentScale;
        batch.nNsVth()[i] *= voltageScale;
    }

    public Diode diode(double irradiance, double temperature) {
        DiodeBatch one = new DiodeBatch(1);
        addDiode(irradiance, temperature, one);
        return one.get(0);
    }

    /** Returns the maker's points, scaled to the array. */
    public List<DatasheetPoint> datasheet() {
        return panel.datasheet().stream()
                .map(point -> new DatasheetPoint(
                        point.irradiance(),
                        point.temperature(),
                        point.voltage() * voltageScale,
                        point.current() * currentScale))
                .toList();
    }

    /** Returns the two as one, unless they differ in kind, or in the quantity that they must share. */
    Optional<EvenArray> joined(EvenArray other, boolean inSeries) {
        boolean matched = inSeries ? currentScale == other.currentScale : voltageScale == other.voltageScale;
        if (!matched || !thermal.equals(other.thermal) || !panel.equals(other.panel)) {
            return Optional.empty();
        }
        return Optional.of(new EvenArray(
                panel,
                voltageScale + (inSeries ? other.voltageScale : 0),
                currentScale + (inSeries ? 0 : other.currentScale),
                thermal));
    }
}
