package org.kneepoint.analysis.curves;

import java.util.Arrays;
import java.util.List;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.panel.Panel;

/** What can differ among the curves of a family. */
public enum Variable {
    IRRADIANCE(Parameter.number("irradiance", "Irradiance", "W/m²", Panel.IRRADIANCES, "On the panel."), ""),
    TEMPERATURE(Parameter.number("temperature", "Temperature", "°C", Panel.TEMPERATURES, "Of the cells."), ""),
    IDEALITY(
            Parameter.number(
                    "ideality", "Ideality", "", Range.between(0.3, 10), "Replaces the model's, with Isc and Voc held."),
            "n "),
    RESISTANCE_SERIES(
            Parameter.number(
                    "resistance_series",
                    "Series resistance",
                    "Ω",
                    Range.between(0, 1e6),
                    "Replaces the model's, for one panel."),
            "Rs "),
    TIME(
            Parameter.number(
                    "time", "Time", "s", Range.NOT_NEGATIVE, "Chooses the shade, as if the run began at midnight."),
            "");

    private final Parameter parameter;
    private final String symbol;

    Variable(Parameter parameter, String symbol) {
        this.parameter = parameter;
        this.symbol = symbol;
    }

    public Parameter parameter() {
        return parameter;
    }

    /**
     * Returns the values in a list parted by commas, or by semicolons if it has any.
     *
     * @throws org.kneepoint.api.BadInputException if one is illegal
     */
    public List<Double> parseList(String text) {
        return Arrays.stream(text.split(text.contains(";") ? ";" : ",", -1))
                .map(value -> (Double) parameter.parse(value.strip()))
                .toList();
    }

    /** Returns a value as a legend shows it. */
    public String label(double value) {
        return symbol + Quantities.format(value, parameter.unit());
    }
}
