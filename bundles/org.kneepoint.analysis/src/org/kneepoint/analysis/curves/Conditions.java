package org.kneepoint.analysis.curves;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.strings.array.Period;
import org.kneepoint.strings.array.SolarArray;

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

    /** With no time given, only the shade that is always there counts. */
    SolarArray.Light light() {
        double time = get(Variable.TIME).orElse(Double.NaN);
        return SolarArray.Light.steady(irradiance(), temperature(), new Period.Moment(time, time));
    }

    Panel alter(Panel panel, DiodeSolver solver) {
        OptionalDouble resistance = get(Variable.RESISTANCE_SERIES);
        OptionalDouble ideality = get(Variable.IDEALITY);
        return resistance.isEmpty() && ideality.isEmpty()
                ? panel
                : new AlteredPanel(panel, resistance, ideality, solver);
    }
}
