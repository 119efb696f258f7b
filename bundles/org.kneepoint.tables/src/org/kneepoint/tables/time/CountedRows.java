package org.kneepoint.tables.time;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.choose.Chooser;

/** The times of rows that state none. Their number shows a day, a week or a year, or the user gives their step. */
public final class CountedRows implements TimeColumn {
    private static final Set<Integer> IN_AN_HOUR = Set.of(1, 2, 4, 6, 12, 60);
    private static final int WEEK_OF_HOURS = 168;

    private final Table table;
    private final OptionalDouble givenStep;
    private final boolean fromNewYear;
    private int count;

    /** With {@code fromNewYear}, the first row is of 1 January however few there are. */
    public CountedRows(Table table, OptionalDouble step, boolean fromNewYear) {
        this.table = table;
        givenStep = step;
        this.fromNewYear = fromNewYear;
    }

    @Override
    public void add(Row row) {
        count++;
    }

    @Override
    public Timeline timeline(List<NumberColumn> others, Notes notes) {
        double step = givenStep.orElseGet(this::stepOfCount);
        long days = Math.round(count * step / Weather.SECONDS_PER_DAY);
        boolean year = fromNewYear || days == 365 || days == 366;
        if (givenStep.isEmpty()) {
            notes.add("it has no times, so its %d rows are taken as steps of %s min from midnight%s."
                    .formatted(count, Quantities.format(step / 60, ""), year ? " on 1 January" : ""));
        }
        double first = year
                ? LocalDate.of(days == 366 ? Dates.TYPICAL_LEAP_YEAR : Dates.TYPICAL_YEAR, 1, 1)
                                .toEpochDay()
                        * (double) Weather.SECONDS_PER_DAY
                : 0;
        return new Timeline(
                IntStream.range(0, count).mapToDouble(row -> first + row * step).toArray(),
                year ? Timeline.Dating.DAYS_AND_CLOCKS : Timeline.Dating.NONE,
                Stamps.BEGINNING,
                "");
    }

    private double stepOfCount() {
        return IntStream.of(24, 8760, 8784)
                .filter(hours -> count % hours == 0 && IN_AN_HOUR.contains(count / hours))
                .mapToDouble(hours -> 3600d * hours / count)
                .findFirst()
                .orElseGet(() -> {
                    if (count == WEEK_OF_HOURS) {
                        return 3600;
                    }
                    throw table.doubt(
                            TimeOptions.ROW_STEP,
                            "no column is named as a date or a time, and %d rows make no day, week or year. Its columns are: %s. Name the time's column, or say how far apart the rows are."
                                    .formatted(count, Chooser.list(table.headings())));
                });
    }
}
