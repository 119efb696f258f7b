package org.kneepoint.tables.time;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.tables.Notes;

/** A meter's count, which only rises, but for resets and false readings. */
public final class RunningTotal {
    /** What a column of energies looks like. */
    public enum Look {
        RUNNING,
        EACH_STEP,
        EITHER
    }

    /** A false reading is one that the count comes back from within so many more. */
    private static final int RECOVERY = 3;

    private RunningTotal() {}

    /** Judges values in order of time. Those of single steps fall about as often as they rise. */
    public static Look lookOf(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        long rises = IntStream.range(1, known.length)
                .filter(i -> known[i] > known[i - 1])
                .count();
        long falls = IntStream.range(1, known.length)
                .filter(i -> known[i] < known[i - 1])
                .count();
        if (rises <= 2 * falls && (falls > 0 || rises == 0)) {
            return Look.EACH_STEP;
        }
        boolean farFromZero = falls == 0 && known[0] > 10 * (known[known.length - 1] - known[0]);
        return farFromZero || rises >= Math.max(6, 4 * falls) ? Look.RUNNING : Look.EITHER;
    }

    /**
     * Returns what was counted from each row to the next, or NaN where that is unknown, as it is for the last row. What was
     * counted across missing readings is shared out by time.
     */
    public static double[] increments(double[] counts, double[] seconds, int[] lines, Notes notes) {
        int[] known = IntStream.range(0, counts.length)
                .filter(row -> Double.isFinite(counts[row]))
                .toArray();
        double[] rates = IntStream.range(1, known.length)
                .mapToDouble(
                        i -> (counts[known[i]] - counts[known[i - 1]]) / (seconds[known[i]] - seconds[known[i - 1]]))
                .filter(rate -> rate > 0)
                .sorted()
                .toArray();
        double briskRate = rates.length == 0 ? 0 : rates[rates.length * 3 / 4];
        double[] increments = new double[counts.length];
        Arrays.fill(increments, Double.NaN);
        IntStream.Builder wrong = IntStream.builder();
        IntStream.Builder resets = IntStream.builder();
        int last = known.length == 0 ? 0 : known[0];
        for (int i = 1; i < known.length; i++) {
            int row = known[i];
            double span = seconds[row] - seconds[last];
            double most = 100 * briskRate * span;
            if (isFalse(counts, known, i, counts[last], most)) {
                wrong.add(lines[row]);
                continue;
            }
            double counted = counts[row] - counts[last];
            if (counted < 0) {
                resets.add(lines[row]);
                // A count that starts again has counted its new value. A new meter may start anywhere.
                counted = counts[row] > 0 && counts[row] <= most / 5 ? counts[row] : Double.NaN;
            }
            for (int between = last; between < row; between++) {
                increments[between] = counted * (seconds[between + 1] - seconds[between]) / span;
            }
            last = row;
        }
        notes.ofReadings(wrong.build(), "left out, being out of line with the count before and after");
        notes.ofReadings(resets.build(), "taken as a reset of the count");
        return increments;
    }

    private static boolean isFalse(double[] counts, int[] known, int position, double before, double most) {
        double count = counts[known[position]];
        DoubleStream next = IntStream.range(position + 1, Math.min(known.length, position + 1 + RECOVERY))
                .mapToDouble(i -> counts[known[i]]);
        return count < before
                ? next.anyMatch(later -> later >= before)
                : count - before > most && next.anyMatch(later -> later >= before && later < count);
    }
}
