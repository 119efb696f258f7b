package org.kneepoint.weather.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.api.weather.WeatherReader;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Preamble;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.time.StampColumn;
import org.kneepoint.tables.time.Stamps;
import org.kneepoint.tables.time.Zones;
import org.osgi.service.component.annotations.Component;

/** Reads EnergyPlus weather: eight lines about the place, then bare columns whose stamps end their steps. */
@Component(service = WeatherReader.class)
public final class EpwReader extends BaseReader {
    private static final Pattern FIRST_LINE = Pattern.compile("(?im)^[\\s\"]*LOCATION\"?\\s*[,;\\t]");
    private static final Pattern LAST_LINE = Pattern.compile("(?i)[\\s\"]*DATA PERIODS.*");
    private static final int SOURCE = 4;
    private static final int LATITUDE = 6;
    private static final int LONGITUDE = 7;
    private static final int ZONE = 8;
    private static final int HOUR = 3;
    private static final int MINUTE = 4;
    private static final Map<Column, Integer> COLUMNS = Map.of(
            Column.AIR_TEMPERATURE,
            6,
            Column.IRRADIANCE,
            13,
            Column.DIRECT_NORMAL,
            14,
            Column.DIFFUSE_HORIZONTAL,
            15,
            Column.WIND_SPEED,
            21);

    public EpwReader() {
        super("epw", "EPW", "EnergyPlus weather, hourly or finer.", WeatherOptions.OF_ANY_FILE);
    }

    @Override
    public Match recognise(String text) {
        return FIRST_LINE.matcher(top(text)).find() && top(text).lines().anyMatch(LAST_LINE.asMatchPredicate())
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    Readings readings(String fileName, String text, Settings options) {
        List<String> lines = top(text).lines().toList();
        int last = (int)
                lines.stream().takeWhile(LAST_LINE.asMatchPredicate().negate()).count();
        int first = last
                + 1
                + (int) lines.stream()
                        .skip(last + 1L)
                        .takeWhile(line -> !line.matches("[\\s\"]*\\d.*"))
                        .count();
        Table table = Table.bare(fileName, text, first + 1)
                .filter(found -> found.headings().size() > COLUMNS.getOrDefault(Column.DIFFUSE_HORIZONTAL, 0))
                .orElseThrow(() -> new BadInputException(
                        fileName + ", line " + (first + 1) + ": the rows of weather are missing or cut short."));
        List<String> place = headerRow(table, "LOCATION");
        List<String> periods = headerRow(table, "DATA PERIODS");
        int perHour =
                (int) Preamble.number(periods.size() > 2 ? periods.get(2) : "").orElse(1);
        if (place.size() <= ZONE || perHour < 1 || 60 % perHour != 0) {
            throw new BadInputException(fileName + ": its LOCATION or DATA PERIODS line is incomplete.");
        }
        Harvest harvest = new Harvest(table, new Notes());
        new TreeMap<>(COLUMNS)
                .forEach((column, index) -> table.headings().stream()
                        .skip(index)
                        .findFirst()
                        .ifPresent(heading -> harvest.take(column, heading)));
        OptionalDouble zone = Preamble.number(place.get(ZONE));
        Readings readings = harvest.read(new StampColumn(
                        table, table.headings().get(0), new Clock(table, perHour)::stamp, Optional.empty()))
                .at(Places.at(fileName, Preamble.number(place.get(LATITUDE)), Preamble.number(place.get(LONGITUDE))))
                .timed(time -> time.with(Stamps.END)
                        .usuallyIn(zone.isPresent() ? Zones.checked(fileName, zone.getAsDouble()) : ""));
        OptionalDouble offset = table.preamble().value(Pvgis.OFFSET);
        if (offset.isPresent() || isFromPvgis(place)) {
            readings.notes()
                    .add("PVGIS writes its rows in UTC whatever the header's zone, so they are moved to that zone.");
            double shift = offset.isPresent()
                    ? Math.rint(3600 * offset.getAsDouble())
                    : readings.closingShift(-3600, -120).orElse(-1800);
            readings.rotated()
                    .timed(time -> Pvgis.toZone(time.with(Stamps.INSTANT).shifted(shift), zone.orElse(0)));
        }
        return readings;
    }

    /** PVGIS names no place, and gives this as its source. */
    private static boolean isFromPvgis(List<String> place) {
        return place.get(1).equalsIgnoreCase("unknown") && place.get(SOURCE).equalsIgnoreCase("ECMWF/ERA");
    }

    private static List<String> headerRow(Table table, String keyword) {
        return table.preamble().rows().stream()
                .map(Row::cells)
                .filter(cells -> cells.get(0).equalsIgnoreCase(keyword))
                .findFirst()
                .orElse(List.of());
    }

    /** Writers disagree on the minute of an hour's last step: 60, 0, or that of its beginning. */
    private static final class Clock {
        private final Table table;
        private final int perHour;
        private final boolean minutesBegin;

        Clock(Table table, int perHour) {
            this.table = table;
            this.perHour = perHour;
            minutesBegin = whole(table.firstRow(), MINUTE) == 0;
        }

        private int whole(Row row, int index) {
            String cell = row.cells().size() > index ? row.cells().get(index) : "";
            if (row.cells().size() <= COLUMNS.getOrDefault(Column.DIFFUSE_HORIZONTAL, 0)
                    || !cell.matches("\\d{1,4}([.,]0*)?")) {
                throw table.error(
                        row.line(),
                        "the row is cut short, or does not begin with a year, month, day, hour and minute.");
            }
            return Integer.parseInt(cell.replaceFirst("[.,].*", ""));
        }

        String stamp(Row row) {
            int minute = perHour == 1
                    ? 60
                    : minutesBegin ? whole(row, MINUTE) + 60 / perHour : (whole(row, MINUTE) + 59) % 60 + 1;
            int end = 60 * (whole(row, HOUR) - 1) + minute;
            return "%04d-%d-%d %d:%02d".formatted(whole(row, 0), whole(row, 1), whole(row, 2), end / 60, end % 60);
        }
    }
}
