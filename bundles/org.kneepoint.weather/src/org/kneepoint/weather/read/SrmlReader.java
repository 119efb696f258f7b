package org.kneepoint.weather.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.Stamps;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the archives of Oregon's Solar Radiation Monitoring Laboratory. The first row has the station, the year, and
 * each column's element. A flag follows each value, and the stamps end their steps in Pacific standard time.
 */
@Component(service = WeatherReader.class)
public final class SrmlReader extends BaseReader {
    private static final Pattern HEADER =
            Pattern.compile("\\s*\\d{5}[\\s,;]+(19|20)\\d\\d([\\s,;]+\\d{4}[\\s,;]+0)+[\\s,;]*");
    private static final String BAD_FLAG = "99";

    /** An element's last digit only numbers its instrument. */
    private static final Map<String, String> ELEMENTS = Map.of(
            "100",
            "GHI (W/m2)",
            "201",
            "DNI (W/m2)",
            "300",
            "DHI (W/m2)",
            "930",
            "air temperature (°C)",
            "937",
            "cell temperature (°C)",
            "921",
            "wind speed (m/s)");

    public SrmlReader() {
        super(
                "srml",
                "SRML",
                "Readings from a station of the University of Oregon. The file gives no place.",
                WeatherOptions.OF_A_TABLE);
    }

    private static int linesAboveHeader(String text) {
        return (int)
                top(text).lines().takeWhile(HEADER.asMatchPredicate().negate()).count();
    }

    @Override
    public Match recognise(String text) {
        return top(text).lines().limit(10).anyMatch(HEADER.asMatchPredicate()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public List<String> columns(String text) {
        return table("", text).headings().stream().map(Heading::text).toList();
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        return new WeatherTable(table(fileName, text), options)
                .readings()
                .timed(time -> time.with(Stamps.END).inZone(-8));
    }

    private static Table table(String fileName, String text) {
        Table bare = Table.bare(fileName, text, linesAboveHeader(text) + 1)
                .orElseThrow(
                        () -> new BadInputException(fileName + ": it has no row of a station, a year and elements."));
        Row header = bare.firstRow();
        int[] places = IntStream.iterate(
                        2,
                        i -> i < header.cells().size() - 1
                                && !header.cells().get(i).isEmpty(),
                        i -> i + 2)
                .toArray();
        List<Heading> headings =
                new ArrayList<>(List.of(Heading.of(0, "year"), Heading.of(1, "day of year"), Heading.of(2, "PST")));
        Set<String> kinds = new HashSet<>();
        for (int place : places) {
            String element = header.cells().get(place);
            String kind = element.substring(0, 3);
            String meaning = ELEMENTS.getOrDefault(kind, element);
            // A station's later instruments keep only their unit, and are read if the user names them.
            headings.add(Heading.of(headings.size(), element)
                    .meaning(kinds.add(kind) ? meaning : meaning.replaceFirst("[^(]*", "spare ")));
        }
        List<Row> rows = new ArrayList<>();
        bare.forEachRow(
                row -> {
                    if (row.line() > header.line() && row.cells().size() > 1) {
                        rows.add(new Row(
                                row.line(),
                                Stream.concat(
                                                Stream.of(
                                                        header.cells().get(1),
                                                        row.cells().get(0),
                                                        row.cells().get(1)),
                                                IntStream.of(places)
                                                        .mapToObj(i -> i + 1
                                                                                >= row.cells()
                                                                                        .size()
                                                                        || row.cells()
                                                                                .get(i + 1)
                                                                                .equals(BAD_FLAG)
                                                                ? ""
                                                                : row.cells().get(i)))
                                        .toList()));
                    }
                },
                (row, fault) -> {});
        return bare.rearranged(headings, rows);
    }
}
