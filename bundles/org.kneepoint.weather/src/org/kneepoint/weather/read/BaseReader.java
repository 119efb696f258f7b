package org.kneepoint.weather.read;

import java.util.List;
import java.util.Map;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.TableFile;

/** What our readers share: the limits on a file, and options that may be left out. */
abstract class BaseReader extends AbstractContribution implements WeatherReader {
    /** Room for a header and comments. */
    private static final int SPARE_LINES = 1000;

    private static final int TOP = 20_000;

    BaseReader(String id, String label, String description, List<Parameter> options) {
        super(id, label, description, options);
    }

    /** Returns as much of a text as any format needs to be recognised. */
    static String top(String text) {
        return text.substring(0, Math.min(text.length(), TOP));
    }

    @Override
    public final Weather read(String fileName, String text) {
        return read(fileName, text, Settings.of(parameters(), Map.of()));
    }

    @Override
    public final Weather read(String fileName, String text, Settings options) {
        if (!top(text).stripLeading().startsWith("{")) {
            TableFile.checkLines(fileName, text, Weather.MAX_STEPS + SPARE_LINES);
        }
        return readings(fileName, text, options).weather(options);
    }

    abstract Readings readings(String fileName, String text, Settings options);
}
