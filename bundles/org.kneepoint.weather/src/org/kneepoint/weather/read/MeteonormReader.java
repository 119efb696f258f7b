package org.kneepoint.weather.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.CountedRows;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.TimeChoice;
import org.osgi.service.component.annotations.Component;

/**
 * Reads Meteonorm's hourly text. Under the site's name stand its latitude, longitude, altitude and zone, and the minutes
 * from a stamp to the middle of its hour. The form for PV*SOL counts west as positive, and has no times.
 */
@Component(service = WeatherReader.class)
public final class MeteonormReader extends BaseReader {
    private static final String NUMBER = "(-?\\d+(?:\\.\\d+)?)";
    private static final Pattern SITE = Pattern.compile(
            "\\s*" + String.join("[\\s,;]+", NUMBER, NUMBER, NUMBER, NUMBER, "(-30|0|30)") + "([\\s,;].*)?");
    private static final List<String> UNTITLED = List.of("GHI", "DHI", "air temperature", "wind speed");
    private static final int MONTHS = 12;

    public MeteonormReader() {
        super(
                "meteonorm",
                "Meteonorm",
                "A synthetic year of hours, with titles or in the form for PV*SOL.",
                WeatherOptions.OF_A_TABLE);
    }

    private static Optional<MatchResult> site(String text) {
        List<String> lines =
                top(text).lines().filter(line -> !line.isBlank()).limit(2).toList();
        return lines.size() < 2
                        || lines.get(0).split("[,;\\t]+").length > 3
                        || !lines.get(0).matches("\\W*\\p{L}.*")
                        || WeatherColumns.areAmong(
                                List.of(Heading.of(0, lines.get(0))), Settings.of(List.of(), Map.of()))
                ? Optional.empty()
                : Optional.of(SITE.matcher(lines.get(1)))
                        .filter(Matcher::matches)
                        .map(Matcher::toMatchResult)
                        .filter(found -> Math.abs(number(found, 1)) <= 90
                                && Math.abs(number(found, 4)) <= 14
                                && found.group(1).contains("."));
    }

    private static double number(MatchResult site, int group) {
        return Double.parseDouble(site.group(group));
    }

    @Override
    public Match recognise(String text) {
        return site(text).isPresent() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public List<String> columns(String text) {
        return table("", text).headings().stream().map(Heading::text).toList();
    }

    private static Table table(String fileName, String text) {
        List<String> top = top(text).lines().toList();
        int first = IntStream.range(0, top.size())
                .filter(i -> top.get(i).matches("\\s*-?\\d.*")
                        && !SITE.matcher(top.get(i)).matches()
                        && top.get(i).strip().split("[\\s,;]+").length != MONTHS)
                .findFirst()
                .orElse(0);
        return Table.find(
                        fileName,
                        text,
                        row -> row.stream().anyMatch(heading -> heading.name().matches("g gh|gh|g gk|ta")))
                .map(table -> table.described(heading -> heading.is("FF") ? heading.meaning("wind speed") : heading))
                .or(() -> Table.bare(fileName, text, first + 1)
                        .filter(table -> table.headings().size() >= UNTITLED.size())
                        .map(table -> table.described(heading -> heading.index() < UNTITLED.size()
                                ? heading.meaning(UNTITLED.get(heading.index()))
                                : heading)))
                .orElseThrow(() -> new BadInputException(fileName + ": there are no rows of hours under its site."));
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        MatchResult site =
                site(text).orElseThrow(() -> new BadInputException(fileName + ": its second line gives no site."));
        Table table = table(fileName, text);
        boolean timed = table.headings().stream().anyMatch(heading -> heading.is("h"));
        double east =
                table.headings().stream().anyMatch(heading -> heading.name().startsWith("g ")) ? 1 : -1;
        Readings readings = new WeatherTable(table, options)
                .readings(chooser -> timed
                        ? TimeChoice.of(chooser)
                        : new TimeChoice(new CountedRows(table, OptionalDouble.of(3600), true), List.of()));
        return readings.at(Places.at(
                        fileName, OptionalDouble.of(number(site, 1)), OptionalDouble.of(0 + east * number(site, 2))))
                .timed(time -> time.with(timed ? Stamps.END : Stamps.BEGINNING)
                        .inZone(0 + east * number(site, 4))
                        .shifted(60 * (number(site, 5) + 30)));
    }
}
