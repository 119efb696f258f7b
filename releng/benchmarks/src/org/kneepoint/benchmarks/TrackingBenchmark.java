package org.kneepoint.benchmarks;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.parts.EventParameters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One step of perturb and observe through a buck converter into a battery, with every loss booked. */
@State(Scope.Thread)
@OperationsPerInvocation(TrackingBenchmark.STEPS)
public class TrackingBenchmark {
    static final int STEPS = 200_000;

    private static final int SECONDS = STEPS / 10;
    private static final int RAMPS = 20;

    private final Simulator steady = tracked().simulator();
    private final Simulator ramps = ramps().simulator();
    private final Simulator shade = shade().simulator();

    private static Example tracked(String... changes) {
        return new Example(
                        "constant-voltage",
                        Stream.concat(
                                        Stream.of(
                                                "*.tracker.type=perturb-observe",
                                                "*.tracker.period=0.1",
                                                "*.converter.inductor_resistance=",
                                                "*.converter.switch_resistance=",
                                                "*.converter.diode_resistance=",
                                                "simulation.fidelity=tracking",
                                                "simulation.duration=",
                                                "weather.points=0: 800; " + SECONDS + ": 800",
                                                "weather.step=3600"),
                                        Stream.of(changes))
                                .toArray(String[]::new))
                .only("battery");
    }

    private static Example ramps() {
        Example example = tracked();
        for (int i = 0; i < RAMPS; i++) {
            example.event(
                    EventParameters.IRRADIANCE,
                    i % 2 == 0 ? "300" : "1000",
                    (double) i * SECONDS / RAMPS,
                    (double) SECONDS / RAMPS);
        }
        return example;
    }

    /** Three panels in series, whose six substrings never stop fading from one pattern to the next. */
    private static Example shade() {
        Example example = tracked("*.panel.series=3");
        Random random = new Random(1);
        for (int i = 0; i < RAMPS; i++) {
            String pattern = IntStream.range(0, 6)
                    .mapToObj(part ->
                            (1 + part / 2) + (part % 2 == 0 ? "/A1-B9=" : "/C1-D9=") + (1 + random.nextInt(5)) / 5d)
                    .collect(Collectors.joining("; "));
            example.event(EventParameters.SHADE, pattern, (double) i * SECONDS / RAMPS, (double) SECONDS / RAMPS);
        }
        return example;
    }

    @Benchmark
    public double steadyLight() {
        return Example.deliveredWh(steady);
    }

    @Benchmark
    public double changingLight() {
        return Example.deliveredWh(ramps);
    }

    @Benchmark
    public double changingShade() {
        return Example.deliveredWh(shade);
    }
}
