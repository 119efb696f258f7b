package org.kneepoint.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks whose names match the argument, and holds them against their targets. */
public final class Main {
    private static final String RUN_ONCE =
            String.join("|", LongRuns.class.getSimpleName(), Ratios.class.getSimpleName(), Waits.class.getSimpleName());

    private Main() {}

    public static void main(String[] args) throws RunnerException {
        String wanted = args.length > 0 ? args[0] : ".";
        List<RunResult> results = new ArrayList<>(new Runner(options(wanted)
                        .include(Targets.EXP)
                        .exclude(RUN_ONCE)
                        .mode(Mode.AverageTime)
                        .addProfiler(GCProfiler.class)
                        .forks(Integer.getInteger("forks", 3))
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.milliseconds(500))
                        .build())
                .run());
        try {
            results.addAll(new Runner(options(wanted)
                            .exclude("Benchmark\\.")
                            .mode(Mode.SingleShotTime)
                            .build())
                    .run());
        } catch (NoBenchmarksException noneAskedFor) {
            System.out.println("No long run matches \"" + wanted + "\".");
        }
        System.out.printf("%n%-44s %18s %14s %10s%n", "Benchmark", "ns or ratio", "+-", "bytes");
        Map<String, Double> figures = new HashMap<>();
        for (RunResult run : results) {
            double bytes = secondary(run, "gc.alloc.rate.norm").orElse(Double.NaN);
            double figure =
                    secondary(run, Ratios.RESULT).orElse(run.getPrimaryResult().getScore());
            figures.put(name(run), figure);
            figures.put(name(run) + Targets.BYTES, bytes);
            System.out.printf(
                    Locale.ROOT,
                    "%-44s %18.2f %14.2f %10.1f%n",
                    name(run),
                    figure,
                    run.getPrimaryResult().getScoreError(),
                    bytes);
        }
        System.out.println();
        Targets.verdicts(figures).forEach(System.out::println);
    }

    private static OptionalDouble secondary(RunResult run, String name) {
        return run.getSecondaryResults().containsKey(name)
                ? OptionalDouble.of(
                        Objects.requireNonNull(run.getSecondaryResults().get(name))
                                .getScore())
                : OptionalDouble.empty();
    }

    private static ChainedOptionsBuilder options(String wanted) {
        return new OptionsBuilder()
                .include(wanted)
                .timeUnit(TimeUnit.NANOSECONDS)
                .shouldFailOnError(true)
                .jvmArgsAppend("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC", "-XX:FreqInlineSize=150");
    }

    private static String name(RunResult run) {
        return run.getParams()
                        .getBenchmark()
                        .substring(Main.class.getPackageName().length() + 1)
                + run.getParams().getParamsKeys().stream()
                        .map(key -> " " + run.getParams().getParam(key))
                        .collect(Collectors.joining());
    }
}
