package org.kneepoint.mppt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.testkit.Conformance;

class ConformanceTest {
    private static final Set<String> HOLDERS = Set.of("fixed-voltage", "constant-voltage");

    private static Stream<DynamicTest> tests(List<Conformance.Check> checks) {
        return checks.stream().map(check -> DynamicTest.dynamicTest(check.name(), check::run));
    }

    @TestFactory
    Stream<DynamicTest> everyTrackerConforms() {
        List<TrackerModel> models = Catalog.onClassPath().all(TrackerModel.class);
        assertEquals(9, models.size());
        return models.stream()
                .flatMap(model -> tests(
                        HOLDERS.contains(model.id())
                                ? Conformance.ofAnyTracker(model, Map.of())
                                : Conformance.ofHillClimber(model, Map.of())));
    }

    @TestFactory
    Stream<DynamicTest> everyVariantConforms() {
        return Stream.of(
                        Conformance.ofHillClimber(new PerturbObserve(), Map.of("perturb", "current")),
                        Conformance.ofHillClimber(new PerturbObserve(), Map.of("perturb", "duty")),
                        Conformance.ofHillClimber(new PerturbObserve(), Map.of("start", "0")),
                        Conformance.ofHillClimber(new PerturbObserve(), Map.of("start", "1")),
                        Conformance.ofHillClimber(new VariableStep(), Map.of("scale_by", "voltage")),
                        Conformance.ofHillClimber(
                                new ConstantVoltage(), Map.of("voltage_factor", "0.84", "control", "integrator")),
                        Conformance.ofAnyTracker(new ConstantVoltage(), Map.of("voc_from", "pilot")))
                .flatMap(ConformanceTest::tests);
    }

    private static List<String> failures(Supplier<Tracker> tracker) {
        class Flawed extends AbstractContribution implements TrackerModel {
            Flawed() {
                super("flawed", "", "", List.of());
            }

            @Override
            public Tracker create(Settings settings, Installation installation) {
                return tracker.get();
            }
        }
        List<String> failures = new ArrayList<>();
        for (Conformance.Check check : Conformance.ofHillClimber(new Flawed(), Map.of())) {
            try {
                check.run();
            } catch (AssertionError failure) {
                failures.add(failure.getMessage());
            }
        }
        return failures;
    }

    @Test
    void theSuiteCatchesATextbookClimberThatWindsUp() {
        List<String> failures = failures(() -> {
            double[] state = {17, 0.2, 0};
            return (sample, command) -> {
                state[1] *= sample.power() < state[2] ? -1 : 1;
                state[2] = sample.power();
                state[0] += state[1];
                command.holdVoltage(state[0]);
            };
        });
        assertSays(
                String.join("\n", failures),
                "wakes at dawn, at 21 V:",
                "recovers from darkness, at 21 V:",
                "limit below the peak, at 21 V:");
    }

    @Test
    void theSuiteCatchesSharedStateAndNaN() {
        double[] shared = {0};
        assertSays(
                failures(() -> (sample, command) -> command.holdVoltage(shared[0]++))
                        .get(0),
                "different commands");
        assertSays(
                failures(() -> (sample, command) -> command.holdVoltage(sample.voltage() / sample.current()))
                        .get(0),
                "commanded VOLTAGE");
    }
}
