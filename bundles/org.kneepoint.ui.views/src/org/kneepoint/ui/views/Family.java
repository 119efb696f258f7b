package org.kneepoint.ui.views;

import java.util.EnumMap;
import java.util.Map;
import org.kneepoint.analysis.curves.Variable;

/** The families of curves on offer, each with the values that it starts from. */
enum Family {
    IRRADIANCE("Irradiance", Map.of(Variable.IRRADIANCE, "1000, 750, 500, 250")),
    TEMPERATURE("Temperature", Map.of(Variable.TEMPERATURE, "0, 25, 50, 75")),
    BOTH("Both", Map.of(Variable.IRRADIANCE, "1000, 600, 200", Variable.TEMPERATURE, "25, 75")),
    IDEALITY("Ideality", Map.of(Variable.IDEALITY, "1, 1.5, 2")),
    RESISTANCE_SERIES("Resistance", Map.of(Variable.RESISTANCE_SERIES, "0, 0.5, 1"));

    private final String label;
    private final Map<Variable, String> values;

    Family(String label, Map<Variable, String> values) {
        this.label = label;
        this.values = values;
    }

    String label() {
        return label;
    }

    /** Returns the lists that the user can change. Light and temperature are always among them. */
    Map<Variable, String> startingValues() {
        Map<Variable, String> all = new EnumMap<>(Map.of(Variable.IRRADIANCE, "1000", Variable.TEMPERATURE, "25"));
        all.putAll(values);
        return all;
    }
}
