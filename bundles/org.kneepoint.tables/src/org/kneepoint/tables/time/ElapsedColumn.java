package org.kneepoint.tables.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.kneepoint.api.Range;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Values;

/** Times written as plain numbers: elapsed time, Unix time, or a spreadsheet's day count. */
final class ElapsedColumn implements TimeColumn {
    /** The years 1980 to 2100, as each counts them. */
    private static final Range UNIX_SECONDS = Range.between(3.2e8, 4.1e9);

    private static final Range SPREADSHEET_DAYS = Range.between(29_221, 73_051);
    private static final int SPREADSHEET_DAY_OF_1970 = 25_569;

    /** So many rows that count up by one are the hours of a day, two days, a week or a year. */
    private static final Set<Integer> HOUR_COUNTS = Set.of(24, 25, 48, 168, 8760, 8784);

    private final Heading heading;
    private final NumberColumn numbers;
    private final Optional<String> unit;
    private final boolean titledDate;

    /** Takes a symbol of time or {@code spreadsheet}, if the user or the title gives one. */
    ElapsedColumn(Table table, Heading heading, Optional<String> unit, boolean titledDate) {
        this.heading = heading;
        this.unit = unit;
        this.titledDate = titledDate;
        numbers = new NumberColumn(table, heading);
    }

    static boolean areMoments(Values values) {
        return values.areNumbers()
                && !values.areConstant()
                && (values.present().allMatch(value -> UNIX_SECONDS.contains(value * unixTick(value)))
                        || areDays(values));
    }

    /** Returns the seconds for which 1 stands in a Unix time of some size, which may count them down to nanoseconds. */
    private static double unixTick(double count) {
        return DoubleStream.of(1e-3, 1e-6, 1e-9)
                .filter(tick -> UNIX_SECONDS.contains(count * tick))
                .findFirst()
                .orElse(1);
    }

    static boolean areDays(Values values) {
        return values.areNumbers() && values.present().allMatch(SPREADSHEET_DAYS::contains);
    }

    static LocalDate spreadsheetDay(double count) {
        return LocalDate.ofEpochDay((long) count - SPREADSHEET_DAY_OF_1970);
    }

    @Override
    public void add(Row row) {
        numbers.add(row);
    }

    @Override
    public Timeline timeline(List<NumberColumn> others, Notes notes) {
        double[] values = numbers.soundValues(others, notes);
        Arrays.setAll(
                values,
                i -> Math.abs(values[i]) < 1e13 || unit.isEmpty() && unixTick(values[i]) < 1 ? values[i] : Double.NaN);
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        if (unit.map(TimeOptions.SPREADSHEET::equals).orElseGet(() -> isDayCount(values, all))) {
            if (unit.isEmpty()) {
                notes.add("column \"" + heading.label() + "\" is read as a spreadsheet's dates.");
            }
            return ofDayCounts(values);
        }
        boolean counts = all.getMax() - all.getMin() == all.getCount() - 1 && (all.getMin() == 0 || all.getMin() == 1);
        boolean hours = counts && HOUR_COUNTS.contains((int) all.getCount());
        double scale = unit.map(symbol -> Unit.named(symbol).factor()).orElse(hours ? 3600 : unixTick(all.getMin()));
        Arrays.setAll(values, i -> values[i] * scale);
        boolean unix = UNIX_SECONDS.contains(all.getMin() * scale);
        if (unit.isEmpty() && !unix) {
            notes.add(
                    "column \"%1$s\" has no unit, so it is read as %2$s. For another, call it \"%1$s (min)\" or the like."
                            .formatted(heading.label(), hours ? "hours" : "seconds"));
        }
        // Hour 1 of 24 is the first, so it ends at 01:00.
        boolean fromOne = counts && all.getMin() == 1 && fillsDaysOrAYear(all.getCount(), scale);
        return new Timeline(
                values,
                unix ? Timeline.Dating.DAYS_AND_CLOCKS : Timeline.Dating.NONE,
                fromOne ? Stamps.END : Stamps.BEGINNING,
                unix ? "0" : "");
    }

    private static boolean fillsDaysOrAYear(long rows, double step) {
        return step == 3600 && rows % 24 == 0 || step == Weather.SECONDS_PER_DAY && rows >= 365;
    }

    private Timeline ofDayCounts(double[] days) {
        boolean whole = Arrays.stream(days).noneMatch(day -> day % 1 > 0);
        return new Timeline(
                Arrays.stream(days)
                        .map(day -> Math.rint((day - SPREADSHEET_DAY_OF_1970) * Weather.SECONDS_PER_DAY))
                        .toArray(),
                whole ? Timeline.Dating.DAYS : Timeline.Dating.DAYS_AND_CLOCKS,
                Stamps.BEGINNING,
                Zones.of(heading));
    }

    /** Seconds since midnight fall in the same range, but step by tenths or whole numbers. */
    private boolean isDayCount(double[] values, DoubleSummaryStatistics all) {
        double step = new Timeline(values, Timeline.Dating.NONE, Stamps.BEGINNING, "").usualStep();
        boolean ofADay = step < 0.09 || step < 0.9 && Math.abs(24 * step - Math.rint(24 * step)) < 0.01;
        return SPREADSHEET_DAYS.contains(all.getMin())
                && SPREADSHEET_DAYS.contains(all.getMax())
                && (ofADay || titledDate);
    }
}
