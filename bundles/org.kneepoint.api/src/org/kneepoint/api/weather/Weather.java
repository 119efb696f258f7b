package org.kneepoint.api.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Steps of constant weather, in order of time, with gaps where nothing is known. Times are seconds
 * from the midnight that begins the first day. Instances are immutable.
 */
public final class Weather {
    public static final int SECONDS_PER_DAY = 86_400;

    /** The most steps a weather may have: nineteen years of minutes. */
    public static final int MAX_STEPS = 10_000_000;

    private static final int START = 0;
    private static final int DURATION = 1;
    private static final int IRRADIANCE = 2;
    private static final int AIR = 3;
    private static final int CELL = 4;
    private static final int FIELDS = 5;

    private final String name;
    private final @Nullable LocalDate firstDay;
    private final boolean generated;
    private final List<String> notes;
    private final double[] steps;

    private Weather(Builder builder) {
        name = builder.name;
        firstDay = builder.firstDay;
        generated = builder.generated;
        notes = List.copyOf(builder.notes);
        steps = Arrays.copyOf(builder.steps, builder.used);
    }

    /** Returns the file's name, or words that say the weather is generated. */
    public String name() {
        return name;
    }

    public boolean isGenerated() {
        return generated;
    }

    /** Returns the date at time zero, unless the weather has no calendar. */
    public Optional<LocalDate> firstDay() {
        return Optional.ofNullable(firstDay);
    }

    /** Returns what was filled, dropped or assumed, for the user to see. */
    public List<String> notes() {
        return notes;
    }

    public int size() {
        return steps.length / FIELDS;
    }

    public double start(int step) {
        return steps[step * FIELDS + START];
    }

    /** Returns the seconds for which a step holds. */
    public double duration(int step) {
        return steps[step * FIELDS + DURATION];
    }

    public double end(int step) {
        return start(step) + duration(step);
    }

    /** Returns the irradiance on the panels in W/m², 0 or more. */
    public double irradiance(int step) {
        return steps[step * FIELDS + IRRADIANCE];
    }

    /** Returns °C, or NaN if the weather has no air temperature. */
    public double airTemperature(int step) {
        return steps[step * FIELDS + AIR];
    }

    /** Returns °C, or NaN unless the weather gives the cells' own temperature. */
    public double cellTemperature(int step) {
        return steps[step * FIELDS + CELL];
    }

    /** Returns the step that holds at some time, unless that is in a gap or outside the weather. */
    public OptionalInt stepAt(double seconds) {
        int low = 0;
        int high = size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (start(middle) <= seconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return seconds >= start(low) && seconds <= end(low) ? OptionalInt.of(low) : OptionalInt.empty();
    }

    /** Returns the same weather with its steps cut at some rising times, so that none straddles one. */
    public Weather cutAt(double[] times) {
        Builder cut = likeThis();
        int next = 0;
        for (int i = 0; i < size(); i++) {
            double from = start(i);
            double sliver = 1e-9 * duration(i);
            for (; next < times.length && times[next] < end(i) - sliver; next++) {
                if (times[next] > from + sliver) {
                    cut.add(from, times[next] - from, irradiance(i), airTemperature(i), cellTemperature(i));
                    from = times[next];
                }
            }
            cut.add(from, duration(i) - (from - start(i)), irradiance(i), airTemperature(i), cellTemperature(i));
        }
        return cut.build();
    }

    private Builder likeThis() {
        Builder builder = new Builder(name);
        builder.firstDay = firstDay;
        builder.generated = generated;
        builder.notes.addAll(notes);
        return builder;
    }

    /** Returns the part of this weather that lies within some seconds of its beginning. */
    public Weather first(double seconds) {
        Builder part = likeThis();
        double end = start(0) + seconds;
        for (int i = 0; i < size() && (i == 0 || start(i) < end); i++) {
            double held = Math.min(duration(i), i == 0 ? seconds : end - start(i));
            part.add(start(i), held, irradiance(i), airTemperature(i), cellTemperature(i));
        }
        return part.build();
    }

    /** Collects steps in order of time. */
    public static final class Builder {
        private final String name;
        private final List<String> notes = new ArrayList<>();
        private @Nullable LocalDate firstDay;
        private double[] steps = new double[256 * FIELDS];
        private boolean generated;
        private int used;

        public Builder(String name) {
            this.name = name;
        }

        public Builder firstDay(LocalDate day) {
            firstDay = day;
            return this;
        }

        /** Marks the weather as made up, not measured. */
        public Builder generated() {
            generated = true;
            return this;
        }

        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** Appends a step. A negative irradiance counts as zero, and an unknown temperature is NaN. */
        public Builder add(double start, double duration, double irradiance, double air, double cell) {
            boolean inOrder = used == 0 ? start >= 0 : start > steps[used - FIELDS + START];
            if (!inOrder || !(duration > 0) || !Double.isFinite(start + duration + irradiance)) {
                throw new IllegalArgumentException(
                        "Bad step at " + start + " s: " + irradiance + " W/m² for " + duration + " s.");
            }
            if (used == steps.length) {
                steps = Arrays.copyOf(steps, 2 * used);
            }
            steps[used + START] = start;
            steps[used + DURATION] = duration;
            steps[used + IRRADIANCE] = Math.max(0, irradiance);
            steps[used + AIR] = air;
            steps[used + CELL] = cell;
            used += FIELDS;
            return this;
        }

        public Weather build() {
            if (used == 0) {
                throw new IllegalStateException("Weather needs at least one step.");
            }
            return new Weather(this);
        }
    }
}
