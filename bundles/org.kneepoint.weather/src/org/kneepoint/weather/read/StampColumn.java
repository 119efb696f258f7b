package org.kneepoint.weather.read;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;

/** Times written as a date and a clock, or as either alone. With zones, all move to the first row's. */
final class StampColumn implements TimeColumn {
    private static final Pattern STAMP = Pattern.compile(
            "(?:(?<date>.*?)[ T,_]+)?(?<hour>\\d{1,2}):(?<minute>\\d{1,2})(?::(?<second>\\d{1,2}(?:[.,]\\d+)?))?"
                    + " ?(?:(?<half>[AaPp])\\.?[Mm]\\.?)? ?(?:Z|UTC|GMT)?(?:(?<sign>[+-])(?<zoneHours>\\d{1,2}):?(?<zoneMinutes>\\d{2})?)?");
    private static final int NO_DATE = -1;

    private final Table table;
    private final Heading heading;
    private final Function<Row, String> stampOf;
    private final Dates dates;
    private final IntStream.Builder dateIndices = IntStream.builder();
    private final DoubleStream.Builder clocks = DoubleStream.builder();
    private double firstZone = Double.NaN;
    private boolean has2400;
    private boolean has0000;

    StampColumn(Table table, Heading heading, Function<Row, String> stampOf) {
        this.table = table;
        this.heading = heading;
        this.stampOf = stampOf;
        dates = new Dates(table, heading);
    }

    @Override
    public void add(Row row) {
        String stamp = stampOf.apply(row).strip();
        if (stamp.isEmpty()) {
            throw table.error(row.line(), "column \"" + heading.text() + "\" is empty, so the row has no time.");
        }
        Matcher match = STAMP.matcher(stamp);
        // A spreadsheet leaves the clock out at midnight.
        boolean hasClock = match.matches();
        String date = hasClock ? match.group("date") : stamp;
        dateIndices.add(date == null ? NO_DATE : dates.add(row.line(), date));
        double clock = hasClock ? clock(match, row.line()) : 0;
        has2400 |= clock == SECONDS_PER_DAY;
        has0000 |= clock == 0;
        double zone = hasClock ? zone(match) : 0;
        firstZone = Double.isNaN(firstZone) ? zone : firstZone;
        clocks.add(clock + firstZone - zone);
    }

    private double clock(Matcher match, int line) {
        int hour = Integer.parseInt(match.group("hour"));
        int minute = Integer.parseInt(match.group("minute"));
        double second = match.group("second") == null
                ? 0
                : Double.parseDouble(match.group("second").replace(',', '.'));
        if (match.group("half") != null && hour <= 12) {
            hour = hour % 12 + (match.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        double clock = 3600 * hour + 60 * minute + second;
        if (minute > 59 || second >= 61 || (clock > SECONDS_PER_DAY && match.group("date") != null)) {
            throw table.error(line, "there is no time " + match.group() + ".");
        }
        return clock;
    }

    private static double zone(Matcher match) {
        if (match.group("sign") == null) {
            return 0;
        }
        int minutes = match.group("zoneMinutes") == null ? 0 : Integer.parseInt(match.group("zoneMinutes"));
        return (match.group("sign").equals("-") ? -60 : 60)
                * (60 * Integer.parseInt(match.group("zoneHours")) + minutes);
    }

    @Override
    public Timeline timeline(int[] lines, List<NumberColumn> others) {
        List<String> notes = new ArrayList<>();
        long[] days = dates.epochDays(notes);
        int[] indices = dateIndices.build().toArray();
        double[] clock = clocks.build().toArray();
        double[] seconds = new double[clock.length];
        if (days.length > 0 && indices[0] == NO_DATE) {
            throw table.error(lines[0], "this row has no date, though later ones do.");
        }
        long day = 0;
        for (int i = 0; i < seconds.length; i++) {
            if (indices[i] != NO_DATE) {
                day = days[indices[i]];
            } else if (i > 0 && clock[i] < clock[i - 1] - SECONDS_PER_DAY / 12d && !runsBackwards(clock, i)) {
                day++;
            }
            seconds[i] = day * SECONDS_PER_DAY + clock[i];
        }
        return new Timeline(seconds, days.length > 0, has2400 && !has0000, notes);
    }

    /** Tells a table in falling order from a clock that passed into the next day. */
    private static boolean runsBackwards(double[] clock, int i) {
        return (i > 1 && clock[i - 1] < clock[i - 2]) || (i + 1 < clock.length && clock[i + 1] < clock[i]);
    }
}
