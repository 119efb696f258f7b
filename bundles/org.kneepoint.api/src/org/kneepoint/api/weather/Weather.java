package org.kneepoint.api.weather;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.ColumnUse;

/**
 * Steps of constant weather, in order of time, with gaps where nothing is known. Times are seconds from the midnight
 * that begins the first day. Instances are immutable, and those made from one another share what they can.
 */
public final class Weather {
    public static final int SECONDS_PER_DAY = 86_400;

    /** The most steps a weather may have: nineteen years of minutes. */
    public static final int MAX_STEPS = 10_000_000;

    /** What a step may hold. Irradiances are in W/m², temperatures in °C and the wind in m/s. */
    public enum Column {
        IRRADIANCE,
        AIR_TEMPERATURE,
        CELL_TEMPERATURE,
        WIND_SPEED,
        DIRECT_NORMAL,
        DIFFUSE_HORIZONTAL,
        /** The light on flat ground, kept once the irradiance has become that on tilted panels. */
        GLOBAL_HORIZONTAL,
        /** What the panels' glass turns away, which the irradiance no longer counts. */
        REFLECTED
    }

    private record About(
            String name,
            Optional<LocalDate> firstDay,
            boolean generated,
            Station station,
            List<String> notes,
            List<ColumnUse> read) {}

    private static final double[] ABSENT = {};

    private final About about;
    private final double[] starts;
    private final double[] durations;
    private final double[][] columns;
    private final double[] irradiances;

    private Weather(About about, double[] starts, double[] durations, double[][] columns) {
        this.about = about;
        this.starts = starts;
        this.durations = durations;
        this.columns = columns;
        irradiances = columns[Column.IRRADIANCE.ordinal()];
    }

    /** Returns the file's name, or words that say the weather is generated. */
    public String name() {
        return about.name();
    }

    public boolean isGenerated() {
        return about.generated();
    }

    /** Returns the date at time zero, unless the weather has no calendar. */
    public Optional<LocalDate> firstDay() {
        return about.firstDay();
    }

    public Station station() {
        return about.station();
    }

    /** Returns what was filled, dropped or assumed, for the user to see. */
    public List<String> notes() {
        return about.notes();
    }

    /** Returns what was taken from the file's columns, if its reader says. */
    public List<ColumnUse> columnsRead() {
        return about.read();
    }

    public Weather withColumnsRead(List<ColumnUse> read) {
        return new Weather(
                new About(name(), firstDay(), isGenerated(), station(), notes(), List.copyOf(read)),
                starts,
                durations,
                columns);
    }

    public int size() {
        return starts.length;
    }

    public double start(int step) {
        return starts[step];
    }

    /** Returns the seconds for which a step holds. */
    public double duration(int step) {
        return durations[step];
    }

    public double end(int step) {
        return start(step) + duration(step);
    }

    /** Returns the seconds from the first step's beginning to the last one's end. */
    public double span() {
        return end(size() - 1) - start(0);
    }

    /** Returns W/m², 0 or more. The {@link #station} says whether on flat ground or on the panels. */
    public double irradiance(int step) {
        return irradiances[step];
    }

    /** Returns °C, or NaN if the weather has no air temperature. */
    public double airTemperature(int step) {
        return get(Column.AIR_TEMPERATURE, step);
    }

    /** Returns °C, or NaN unless the weather gives the cells' own temperature. */
    public double cellTemperature(int step) {
        return get(Column.CELL_TEMPERATURE, step);
    }

    public boolean has(Column column) {
        return columns[column.ordinal()] != ABSENT;
    }

    /** Returns a value, or NaN where there is none. */
    public double get(Column column, int step) {
        double[] values = columns[column.ordinal()];
        return values == ABSENT ? Double.NaN : values[step];
    }

    /** Returns the step that holds at some time, unless that is in a gap or outside the weather. */
    public OptionalInt stepAt(double seconds) {
        int step = stepBy(seconds);
        return seconds >= start(step) && seconds <= end(step) ? OptionalInt.of(step) : OptionalInt.empty();
    }

