package org.kneepoint.strings.array;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.strings.network.CellLaw;
import org.kneepoint.strings.network.Element;

/** One panel component: strings of like panels, with their shade. */
public record PanelArray(
        String id, String name, Panel panel, int series, int parallel, Build build, Thermal thermal, Shade shade)
        implements SolarArray {
    /**
     * How one panel is put together.
     *
     * @param bypassDrop the volts across each substring's diode, unless there are none
     * @param breakdown that of one cell
     */
    public record Build(
            CellGrid grid, boolean substringsInParallel, OptionalDouble bypassDrop, CellLaw.Breakdown breakdown) {}

    public int modules() {
        return series * parallel;
    }

    @Override
    public List<PanelArray> components() {
        return List.of(this);
    }

    /** Returns the array as it would be with no shade and only its first diode. */
    public EvenArray unshaded() {
        double fold = build.substringsInParallel() ? build.grid().substrings() : 1;
        return new EvenArray(panel, series / fold, parallel * fold, thermal);
    }

    @Override
    public Optional<EvenArray> asOneDiode() {
        boolean plain =
                shade.isClear() && !panel.hasExtraTerms() && build.breakdown().fraction() == 0;
        return plain ? Optional.of(unshaded()) : Optional.empty();
    }

    @Override
    public Element network(Light light) {
        return new NetworkBuilder(this, light).array().tagged(this);
    }

    @Override
    public double floorVoltage() {
        int diodes = series * (build.substringsInParallel() ? 1 : build.grid().substrings());
        return -diodes * build.bypassDrop().orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public double ratedPhotocurrent() {
        return unshaded().diode(Physics.STC_IRRADIANCE, Physics.STC_TEMPERATURE).photocurrent();
    }

    @Override
    public SolarArray map(UnaryOperator<PanelArray> exchange) {
        return exchange.apply(this);
    }

    public PanelArray with(Panel otherPanel, Shade otherShade) {
        return new PanelArray(id, name, otherPanel, series, parallel, build, thermal, otherShade);
    }
}
