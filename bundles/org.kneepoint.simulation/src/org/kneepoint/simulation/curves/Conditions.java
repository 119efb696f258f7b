package org.kneepoint.simulation.curves;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.simulation.plant.PanelArray;

/** The values at which one curve is drawn. Light and temperature are standard unless given. */
public record Conditions(Map<Variable, Double> values) {
    static final Conditions STANDARD = new Conditions(Map.of())
            .with(Variable.IRRADIANCE, Physics.STC_IRRADIANCE)
            .with(Variable.TEMPERATURE, Physics.STC_TEMPERATURE);

    Conditions with(Variable variable, double value) {
        Map<Variable, Double> changed = new EnumMap<>(Variable.class);
        changed.putAll(values);
        changed.put(variable, value);
        return new Conditions(Collections.unmodifiableMap(changed));
    }

    public OptionalDouble get(Variable variable) {
        Double value = values.get(variable);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public double irradiance() {
        return get(Variable.IRRADIANCE).orElseThrow();
    }

    public double temperature() {
        return get(Variable.TEMPERATURE).orElseThrow();
    }

    Diode diode(PanelArray array, DiodeSolver solver) {
        Diode model = array.diode(irradiance(), temperature());
        OptionalDouble rs = get(Variable.RESISTANCE_SERIES);
        Diode diode = rs.isEmpty()
                ? model
                : new Diode(
                        model.photocurrent(),
                        model.saturationCurrent(),
                        rs.getAsDouble() * array.voltageScale() / array.currentScale(),
                        model.resistanceShunt(),
                        model.nNsVth());
        OptionalDouble ideality = get(Variable.IDEALITY);
        return ideality.isEmpty() || diode.photocurrent() == 0
                ? diode
                : withKnee(
                        diode,
                        ideality.getAsDouble() * array.cells() * Physics.thermalVoltage(temperature()),
                        solver.keyPoints(diode));
    }

    /** Returns the diode with another {@code a} and the same two ends, which are linear in IL and I0. */
    private static Diode withKnee(Diode diode, double a, KeyPoints ends) {
        double rs = diode.resistanceSeries();
        double rsh = diode.resistanceShunt();
        double span = ends.vOc() - ends.iSc() * rs;
        double atOpenCircuit = Math.max(0, ends.iSc() - span / rsh) / -Math.expm1(-span / a);
        double i0 = Math.max(Double.MIN_NORMAL, atOpenCircuit * Math.exp(-ends.vOc() / a));
        return new Diode(-atOpenCircuit * Math.expm1(-ends.vOc() / a) + ends.vOc() / rsh, i0, rs, rsh, a);
    }
}
