package org.kneepoint.weather.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Table;
import org.osgi.service.component.annotations.Component;

/** Reads PVGIS's CSV: lines about the place, a table, and a legend below it. */
@Component(service = WeatherReader.class)
public final class PvgisCsvReader extends BaseReader {
    private static final Pattern LEGEND = Pattern.compile("(?m)^\"?(?:[A-Za-z][\\w()]{0,6}: \\S|PVGIS \\(c\\))");

    public PvgisCsvReader() {
        super(
                "pvgis-csv",
                "PVGIS CSV",
                "A typical year on flat ground, or hourly light on a plane, in UTC.",
                Options.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return Table.find("", withoutLegend(top(text)), Pvgis::isHeader).isPresent() ? Match.CERTAIN : Match.NO;
    }

    private static String withoutLegend(String text) {
        Matcher header = Pattern.compile("(?im)^[\\s\"]*time").matcher(text);
        Matcher legend = LEGEND.matcher(text);
        return header.find() && legend.find(header.end()) ? text.substring(0, legend.start()) : text;
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        Table table = Table.find(fileName, withoutLegend(text), Pvgis::isHeader)
                .orElseThrow(() ->
                        new BadInputException(fileName + ": there is no PVGIS table of time, irradiance and T2m."));
        Preamble preamble = new Preamble(fileName, table.rowsAbove());
        return Pvgis.read(
                fileName, table, preamble.location(), preamble.get(Pvgis.OFFSET).orElse(0));
    }
}
