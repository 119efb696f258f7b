package org.kneepoint.benchmarks;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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
    private static final Map<String, Double> TARGETS =
            Map.of("SolverBenchmark.current", 1.5, "SolverBenchmark.maximumPower", 4d);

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
        System.out.printf("%n%-36s %10s %8s %8s  %s%n", "Benchmark", "ns", "+-", "x exp", "Target");
        for (RunResult run : results) {
            Result<?> time = run.getPrimaryResult();
            Double target = TARGETS.get(name(run));
            double ratio = time.getScore() / exp;
            String verdict = target == null ? "" : target + (ratio <= target ? " met" : " MISSED");
            System.out.printf(
                    Locale.ROOT,
                    "%-36s %10.2f %8.2f %8.2f  %s%n",
                    name(run),
                    time.getScore(),
                    time.getScoreError(),
                    ratio,
                    verdict);
        }
    }

    private static String name(RunResult run) {
        return run.getParams()
                .getBenchmark()
                .substring(Main.class.getPackageName().length() + 1);
    }
}
