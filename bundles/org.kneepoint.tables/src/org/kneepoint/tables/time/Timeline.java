package org.kneepoint.tables.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kneepoint.tables.Notes;

/**
 * The time of each row of a file.
 *
 * @param seconds from 1970 on the file's own clock if dated, otherwise from its own zero
 * @param zone that of the clock, as a user would type it, or nothing
 */
public record Timeline(double[] seconds, Dating dating, Stamps stamps, String zone) {
    /** How much of a date and a clock the rows have. */
    public enum Dating {
        NONE,
        DAYS,
        DAYS_AND_CLOCKS
    }

    public boolean dated() {
        return dating != Dating.NONE;
    }

    /** Returns the hours by which the clock is ahead of UTC, if that is known and fixed. */
    public OptionalDouble utcOffset() {
        return Zones.offset(zone);
    }

    public Timeline with(Stamps other) {
        return new Timeline(seconds, dating, other, zone);
    }

    /** Takes what a format says of its stamps, unless these have shown it themselves, or are whole days. */
    public Timeline usually(Stamps other) {
        return stamps == Stamps.BEGINNING && dating != Dating.DAYS ? with(other) : this;
    }

    public Timeline inZone(double hours) {
        return new Timeline(seconds, dating, stamps, Zones.spell(hours));
    }

    /** Takes a zone, unless the stamps have one. */
    public Timeline usuallyIn(String other) {
        return zone.isEmpty() ? new Timeline(seconds, dating, stamps, other) : this;
    }

    /** Moves every stamp by some seconds, in place. */
    public Timeline shifted(double shift) {
        Arrays.setAll(seconds, i -> seconds[i] + shift);
        return this;
    }

    /** Returns the median time between stamps, or 0 if there is only one. */
    public double usualStep() {
        double[] steps = seconds.clone();
        Arrays.sort(steps);
        int count = 0;
        for (int i = 1; i < steps.length; i++) {
            double step = steps[i] - steps[i - 1];
            if (step > 0) {
                steps[count++] = step;
            }
        }
        Arrays.sort(steps, 0, count);
        return count == 0 ? 0 : steps[(count - 1) / 2];
    }

    /** Returns some rows in order of time, and notes if they were not. Newest first is an order too, and is no news. */
    public int[] sorted(int[] rows, Notes notes) {
        if (IntStream.range(1, rows.length).allMatch(i -> seconds[rows[i]] >= seconds[rows[i - 1]])) {
            return rows;
        }
        if (IntStream.range(1, rows.length).anyMatch(i -> seconds[rows[i]] > seconds[rows[i - 1]])) {
            notes.add("the rows were not in order of time, and were sorted.");
        }
        return Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> seconds[row]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns sorted rows without those that repeat a time, and notes these by their lines. */
    public int[] distinct(int[] rows, int[] lines, Notes notes) {
        IntPredicate repeats = i -> i > 0 && seconds[rows[i]] == seconds[rows[i - 1]];
        notes.ofReadings(
                IntStream.range(0, rows.length).filter(repeats).map(i -> lines[rows[i]]),
                "left out, repeating an earlier time");
        return IntStream.range(0, rows.length)
                .filter(repeats.negate())
                .map(i -> rows[i])
                .toArray();
    }
}
