package org.kneepoint.tables.load;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.tables.Notes;

/** Makes whole days of a load's readings. It holds a reading over a short gap, and fills a long one from the other days. */
final class LoadDays {
    private static final int DAY = Weather.SECONDS_PER_DAY;
    private static final int HOUR = 3600;

    private final double[] times;
    private final double[] readings;
    private final int[] lines;
    private final double knownEnd;
    private final DoubleStream.Builder seconds = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final double[] sums = new double[24];
    private final double[] spans = new double[24];
    private double period;
    private int count;

    /** Takes rising times, readings that are NaN where they are missing, and when the last ends, or NaN if that is not known. */
    LoadDays(double[] times, double[] readings, int[] lines, double knownEnd) {
        this.times = times;
        this.readings = readings;
        this.lines = lines;
        this.knownEnd = knownEnd;
        count = times.length;
    }

    /**
     * Works out the days.
     *
     * @param holds whether each reading is known to hold until the next row
     * @param recorded whether the rows are a record, in which an absent one is a gap, and not a schedule
     */
    void fill(double step, boolean holds, boolean recorded, Notes notes) {
        boolean regular = count > 3
                && 10
                                * IntStream.range(1, count)
                                        .filter(i -> Math.abs(times[i] - times[i - 1] - step) <= 0.11 * step)
                                        .count()
                        >= 7L * (count - 1);
        boolean series = regular || holds || count >= 100;
        findPeriod(step, series);
        // A logger that writes when it pleases has a gap only where it is silent for far longer than usual.
        double longest = Math.max(HOUR, (regular ? 3 : 20) * step);
        double[] ends = new double[count];
        for (int i = 0; i < count; i++) {
            boolean last = i == count - 1;
            double known = last && !Double.isNaN(knownEnd) ? knownEnd : times[i] + step;
            boolean gap = recorded && series && (last || !holds) && next(i) - known > (regular ? step / 2 : longest);
            ends[i] = Double.isNaN(readings[i]) ? times[i] : gap ? known : next(i);
            forEachHour(times[i], ends[i], i, (hour, span, reading) -> {
                sums[hour] += span * reading;
                spans[hour] += span;
            });
        }
        emit(ends, step < DAY ? longest : Double.POSITIVE_INFINITY, notes);
    }

    private void findPeriod(double step, boolean series) {
        double from = series ? times[0] : Math.floor(times[0] / DAY) * DAY;
        double span = times[count - 1] - from;
        // A last row a whole number of days on only closes the table, unless the rows are whole days.
        boolean closes =
                Double.isNaN(knownEnd) && span > 0 && span % DAY == 0 && times[count - 1] - times[count - 2] < DAY;
        double end = Double.isNaN(knownEnd) ? span + (series && step > DAY ? step : Math.ulp(span)) : knownEnd - from;
        period = closes ? span : Math.max(1, Math.ceil(end / DAY)) * DAY;
        count -= closes ? 1 : 0;
    }

    private double next(int row) {
        return row + 1 < count ? times[row + 1] : times[0] + period;
    }

    /** Takes the part of a reading that falls in one hour of the day. */
    private interface Part {
        void take(int hour, double span, double reading);
    }

    private void forEachHour(double from, double to, int row, Part part) {
        for (double at = from; at < to; at = nextHour(at)) {
            part.take(hourOf(at), Math.min(to, nextHour(at)) - at, readings[row]);
        }
    }

    private static double nextHour(double time) {
        return (Math.floor(time / HOUR) + 1) * HOUR;
    }

    private static int hourOf(double time) {
        return Math.floorMod((long) Math.floor(time / HOUR), 24);
    }

    private void emit(double[] ends, double longestHeld, Notes notes) {
        double held = IntStream.range(0, count)
                .mapToDouble(i -> readings[i])
                .filter(value -> !Double.isNaN(value))
                .reduce(0, (one, other) -> other);
        Gaps kept = new Gaps();
        Gaps filled = new Gaps();
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(readings[i])) {
                held = readings[i];
                add(times[i], held);
            }
            double from = ends[i];
            int first = i;
            while (i + 1 < count && Double.isNaN(readings[i + 1])) {
                i++;
            }
            double to = next(i);
            boolean fills = to - from > longestHeld && spans[hourOf(from + HOUR)] > 0;
            (fills ? filled : kept).add(to - from, lines[first]);
            for (double at = from; at < to && (fills || at == times[0]); at = nextHour(at)) {
                add(at, fills && spans[hourOf(at)] > 0 ? sums[hourOf(at)] / spans[hourOf(at)] : held);
            }
        }
        kept.tell("The reading before is held.", notes);
        filled.tell("Each hour there gets that hour's mean over the other days.", notes);
    }

    private void add(double time, double value) {
        seconds.add(time);
        values.add(value);
    }

    double[] seconds() {
        return seconds.build().toArray();
    }

    double[] values() {
        return values.build().toArray();
    }

    double period() {
        return period;
    }

    /** Gaps that are mended in one way. */
    private static final class Gaps {
        private int number;
        private double length;
        private int firstLine;

        void add(double seconds, int line) {
            if (seconds > 0) {
                firstLine = number++ == 0 ? line : firstLine;
                length += seconds;
            }
        }

        void tell(String remedy, Notes notes) {
            if (number > 0) {
                notes.add("it has no readings for %s, in %s at line %d. %s"
                        .formatted(
                                Quantities.format(length / HOUR, 3, "h"),
                                number == 1 ? "a gap" : number + " gaps, the first",
                                firstLine,
                                remedy));
            }
        }
    }
}
