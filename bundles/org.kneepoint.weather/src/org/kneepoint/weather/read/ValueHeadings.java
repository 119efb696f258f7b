package org.kneepoint.weather.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** Recognises a table's irradiance and temperature columns, and their units. */
final class ValueHeadings {
    /** From the most wanted: light measured on the panels' own plane beats light on the ground. */
    private static final List<Pattern> IRRADIANCE = List.of(
            words("poa|gti|plane|tilted"),
            words("ghi|global|globalstrahlung"),
            words("irradiance|irrad|irr|radiation|insolation|pyranometer|einstrahlung|solar|sun"),
            Pattern.compile("^g( k?w ?m ?2)?$"));

    private static final Pattern NOT_IRRADIANCE = words(
            "accumulated|cumulative|total|sum|clear ?sky|direct|diffuse|dni|dhi|beam|normal"
                    + "|uv|illum\\w*|source|uncert\\w*|flags?|units?|qc|std|min|max|temp\\w*|zenith|azimuth|angle|elevation|height|time");
    private static final Pattern TEMPERATURE =
            words("temp\\w*|t2m|t ?amb\\w*|t ?air|t ?cell|t ?mod\\w*|ambient|dry ?bulb");
    private static final Pattern OF_CELLS = words("(t|temp ?)?(cell|mod|module|panel|pv)\\w*|back");
    private static final Pattern NOT_WEATHER = words(
            "dew\\w*|wet|batt\\w*|soil|logger|cpu|case|dome|inverter|source|uncert\\w*|flags?|units?|qc|std|min|max");

    private ValueHeadings() {}

    private static Pattern words(String alternatives) {
        return Pattern.compile("\\b(" + alternatives + ")\\b");
    }

    /** Returns the columns that may hold irradiance, the best first. */
    static List<Heading> irradiance(List<Heading> headings) {
        List<Heading> found = new ArrayList<>();
        for (Pattern pattern : IRRADIANCE) {
            for (Heading heading : headings) {
                if (has(pattern, heading) && !has(NOT_IRRADIANCE, heading) && !found.contains(heading)) {
                    found.add(heading);
                }
            }
        }
        return found;
    }

    static Optional<Heading> temperature(List<Heading> headings, boolean ofCells) {
        return headings.stream()
                .filter(each -> has(TEMPERATURE, each)
                        || (each.is("t") && ElapsedColumn.unitOf(each).isEmpty()))
                .filter(each -> !has(NOT_WEATHER, each) && has(OF_CELLS, each) == ofCells)
                .findFirst();
    }

    private static boolean has(Pattern pattern, Heading heading) {
        return pattern.matcher(heading.name()).find();
    }

    static DoubleUnaryOperator toWattsPerSquareMetre(Table table, Heading heading) {
        return switch (unit(heading, "k?w ?m ?2|k?wh ?m ?2|lux")) {
            case "", "wm2", "wperm2", "wsqm", "wm", "wattsm2", "h", "i" -> value -> value;
            case "kwm2" -> value -> 1000 * value;
            case "mwcm2" -> value -> 10 * value;
            default ->
                throw table.headerError("column \"" + heading.text() + "\" must hold irradiance in W/m² or kW/m².");
        };
    }

    static DoubleUnaryOperator toCelsius(Table table, Heading heading) {
        return switch (unit(heading, "(deg ?)?[cfk]").replaceFirst("^deg(rees?)?", "")) {
            case "", "c", "oc", "celsius" -> value -> value;
            case "f", "of", "fahrenheit" -> value -> (value - 32) / 1.8;
            case "k", "kelvin" -> value -> value - 273.15;
            default ->
                throw table.headerError("column \"" + heading.text() + "\" must hold a temperature in °C, °F or K.");
        };
    }

    /** Returns the unit in brackets or at the end of the name, as bare letters and digits. */
    private static String unit(Heading heading, String atEndOfName) {
        String unit = heading.unit();
        if (unit.isEmpty() && heading.name().matches(".* (" + atEndOfName + ")")) {
            unit = heading.name().replaceFirst(".*? (" + atEndOfName + ")$", "$1");
        }
        return unit.toLowerCase(Locale.ROOT).replace('²', '2').replace('℃', 'c').replaceAll("[^a-z0-9]", "");
    }
}
