package org.kneepoint.weather.read;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.kneepoint.api.Range;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;

/** Times written as plain numbers: elapsed time in a stated unit, Unix time, or a spreadsheet's day count. */
final class ElapsedColumn implements TimeColumn {
    /** The years 1980 to 2100, as each counts them. */
    private static final Range UNIX_SECONDS = Range.between(3.2e8, 4.1e9);

    private static final Range SPREADSHEET_DAYS = Range.between(29_221, 73_051);
    private static final int SPREADSHEET_DAY_OF_1970 = 25_569;

    private final Table table;
    private final Heading heading;
    private final NumberColumn numbers;

    ElapsedColumn(Table table, Heading heading) {
        this.table = table;
        this.heading = heading;
        numbers = new NumberColumn(table, heading);
    }

    /** Returns the seconds in the unit that a heading states in brackets or ends with. */
    static OptionalDouble unitOf(Heading heading) {
        String name = heading.name();
        String unit = heading.unit().isEmpty() ? name.substring(name.lastIndexOf(' ') + 1) : heading.unit();
        return switch (unit.toLowerCase(Locale.ROOT)) {
            case "ms" -> OptionalDouble.of(1e-3);
            case "s", "sec", "secs", "second", "seconds" -> OptionalDouble.of(1);
            case "min", "mins", "minute", "minutes" -> OptionalDouble.of(60);
            case "h", "hr", "hrs", "hour", "hours" -> OptionalDouble.of(3600);
            case "d", "day", "days" -> OptionalDouble.of(SECONDS_PER_DAY);
            default -> OptionalDouble.empty();
        };
    }

    @Override
    public void add(Row row) {
        numbers.add(row);
    }

    @Override
    public Timeline timeline(int[] lines, List<NumberColumn> others) {
        double[] values = numbers.values(others);
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i]) < 1e13)) {
                throw table.error(lines[i], "column \"" + heading.text() + "\" holds no time.");
            }
        }
        List<String> notes = new ArrayList<>();
        OptionalDouble unit = unitOf(heading);
        if (unit.isEmpty() && isDayCount(values)) {
            notes.add("column \"" + heading.text() + "\" is read as a spreadsheet's dates.");
            Arrays.setAll(values, i -> Math.rint((values[i] - SPREADSHEET_DAY_OF_1970) * SECONDS_PER_DAY));
            return new Timeline(values, true, Stamps.BEGINNING, Zones.named(heading), notes);
        }
        double scale = unit.orElse(UNIX_SECONDS.contains(values[0] / 1000) ? 1e-3 : 1);
        Arrays.setAll(values, i -> values[i] * scale);
        boolean unix = UNIX_SECONDS.contains(values[0]);
        if (unit.isEmpty() && !unix) {
            notes.add(
                    "column \"%1$s\" has no unit, so it is read as seconds. For another, call it \"%1$s (min)\" or \"%1$s (h)\"."
                            .formatted(heading.text()));
        }
        return new Timeline(
                values, unix, Stamps.BEGINNING, unix ? OptionalDouble.of(0) : OptionalDouble.empty(), notes);
    }

    /** Seconds since midnight fall in the same range, but step by 1 or more. */
    private static boolean isDayCount(double[] values) {
        return values.length > 1
                && Math.abs(values[1] - values[0]) < 0.09
                && Arrays.stream(values).allMatch(SPREADSHEET_DAYS::contains);
    }
}
