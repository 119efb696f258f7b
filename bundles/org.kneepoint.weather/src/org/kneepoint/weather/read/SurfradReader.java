package org.kneepoint.weather.read;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Preamble;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.StampColumn;
import org.osgi.service.component.annotations.Component;

/** Reads the daily files of NOAA's SURFRAD stations: two lines about the station, then bare columns. */
@Component(service = WeatherReader.class)
public final class SurfradReader extends BaseReader {
    private static final Pattern STATION =
            Pattern.compile("\\s*(-?\\d+\\.?\\d*)\\s+(-?\\d+\\.?\\d*)\\s+\\d+\\s*m\\s+version\\s+\\d+\\s*");
    private static final Pattern HEADING = Pattern.compile("(?m)^ *(?:[A-Za-z].*|.* version .*)$");
    private static final int YEAR = 0;
    private static final int MONTH = 2;
    private static final int DAY = 3;
    private static final int HOUR = 4;
    private static final int MINUTE = 5;

    private static final Map<Column, Integer> COLUMNS = Map.of(
            Column.IRRADIANCE,
            8,
            Column.DIRECT_NORMAL,
            12,
            Column.DIFFUSE_HORIZONTAL,
            14,
            Column.AIR_TEMPERATURE,
            38,
            Column.WIND_SPEED,
            42);

    public SurfradReader() {
        super(
                "surfrad",
                "SURFRAD",
                "One-minute readings from a NOAA station, in UTC. Daily files may be joined.",
                WeatherOptions.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return top(text).lines().limit(10).anyMatch(STATION.asMatchPredicate()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        List<String> top = top(text).lines().toList();
        int stationLine = (int)
                top.stream().takeWhile(STATION.asMatchPredicate().negate()).count();
        MatchResult station = top.stream()
                .skip(stationLine)
                .flatMap(line -> STATION.matcher(line).results())
                .findFirst()
                .orElseThrow(() -> new BadInputException(fileName + ": it has no line about its station."));
        // Joined files repeat their two lines of heading, which are made comments.
        Table table = Table.bare(fileName, HEADING.matcher(text).replaceAll("# "), stationLine + 2)
                .filter(found -> found.headings().size() > Collections.max(COLUMNS.values()))
                .orElseThrow(() ->
                        new BadInputException(fileName + ", line " + (stationLine + 2) + ": the row is cut short."));
        Harvest harvest = new Harvest(table, new Notes());
        new TreeMap<>(COLUMNS)
                .forEach(
                        (column, index) -> harvest.take(column, table.headings().get(index)));
        Function<Row, String> stamp = row -> "%s-%s-%s %s:%s"
                .formatted(IntStream.of(YEAR, MONTH, DAY, HOUR, MINUTE)
                        .mapToObj(table.headings()::get)
                        .map(row::cell)
                        .toArray());
        // Every station is in the United States, and older files count west as positive.
        return harvest.read(new StampColumn(table, table.headings().get(YEAR), stamp, Optional.empty()))
                .timed(time -> time.inZone(0))
                .at(Places.at(
                        fileName,
                        Preamble.number(station.group(1)),
                        Preamble.number("-" + station.group(2).replace("-", ""))));
    }
}