    /** Returns the last step that begins by some time, or the first of all. */
    public int stepBy(double seconds) {
        int found = Arrays.binarySearch(starts, seconds);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** Returns this weather with a column added or replaced. The array is kept, so it must not change afterwards. */
    public Weather with(Column column, double[] values) {
        if (values.length != size()) {
            throw new IllegalArgumentException(values.length + " values cannot fill " + size() + " steps.");
        }
        return replacing(column, values);
    }

    /** Returns this weather with its irradiance also in another column. */
    public Weather withIrradianceAs(Column column) {
        return replacing(column, irradiances);
    }

    /** Returns this weather without a column, which cannot be the irradiance. */
    public Weather without(Column column) {
        if (column == Column.IRRADIANCE) {
            throw new IllegalArgumentException("Weather needs an irradiance.");
        }
        return replacing(column, ABSENT);
    }

    private Weather replacing(Column column, double[] values) {
        double[][] changed = columns.clone();
        changed[column.ordinal()] = values;
        return new Weather(about, starts, durations, changed);
    }

    public Weather with(Station station) {
        return new Weather(
                new About(name(), firstDay(), isGenerated(), station, notes(), columnsRead()),
                starts,
                durations,
                columns);
    }

    public Weather withNote(String note) {
        List<String> notes = Stream.concat(notes().stream(), Stream.of(note)).toList();
        return new Weather(
                new About(name(), firstDay(), isGenerated(), station(), notes, columnsRead()),
                starts,
                durations,
                columns);
    }

    /**
     * Returns new steps, each with the values of one of these. The arrays of times are kept.
     *
     * @param sources for each new step, the one whose values it takes
     */
    public Weather resampled(double[] newStarts, double[] newDurations, int[] sources) {
        if (sources.length == 0) {
            throw new IllegalStateException("Weather needs at least one step.");
        }
        double[][] taken = Stream.of(columns)
                .map(values -> values == ABSENT
                        ? values
                        : IntStream.of(sources).mapToDouble(i -> values[i]).toArray())
                .toArray(double[][]::new);
        return new Weather(about, newStarts, newDurations, taken);
    }

    /** Returns the same weather with its steps cut at some rising times, so that none straddles one. */
    public Weather cutAt(double[] times) {
        DoubleStream.Builder newStarts = DoubleStream.builder();
        DoubleStream.Builder newDurations = DoubleStream.builder();
        IntStream.Builder sources = IntStream.builder();
        int next = 0;
        for (int i = 0; i < size(); i++) {
            double from = start(i);
            double sliver = 1e-9 * duration(i);
            for (; next < times.length && times[next] < end(i) - sliver; next++) {
                if (times[next] > from + sliver) {
                    newStarts.add(from);
                    newDurations.add(times[next] - from);
                    sources.add(i);
                    from = times[next];
                }
            }
            newStarts.add(from);
            newDurations.add(duration(i) - (from - start(i)));
            sources.add(i);
        }
        return resampled(
                newStarts.build().toArray(),
                newDurations.build().toArray(),
                sources.build().toArray());
    }

    /** Returns the part of this weather that lies within some seconds of its beginning. */
    public Weather first(double seconds) {
        double end = start(0) + seconds;
        int last = stepBy(Math.nextDown(end));
        Weather part = steps(0, last + 1);
        part.durations[last] = Math.min(duration(last), last == 0 ? seconds : end - start(last));
        return part;
    }

    /**
     * Returns this weather without some seconds of its beginning.
     *
     * @throws IllegalStateException if nothing is left
     */
    public Weather after(double seconds) {
        double begin = start(0) + seconds;
        int found = stepBy(begin);
        int first = end(found) - begin > 1e-9 * duration(found) ? found : found + 1;
        Weather part = steps(first, size());
        part.starts[0] = Math.max(begin, start(first));
        part.durations[0] = duration(first) - (part.starts[0] - start(first));
        return part;
    }

    private Weather steps(int from, int to) {
        return resampled(
                Arrays.copyOfRange(starts, from, to),
                Arrays.copyOfRange(durations, from, to),
                IntStream.range(from, to).toArray());
    }

    /** Collects steps in order of time. */
    public static final class Builder {
        private final String name;
        private final List<String> notes = new ArrayList<>();
        private final double[][] columns = new double[Column.values().length][];
        private Optional<LocalDate> firstDay = Optional.empty();
        private Station station = Station.UNKNOWN;
        private double[] starts;
        private double[] durations;
        private boolean generated;
        private int size;

        public Builder(String name) {
            this(name, 256);
        }

        /** Takes the number of steps to expect. If that is right, nothing is ever copied. */
        public Builder(String name, int expected) {
            this.name = name;
            starts = new double[Math.max(1, expected)];
            durations = new double[starts.length];
            Arrays.fill(columns, ABSENT);
        }

        public Builder firstDay(LocalDate day) {
            firstDay = Optional.of(day);
            return this;
        }

        /** Marks the weather as made up, not measured. */
        public Builder generated() {
            generated = true;
            return this;
        }

        /** Says where the weather is from. With no station, its irradiance is taken to be that on the panels. */
        public Builder station(Station newStation) {
            station = newStation;
            return this;
        }

        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        /** Appends a step. A negative irradiance counts as zero, and an unknown temperature is NaN. */
        public Builder add(double start, double duration, double irradiance, double air, double cell) {
            boolean inOrder = size == 0 ? start >= 0 : start > starts[size - 1];
            if (!inOrder || !(duration > 0) || !Double.isFinite(start + duration + irradiance)) {
                throw new IllegalArgumentException(
                        "Bad step at " + start + " s: " + irradiance + " W/m² for " + duration + " s.");
            }
            if (size == starts.length) {
                resize(2 * size);
            }
            starts[size] = start;
            durations[size++] = duration;
            put(Column.IRRADIANCE, Math.max(0, irradiance));
            put(Column.AIR_TEMPERATURE, air);
            put(Column.CELL_TEMPERATURE, cell);
            return this;
        }

        /** Gives the last step a value. A column that never gets one takes no memory. */
        private void put(Column column, double value) {
            if (columns[column.ordinal()] == ABSENT && !Double.isNaN(value)) {
                columns[column.ordinal()] = new double[starts.length];
                Arrays.fill(columns[column.ordinal()], 0, size, Double.NaN);
            }
            if (columns[column.ordinal()] != ABSENT) {
                columns[column.ordinal()][size - 1] = value;
            }
        }

        private void resize(int length) {
            starts = Arrays.copyOf(starts, length);
            durations = Arrays.copyOf(durations, length);
            Arrays.setAll(columns, i -> columns[i] == ABSENT ? ABSENT : Arrays.copyOf(columns[i], length));
        }

        public Weather build() {
            if (size == 0) {
                throw new IllegalStateException("Weather needs at least one step.");
            }
            if (size < starts.length) {
                resize(size);
            }
            return new Weather(
                    new About(name, firstDay, generated, station, List.copyOf(notes), List.of()),
                    starts,
                    durations,
                    columns.clone());
        }
    }
}
