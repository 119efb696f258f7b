package org.kneepoint.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.plugins.Plugins;
import org.kneepoint.sweep.run.FirmwareRuns;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Ratios whose two sides take turns in one process. The speed of a shared core changes twofold from one minute to the
 * next, so a ratio of two separate benchmarks says more about the neighbours than about the code.
 */
@Fork(value = 1, jvmArgs = "-Xmx512m")
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class Ratios {
    /** The name under which JMH reports {@link Found#ratio}. */
    static final String RESULT = "ratio";

    private static final double[] EXPONENTS = new Random(1).doubles(4096, 0, 25).toArray();

    /** What a benchmark found. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Found {
        public double ratio;
    }

    /** One of the runs of {@link TrackingBenchmark}. */
    @State(Scope.Thread)
    public static class Light {
        @Param({"steady", "ramps", "shade"})
        public String light = "";
    }

    /** The logger's watts in the off-grid example. At 14 the battery never fills, so the tracker never rests. */
    @State(Scope.Thread)
    public static class Logger {
        @Param({"3", "14"})
        public int watts;
    }

    /** Calls of {@code Math.exp} for each step. */
    @Benchmark
    public void trackingStep(Light light, Found found) {
        TrackingBenchmark runs = new TrackingBenchmark();
        DoubleSupplier run = switch (light.light) {
            case "steady" -> runs::steadyLight;
            case "ramps" -> runs::changingLight;
            default -> runs::changingShade;
        };
        found.ratio = median(100, () -> nanos(run) / TrackingBenchmark.STEPS / nanosPerExp(500));
    }

    /** Calls of {@code Math.exp} for each step in daylight. They are timed whenever the run reports its progress. */
    @Benchmark
    public void offGridStep(Logger logger, Found found) {
        Simulator year = new Example("off-grid", "simulation.settle=no", "*.logger.power=" + logger.watts)
                .only("mppt")
                .simulator();
        double daylight = IntStream.range(0, year.weather().size())
                .filter(step -> year.weather().irradiance(step) > 0)
                .mapToDouble(year.weather()::duration)
                .sum();
        nanosPerExp(5000);
        double[] calls = {0};
        long[] resumed = {System.nanoTime()};
        year.run(false, 1, done -> {
            calls[0] += (System.nanoTime() - resumed[0]) / nanosPerExp(20);
            resumed[0] = System.nanoTime();
        });
        found.ratio = calls[0] / (10 * daylight);
    }

    /** A year at 10 Hz with the C template, nights included, over the same year with the built-in tracker and charger. */
    @Benchmark
    public void firmwareYear(LongRuns.Scratch scratch, Found found) throws IOException, InterruptedException {
        Path library = scratch.folder.resolve("template.so");
        String build = "cc -std=c99 -O2 -shared -fPIC -I examples/firmware examples/controller/controller.c -lm -o";
        if (new ProcessBuilder(Stream.concat(Stream.of(build.split(" ")), Stream.of(library.toString()))
                                .toList())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IllegalStateException("The template was not built.");
        }
        Plugins plugins = new Plugins(Example.CATALOG, scratch.folder.resolve("plugins"));
        plugins.install(library);
        Example station = new Example("off-grid", "simulation.settle=no").only("mppt");
        Simulator builtIn = station.simulator();
        station.design.getCircuits().get(0).getTrackers().get(0).setType("my-controller");
        Plant plant = new Assembly(station.design, station.file, plugins).plant();
        DoubleSupplier inC = () -> new Simulator(plant, builtIn.weather())
                .run(false, 1, Progress.IGNORED, new FirmwareRuns(plant, station.design, station.file))
                .circuits()
                .get(0)
                .totals()
                .deliveredWh();
        found.ratio = median(1, () -> nanos(inC) / nanos(() -> Example.deliveredWh(builtIn)));
    }

    /** A clear day's steps through the charger's real parts, over the same through a plain buck converter. */
    @Benchmark
    public void realPartsStep(Found found) {
        String[] day = {"weather.type=sine-day", "simulation.fidelity=tracking", "*.tracker.type=perturb-observe"};
        Simulator real = new Example("charger", day).simulator();
        Simulator plain = new Example(
                        "charger",
                        Stream.concat(Stream.of(day), Stream.of("*.converter.type=buck"))
                                .toArray(String[]::new))
                .simulator();
        found.ratio =
                median(20, () -> nanos(() -> Example.deliveredWh(real)) / nanos(() -> Example.deliveredWh(plain)));
    }

    /** How much faster two threads run the study of a thousand years than one does. */
    @Benchmark
    public void secondThread(LongRuns.Scratch scratch, Found found) {
        found.ratio = speedUp(threads -> LongRuns.tiltsAndAzimuths(threads, scratch));
    }

    /** The same for work that shares nothing, as a control of what the machine gives. */
    @Benchmark
    public void secondCore(Found found) {
        found.ratio = speedUp(threads -> IntStream.range(0, threads)
                .parallel()
                .mapToDouble(thread -> nanosPerExp(12_000 / threads))
                .sum());
    }

    /** The compiler keeps a core busy for the first twenty studies, and on two cores that hides a second thread. */
    private static double speedUp(IntToDoubleFunction work) {
        return median(25, () -> nanos(() -> work.applyAsDouble(1)) / nanos(() -> work.applyAsDouble(2)));
    }

    /** Takes as many turns to warm up as it then counts. */
    static double median(int turns, DoubleSupplier ratio) {
        double[] all = new double[2 * turns];
        Arrays.setAll(all, turn -> ratio.getAsDouble());
        Arrays.sort(all, turns, all.length);
        return all[turns + turns / 2];
    }

    private static double nanosPerExp(int rounds) {
        double[] out = new double[EXPONENTS.length];
        return nanos(() -> {
                    for (int i = 0; i < rounds; i++) {
                        exponentiate(out);
                    }
                    return out[rounds % out.length];
                })
                / rounds
                / out.length;
    }

    private static void exponentiate(double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.exp(EXPONENTS[i]);
        }
    }

    static double nanos(DoubleSupplier work) {
        long start = System.nanoTime();
        if (!(work.getAsDouble() > 0)) {
            throw new IllegalStateException("The work gave no result.");
        }
        return System.nanoTime() - start;
    }
}
