package org.kneepoint.extraction.measured;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** One I-V curve's points in volts and amperes, by rising voltage, with generated power positive. */
record Sweep(double[] voltages, double[] currents) {
    /** A step is a dent of at least this share of the curve's size, over this many points in a row. */
    private static final double DENT = 0.012;

    private static final int DENT_POINTS = 3;

    /** How near a point must be to the peak's voltage, as a share of it. */
    private static final double KNEE = 0.13;

    static Sweep of(List<double[]> points) {
        List<double[]> sorted = points.stream()
                .sorted(Comparator.<double[]>comparingDouble(point -> point[0]).thenComparingDouble(point -> -point[1]))
                .toList();
        return new Sweep(
                sorted.stream().mapToDouble(point -> point[0]).toArray(),
                sorted.stream().mapToDouble(point -> point[1]).toArray());
    }

    int size() {
        return voltages.length;
    }

    List<double[]> points() {
        return IntStream.range(0, size())
                .mapToObj(i -> new double[] {voltages[i], currents[i]})
                .toList();
    }

    boolean isLit() {
        return shortCircuit() > 0 && openCircuit() > 0;
    }

    /** Returns whether a point lies where the curve bends, without which no fit can know the peak. */
    boolean reachesKnee(double peakVoltage) {
        double iSc = shortCircuit();
        double vOc = openCircuit();
        return IntStream.range(0, size())
                .anyMatch(i -> Math.abs(voltages[i] / peakVoltage - 1) < KNEE
                        && voltages[i] > 0.45 * vOc
                        && currents[i] > 0.45 * iSc);
    }

    /** Returns about Isc: the middle one of the few currents nearest to zero volts. */
    double shortCircuit() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Math.abs(voltages[i])))
                .limit(3)
                .mapToDouble(i -> currents[i])
                .sorted()
                .skip(size() > 2 ? 1 : 0)
                .findFirst()
                .orElse(0);
    }

    /** Returns about Voc: the highest voltage that still gives power. */
    double openCircuit() {
        return IntStream.range(0, size())
                .filter(i -> currents[i] >= 0)
                .mapToDouble(i -> voltages[i])
                .max()
                .orElse(0);
    }

    /**
     * Returns the voltage of the deepest step, if there is one. An evenly lit curve bulges outwards
     * everywhere, so a string drawn tight over it touches it all the way, and a bypass step leaves a hollow.
     */
    OptionalDouble step() {
        double iSc = shortCircuit();
        double vOc = openCircuit();
        int[] lit = IntStream.range(0, size())
                .filter(i -> voltages[i] >= 0 && currents[i] >= 0)
                .toArray();
        double[] x = IntStream.of(lit).mapToDouble(i -> voltages[i] / vOc).toArray();
        double[] y = IntStream.of(lit).mapToDouble(i -> currents[i] / iSc).toArray();
        int[] hull = new int[x.length];
        int corners = 0;
        for (int i = 0; i < x.length; i++) {
            while (corners > 1 && depth(x, y, hull[corners - 2], hull[corners - 1], i) >= 0) {
                corners--;
            }
            hull[corners++] = i;
        }
        double[] depths = new double[x.length];
        for (int c = 1; c < corners; c++) {
            for (int i = hull[c - 1] + 1; i < hull[c]; i++) {
                depths[i] = depth(x, y, hull[c - 1], i, hull[c]);
            }
        }
        // The string rests on the peaks of the noise, so noise alone makes hollows of a few times its size.
        double noise = IntStream.range(1, x.length - 1)
                .mapToDouble(i -> Math.abs(depth(x, y, i - 1, i, i + 1)))
                .sorted()
                .skip(Math.max(0, x.length - 2) / 2)
                .findFirst()
                .orElse(0);
        IntToDoubleFunction dent = i -> IntStream.range(i, i + DENT_POINTS)
                .mapToDouble(k -> depths[k])
                .min()
                .orElse(0);
        return IntStream.rangeClosed(0, x.length - DENT_POINTS)
                .boxed()
                .filter(i -> dent.applyAsDouble(i) > Math.max(DENT, 9 * noise))
                .max(Comparator.comparingDouble(dent::applyAsDouble))
                .map(i -> OptionalDouble.of(x[i + 1] * vOc))
                .orElse(OptionalDouble.empty());
    }

    /** Returns how far the middle one of three points lies inside the line through the others. */
    private static double depth(double[] x, double[] y, int left, int middle, int right) {
        double length = Math.hypot(x[right] - x[left], y[right] - y[left]);
        return length == 0
                ? 0
                : ((y[right] - y[left]) * (x[middle] - x[left]) - (x[right] - x[left]) * (y[middle] - y[left]))
                        / length;
    }
}
