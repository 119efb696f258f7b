package org.kneepoint.weather.read;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.Range;
import org.kneepoint.weather.sky.Sun;

/** Global light is the diffuse plus the beam times the sun's height, so the three together tell the time. */
final class Closure {
    private static final int MOST_ROWS = 300;
    private static final int STEP = 120;

    private Closure() {}

    /** Returns the shift of the times, in seconds, at which they add up best, unless there is no beam to judge by. */
    static OptionalDouble bestShift(
            Sun sun, double[] seconds, double[] global, double[] direct, double[] diffuse, Range shifts) {
        int[] sunny = IntStream.range(0, seconds.length)
                .filter(row -> direct[row] > 100 && !Double.isNaN(global[row] + diffuse[row]))
                .toArray();
        int stride = 1 + sunny.length / MOST_ROWS;
        ToDoubleFunction<Double> misfit = shift -> IntStream.iterate(0, i -> i < sunny.length, i -> i + stride)
                .map(i -> sunny[i])
                .mapToDouble(row -> Math.abs(global[row]
                        - diffuse[row]
                        - direct[row] * sun.at(seconds[row] + shift).up()))
                .sum();
        return DoubleStream.iterate(
                        shifts.low(), shift -> sunny.length > 0 && shift <= shifts.high(), shift -> shift + STEP)
                .mapToObj(shift -> Map.entry(shift, misfit.applyAsDouble(shift)))
                .min(Map.Entry.comparingByValue())
                .stream()
                .mapToDouble(Map.Entry::getKey)
                .findFirst();
    }
}
