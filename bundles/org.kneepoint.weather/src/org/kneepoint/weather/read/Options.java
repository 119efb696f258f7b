package org.kneepoint.weather.read;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather.Column;

/** What a user may say of a file that cannot say it itself. */
final class Options {
    static final String AUTOMATIC = "automatic";

    /** The name of a column that is to be left unread. */
    static final String NONE = "none";

    static final Parameter TIME_COLUMN =
            column("time", "Time", "A date with its clock, a clock alone, or elapsed time.");
    static final Parameter DATE_COLUMN = column("date", "Date", "If that stands apart from the clock.");
    static final Parameter DATE_ORDER =
            choice("date_order", "Dates are", "For dates such as 03/04/2024.", "day-first", "month-first");
    static final Parameter ZONE = Parameter.text(
                    "zone",
                    "Time zone",
                    "Hours from UTC, such as -7 or +5:30, or for a clock with daylight saving a name such as Europe/Berlin.")
            .optional();
    static final Parameter STAMPS = choice(
            "stamps",
            "Stamps mark",
            "The beginning or the end of the step that a value covers, or the instant it was taken.",
            "beginning",
            "end",
            "instant");
    static final Parameter IRRADIANCE_COLUMN = column("irradiance", "Irradiance", "Global light.");
    static final Parameter IRRADIANCE_UNIT = choice(
            "irradiance_unit",
            "Irradiance in",
            "Energies are those of one step.",
            "W/m2",
            "kW/m2",
            "Wh/m2",
            "kWh/m2",
            "J/cm2",
            "MJ/m2");
    static final Parameter MEASURED_ON = choice(
            "measured_on",
            "Measured on",
            "Light on flat ground is turned to the site's tilt, and light on the panels is not.",
            "ground",
            "panels");
    static final Parameter TEMPERATURE_UNIT =
            choice("temperature_unit", "Temperatures in", "Of the air and the cells.", "C", "F", "K");
    static final Parameter WIND_UNIT =
            choice("wind_unit", "Wind in", "Of the wind's speed.", "m/s", "km/h", "mph", "knots");

    /** The columns beside the time and the irradiance. */
    static final Map<Column, Parameter> OTHER_COLUMNS = new EnumMap<>(Map.of(
            Column.DIRECT_NORMAL, column("direct", "Direct normal", "The beam, facing the sun."),
            Column.DIFFUSE_HORIZONTAL, column("diffuse", "Diffuse", "The sky's light on flat ground."),
            Column.AIR_TEMPERATURE, column("air", "Air temperature", "In the shade."),
            Column.CELL_TEMPERATURE, column("cell", "Cell temperature", "Used in place of any model."),
            Column.WIND_SPEED, column("wind", "Wind speed", "For Faiman's model.")));

    /** What even a standard format can get wrong. */
    static final List<Parameter> OF_ANY_FILE = List.of(ZONE, STAMPS);

    static final List<Parameter> OF_A_TABLE = Stream.of(
                    List.of(
                            TIME_COLUMN,
                            DATE_COLUMN,
                            DATE_ORDER,
                            ZONE,
                            STAMPS,
                            IRRADIANCE_COLUMN,
                            IRRADIANCE_UNIT,
                            MEASURED_ON),
                    OTHER_COLUMNS.values(),
                    List.of(TEMPERATURE_UNIT, WIND_UNIT))
            .flatMap(Collection::stream)
            .toList();

    private Options() {}

    private static Parameter column(String id, String label, String help) {
        return Parameter.text(
                        id + "_column",
                        label,
                        help + " A title, a number from 1, or none. By default it is found by its title.")
                .optional();
    }

    private static Parameter choice(String id, String label, String help, String... choices) {
        return Parameter.choice(
                id,
                label,
                Stream.concat(Stream.of(AUTOMATIC), Stream.of(choices)).toList(),
                help);
    }

    /** Returns what the user chose, unless that was left to the file. */
    static Optional<String> given(Settings options, Parameter parameter) {
        return options.has(parameter)
                ? Optional.of(options.text(parameter).strip()).filter(text -> !text.equals(AUTOMATIC))
                : Optional.empty();
    }
}
