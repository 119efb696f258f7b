package org.kneepoint.weather.read;

import org.kneepoint.api.weather.WeatherReader;
import org.osgi.service.component.annotations.Component;

/** Reads any table whose header names a time and an irradiance, or whose columns the user names. */
@Component(service = WeatherReader.class)
public final class TableReader extends TitledReader {
    public TableReader() {
        super(
                "table",
                "Table",
                "Columns of time and irradiance, and optionally temperatures, wind, and direct and diffuse light.");
    }

    /** Takes any file that no other reader knows, so as to say what it lacks. */
    @Override
    public Match recognise(String text) {
        return Match.POSSIBLE;
    }
}
