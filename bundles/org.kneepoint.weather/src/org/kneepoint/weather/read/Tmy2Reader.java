package org.kneepoint.weather.read;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.Zones;
import org.osgi.service.component.annotations.Component;

/** Reads NREL's TMY2 files, whose fields have fixed places (Marion and Urban, 1995) and whose stamps end their hours. */
@Component(service = WeatherReader.class)
public final class Tmy2Reader extends BaseReader {
    private static final Pattern STATION = Pattern.compile(
            "(?m)^ ?\\d{5} .* (-?\\d{1,2}) ([NS]) *(\\d{1,2}) +(\\d{1,2}) ([EW]) *(\\d{1,3}) +(\\d{1,2}) +-?\\d+\\s*$");
    private static final Pattern ROW =
            Pattern.compile("\\s*(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d).{8}(.{4})..(.{4})..(.{4}).{34}(.{4}).{24}(.{3}).*");
    private static final List<String> TITLES =
            List.of("time", "GHI (W/m2)", "DNI (W/m2)", "DHI (W/m2)", "dry bulb (0.1 °C)", "wind speed (0.1 m/s)");

    public Tmy2Reader() {
        super("tmy2", "TMY2", "An older typical year from NREL, in local standard time.", WeatherOptions.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return STATION.matcher(top(text)).find() && top(text).lines().anyMatch(ROW.asMatchPredicate())
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        MatchResult station = STATION.matcher(top(text))
                .results()
                .findFirst()
                .orElseThrow(() -> new BadInputException(fileName + ": it has no line about its station."));
        List<String> lines = text.lines().toList();
        List<Row> rows = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank() && lines.get(i).matches("\\s*\\d{6}.*"))
                .mapToObj(i -> new Row(i + 1, cells(lines.get(i))))
                .toList();
        return new WeatherTable(Table.of(fileName, TITLES, rows), options)
                .readings()
                .at(Places.at(fileName, degrees(station, 2), degrees(station, 5)))
                .timed(time ->
                        time.with(Stamps.END).usuallyIn(Zones.checked(fileName, Integer.parseInt(station.group(1)))));
    }

    /** A row that is cut short stands as its own time, which is refused with its line. */
    private static List<String> cells(String line) {
        Matcher row = ROW.matcher(line);
        return !row.matches()
                ? List.of(line.strip())
                : Stream.concat(
                                Stream.of("19%s-%s-%s %s:00"
                                        .formatted(row.group(1), row.group(2), row.group(3), row.group(4))),
                                IntStream.rangeClosed(5, 9)
                                        .mapToObj(group -> row.group(group).strip()))
                        .toList();
    }

    private static OptionalDouble degrees(MatchResult station, int side) {
        return OptionalDouble.of(("SW".contains(station.group(side)) ? -1 : 1)
                * (Integer.parseInt(station.group(side + 1)) + Integer.parseInt(station.group(side + 2)) / 60d));
    }
}
