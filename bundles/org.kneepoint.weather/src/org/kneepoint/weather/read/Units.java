package org.kneepoint.weather.read;

import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** Finds what turns a column's numbers into W/m², °C or m/s, from the user's choice or else from its title. */
final class Units {
    private final Table table;
    private final Settings options;
    private Optional<Boolean> energies = Optional.empty();

    Units(Table table, Settings options) {
        this.table = table;
        this.options = options;
    }

    /** Returns whether the light has been turned into the Wh/m² of a step, and not into W/m². */
    boolean areEnergies() {
        return energies.orElse(false);
    }

    DoubleUnaryOperator of(Column column, Heading heading) {
        return switch (column) {
            case AIR_TEMPERATURE, CELL_TEMPERATURE -> temperature(heading);
            case WIND_SPEED -> times(wind(heading));
            default -> times(light(heading));
        };
    }

    private static DoubleUnaryOperator times(double factor) {
        return value -> factor * value;
    }

    private double light(Heading heading) {
        String unit = unit(heading, Options.IRRADIANCE_UNIT, "k?w ?m ?2|k?wh ?m ?2|lux");
        double factor = switch (unit) {
            case "", "wm2", "wperm2", "wsqm", "wm", "wattsm2", "h", "i", "n", "whm2" -> 1;
            case "kwm2", "kwhm2" -> 1000;
            case "mwcm2" -> 10;
            case "jcm2" -> 1e4 / 3600;
            case "mjm2" -> 1e6 / 3600;
            case "kjm2" -> 1e3 / 3600;
            default ->
                throw table.headerError("column \"" + heading.text()
                        + "\" must hold irradiance in W/m² or kW/m², or a step's energy in Wh/m².");
        };
        boolean energy = unit.matches(".*(wh|j)c?m2");
        if (energies.orElse(energy) != energy) {
            throw table.headerError("column \"" + heading.text()
                    + "\" and the other light are not both powers or both energies. Leave it out.");
        }
        energies = Optional.of(energy);
        return factor;
    }

    private DoubleUnaryOperator temperature(Heading heading) {
        return switch (unit(heading, Options.TEMPERATURE_UNIT, "(deg ?)?[cfk]").replaceFirst("^deg(rees?)?", "")) {
            case "", "c", "oc", "celsius" -> value -> value;
            case "f", "of", "fahrenheit" -> value -> (value - 32) / 1.8;
            case "k", "kelvin" -> value -> value - 273.15;
            default ->
                throw table.headerError("column \"" + heading.text() + "\" must hold a temperature in °C, °F or K.");
        };
    }

    private double wind(Heading heading) {
        return switch (unit(heading, Options.WIND_UNIT, "m ?s|km ?h|kph|mph|knots|kts?")) {
            case "", "ms", "ms1", "mps", "msec", "meterssecond" -> 1;
            case "kmh", "kph" -> 1 / 3.6;
            case "mph" -> 0.44704;
            case "knots", "kt", "kts", "kn" -> 1852 / 3600d;
            default ->
                throw table.headerError(
                        "column \"" + heading.text() + "\" must hold a wind speed in m/s, km/h, mph or knots.");
        };
    }

    /** Returns the chosen unit, or that in brackets or at the end of the name, as bare letters and digits. */
    private String unit(Heading heading, Parameter option, String atEndOfName) {
        String unit = Options.given(options, option).orElse(heading.unit());
        if (unit.isEmpty() && heading.name().matches(".* (" + atEndOfName + ")")) {
            unit = heading.name().replaceFirst(".*? (" + atEndOfName + ")$", "$1");
        }
        return unit.toLowerCase(Locale.ROOT).replace('²', '2').replace('℃', 'c').replaceAll("[^a-z0-9]", "");
    }
}
