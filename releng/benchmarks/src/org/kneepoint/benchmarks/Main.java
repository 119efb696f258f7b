package org.kneepoint.benchmarks;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.Quantities;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks whose names match the argument, and gives each as a multiple of {@code Math.exp}. */
public final class Main {
    private static final String BASELINE = "SolverBenchmark.exp";
    private static final Map<String, Double> MOST_EXPS =
            Map.of("SolverBenchmark.current", 1.5, "SolverBenchmark.maximumPower", 4d);
    private static final Map<String, Double> MOST_NANOS = Map.of(
            "ExtractionBenchmark.datasheet",
            30e3,
            "ExtractionBenchmark.oneDiode",
            50e6,
            "ExtractionBenchmark.twoDiodes",
            50e6,
            "ShadeBenchmark.oneLevelEach",
            0.5e6,
            "ShadeBenchmark.everyCellDiffers",
            3e6);

    private Main() {}

    public static void main(String[] args) throws RunnerException {
        Collection<RunResult> results = new Runner(new OptionsBuilder()
                        .include(args.length > 0 ? args[0] : ".")
                        .include(BASELINE)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(3)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(4)
                        .measurementTime(TimeValue.milliseconds(500))
                        .jvmArgsAppend("--add-modules=jdk.incubator.vector", "-XX:+UseSerialGC")
                        .build())
                .run();
        double exp = results.stream()
                .filter(run -> name(run).equals(BASELINE))
                .findFirst()
                .orElseThrow()
                .getPrimaryResult()
                .getScore();
        System.out.printf("%n%-36s %14s %12s %12s  %s%n", "Benchmark", "ns", "+-", "x exp", "Target");
        for (RunResult run : results) {
            Result<?> time = run.getPrimaryResult();
            double ratio = time.getScore() / exp;
            String verdict = verdict(MOST_EXPS.get(name(run)), ratio, "x exp")
                    + verdict(MOST_NANOS.get(name(run)), time.getScore(), "ns");
            System.out.printf(
                    Locale.ROOT,
                    "%-36s %14.2f %12.2f %12.2f  %s%n",
                    name(run),
                    time.getScore(),
                    time.getScoreError(),
                    ratio,
                    verdict);
        }
    }

    private static String verdict(@Nullable Double target, double measured, String unit) {
        return target == null ? "" : Quantities.format(target, unit) + (measured <= target ? " met" : " MISSED");
    }

    private static String name(RunResult run) {
        return run.getParams()
                .getBenchmark()
                .substring(Main.class.getPackageName().length() + 1);
    }
}
