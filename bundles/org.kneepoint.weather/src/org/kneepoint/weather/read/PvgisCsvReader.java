package org.kneepoint.weather.read;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Preamble;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Reads PVGIS's CSV: lines about the place, a table, and a legend below it. */
@Component(service = WeatherReader.class)
public final class PvgisCsvReader extends BaseReader {
    private static final Pattern STAMP = Pattern.compile("\\d{8}:\\d{4}");

    /** The legend is a dozen lines, so the last row lies within this many characters of the end. */
    private static final int TAIL = 20_000;

    public PvgisCsvReader() {
        super(
                "pvgis-csv",
                "PVGIS CSV",
                "A typical year on flat ground, or hourly light on a plane, in UTC.",
                WeatherOptions.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return Table.find("", withoutLegend(top(text)), Pvgis::isHeader).isPresent() ? Match.CERTAIN : Match.NO;
    }

    private static String withoutLegend(String text) {
        Matcher stamp = STAMP.matcher(text).region(Math.max(0, text.length() - TAIL), text.length());
        int end = stamp.results().mapToInt(MatchResult::end).max().orElse(text.length());
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return text.substring(0, end);
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        Table table = Table.find(fileName, withoutLegend(text), Pvgis::isHeader)
                .orElseThrow(() ->
                        new BadInputException(fileName + ": there is no PVGIS table of time, irradiance and T2m."));
        Preamble above = table.preamble();
        // A tracker has no azimuth.
        boolean level = above.value("slope").orElse(Double.NaN) == 0
                && above.value("azimuth").isPresent();
        return Pvgis.read(table, Places.of(table), above.value(Pvgis.OFFSET).orElse(0), level);
    }
}
