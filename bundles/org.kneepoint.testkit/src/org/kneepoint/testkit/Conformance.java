package org.kneepoint.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.TrackerModel;

/**
 * What every tracker must do, as checks for any test framework. Each is run on one cell, a 12 V panel and a 1500 V
 * string, with exact and with noisy sensors. With JUnit:
 *
 * <pre>{@code
 * return Conformance.ofHillClimber(new MyTracker(), Map.of()).stream()
 *         .map(check -> DynamicTest.dynamicTest(check.name(), check::run));
 * }</pre>
 */
public final class Conformance {
    /** Open-circuit volts and short-circuit amperes. */
    private static final double[][] ARRAYS = {{0.62, 9}, {21, 3.8}, {1500, 12}};

    /** One step of a 12-bit converter. */
    private static final double NOISE = 3e-4;

    private static final double SETTLING_TIME = 120;
    private static final double SCORED_TIME = 60;
    private static final double LEAST_EFFICIENCY = 0.95;

    /** One check. It throws an {@link AssertionError} that says what went wrong. */
    public record Check(String name, Runnable body) {
        public void run() {
            body.run();
        }
    }

    private final TrackerModel model;
    private final Settings settings;
    private final List<Check> checks = new ArrayList<>();

    private Conformance(TrackerModel model, Map<String, String> typed) {
        this.model = model;
        settings = Settings.of(model.parameters(), typed);
    }

    /** Returns the checks that hold for any tracker: it never commands NaN, and it repeats exactly for a seed. */
    public static List<Check> ofAnyTracker(TrackerModel model, Map<String, String> typed) {
        Conformance suite = new Conformance(model, typed);
        suite.addRepeating();
        return List.copyOf(suite.checks);
    }

    /** Returns those, and the checks that a climber is back within 5 % of the peak two minutes after any upset. */
    public static List<Check> ofHillClimber(TrackerModel model, Map<String, String> typed) {
        Conformance suite = new Conformance(model, typed);
        suite.addRepeating();
        suite.addRecovery("wakes at dawn", bench -> {
            bench.light = 0;
            bench.run(300);
            bench.fadeTo(0.3, 1200);
        });
        suite.addRecovery("starts from open circuit", bench -> confine(bench, 1.25, 1.25, 30));
        suite.addRecovery("starts from short circuit", bench -> confine(bench, 0, 0, 30));
        suite.addRecovery("recovers from darkness", bench -> {
            bench.run(120);
            bench.light = 0;
            bench.run(600);
            bench.light = 0.5;
            bench.voltageFactor = 0.8;
        });
        suite.addRecovery("recovers from a limit above the peak", bench -> {
            bench.run(60);
            confine(bench, 0.95, 1.25, 900);
        });
        suite.addRecovery("recovers from a limit below the peak", bench -> {
            bench.run(60);
            confine(bench, 0, 0.5, 900);
        });
        return List.copyOf(suite.checks);
    }

    private static void confine(Bench bench, double lowest, double highest, double seconds) {
        double usualHighest = bench.highest;
        bench.lowest = lowest;
        bench.highest = highest;
        bench.run(seconds);
        bench.lowest = 0;
        bench.highest = usualHighest;
    }

    private void addRecovery(String name, Consumer<Bench> upset) {
        for (double[] array : ARRAYS) {
            for (double noise : new double[] {0, NOISE}) {
                String title = model.id() + " " + name + ", at " + Quantities.format(array[0], "V")
                        + (noise > 0 ? " with noise" : "");
                checks.add(new Check(title, () -> {
                    try (Bench bench = new Bench(model, settings, array[0], array[1], 1)) {
                        bench.noise = noise;
                        upset.accept(bench);
                        bench.run(SETTLING_TIME);
                        double efficiency = bench.run(SCORED_TIME);
                        if (!(efficiency >= LEAST_EFFICIENCY)) {
                            throw new AssertionError(title + ": two minutes later it holds only "
                                    + Quantities.format(100 * efficiency, 3, "%") + " of the peak.");
                        }
                    }
                }));
            }
        }
    }

    /** The two run in turns, so that any state which they share shows. */
    private void addRepeating() {
        String title = model.id() + " repeats exactly for a seed";
        checks.add(new Check(title, () -> {
            try (Bench first = new Bench(model, settings, ARRAYS[1][0], ARRAYS[1][1], 7);
                    Bench second = new Bench(model, settings, ARRAYS[1][0], ARRAYS[1][1], 7)) {
                for (double light : new double[] {1, 0.2, 0, 0.7}) {
                    for (Bench bench : List.of(first, second)) {
                        bench.noise = NOISE;
                        bench.fadeTo(light, 5);
                        bench.run(30);
                    }
                }
                if (!first.commands().equals(second.commands())) {
                    throw new AssertionError(
                            title + ": two trackers with one seed and the same samples gave different commands.");
                }
            }
        }));
    }
}
