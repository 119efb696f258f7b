package org.kneepoint.weather.read;

import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.Parameter;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.time.TimeOptions;

/** What a user may say of a weather file that cannot say it itself. */
final class WeatherOptions {
    static final Parameter IRRADIANCE_COLUMN = Options.column("irradiance", "Irradiance", "Global light.");
    static final Parameter IRRADIANCE_UNIT = Options.choice(
            "irradiance_unit",
            "Irradiance in",
            "Energies are those of one step.",
            List.of("W/m2", "kW/m2", "Wh/m2", "kWh/m2", "J/m2", "kJ/m2", "J/cm2", "MJ/m2", "kWh/m2/day"));
    static final Parameter MEASURED_ON = Options.choice(
            "measured_on",
            "Measured on",
            "Light on flat ground is turned to the site's tilt, and light on the panels is not.",
            List.of("ground", "panels"));
    static final Parameter DIRECT_COLUMN = Options.column("direct", "Direct normal", "The beam, facing the sun.");
    static final Parameter DIFFUSE_COLUMN = Options.column("diffuse", "Diffuse", "The sky's light on flat ground.");
    static final Parameter AIR_COLUMN = Options.column("air", "Air temperature", "In the shade.");
    static final Parameter CELL_COLUMN = Options.column("cell", "Cell temperature", "Used in place of any model.");
    static final Parameter WIND_COLUMN = Options.column("wind", "Wind speed", "For Faiman's model.");
    static final Parameter TEMPERATURE_UNIT = Options.choice(
            "temperature_unit", "Temperatures in", "Of the air and the cells.", List.of("C", "F", "K", "0.1C"));
    static final Parameter WIND_UNIT =
            Options.choice("wind_unit", "Wind in", "Of the wind's speed.", List.of("m/s", "km/h", "mph", "knots"));

    static final List<Parameter> OF_VALUES = List.of(
            IRRADIANCE_COLUMN,
            IRRADIANCE_UNIT,
            MEASURED_ON,
            DIRECT_COLUMN,
            DIFFUSE_COLUMN,
            AIR_COLUMN,
            CELL_COLUMN,
            TEMPERATURE_UNIT,
            WIND_COLUMN,
            WIND_UNIT);

    /** What even a standard format can get wrong. */
    static final List<Parameter> OF_ANY_FILE = List.of(TimeOptions.ZONE, TimeOptions.STAMPS);

    static final List<Parameter> OF_A_TABLE =
            Stream.concat(OF_VALUES.stream(), TimeOptions.ALL.stream()).toList();

    private WeatherOptions() {}
}
