package org.kneepoint.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** Times one benchmark of two builds by turns in one process, and prints the median of the second's time over the first's. */
public final class Turns {
    private static final long TURN_NANOS = 100_000_000;
    private static final long WARM_UP_NANOS = 8_000_000_000L;
    private static final long MEASURE_NANOS = 8_000_000_000L;
    private static final int LEAST_TURNS = 3;

    private Turns() {}

    /** Takes the two builds' {@code target} folders, and the benchmark's name. */
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        try (Build.Work earlier = new Build(Path.of(args[0])).new Work(args[2]);
                Build.Work later = new Build(Path.of(args[1])).new Work(args[2])) {
            List<double[]> times = turns(earlier, later, WARM_UP_NANOS, 1);
            // A turn that outlasts the warming up is nearly all warm itself.
            times = times.size() == 1 ? new ArrayList<>(times) : new ArrayList<>();
            times.addAll(turns(earlier, later, MEASURE_NANOS, LEAST_TURNS - times.size()));
            System.out.printf(
                    Locale.ROOT,
                    "%-40s %12.4f ms %12.4f ms   ratio %.2f over %d turns%n",
                    args[2],
                    median(times, pair -> pair[0]) / 1e6,
                    median(times, pair -> pair[1]) / 1e6,
                    median(times, pair -> pair[1] / pair[0]),
                    times.size());
        }
    }

    private static List<double[]> turns(Build.Work earlier, Build.Work later, long nanos, int least)
            throws ReflectiveOperationException {
        List<double[]> times = new ArrayList<>();
        long start = System.nanoTime();
        while (times.size() < least || System.nanoTime() - start < nanos) {
            times.add(new double[] {earlier.time(TURN_NANOS), later.time(TURN_NANOS)});
        }
        return times;
    }

    private static double median(List<double[]> times, ToDoubleFunction<double[]> figure) {
        return times.stream().mapToDouble(figure).sorted().toArray()[times.size() / 2];
    }
}
