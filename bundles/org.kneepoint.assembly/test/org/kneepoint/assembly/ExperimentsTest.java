package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Json.assertLossesAddUp;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;

/** The two published experiments. The powers are those that scipy gives for the papers' arrays. */
class ExperimentsTest {
    private static final RunResult STEPS = Runs.traced(Runs.design("variable-step"));

    private static Trace trace(String name) {
        return STEPS.circuits().stream()
                .filter(circuit -> circuit.name().equals(name))
                .findFirst()
                .orElseThrow()
                .trace()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0.3, 5600.05", "0.4, 5600.05", "0.5, 5617.30", "0.7, 3112.81"})
    void theArrayIsWithinOnePercentBeforeEachEvent(double time, double available) {
        for (String name : List.of("small-step", "large-step", "variable-step")) {
            Trace trace = trace(name);
            assertRelative(available, Runs.mean(trace, Signal.P_AVAILABLE, time - 0.02, time), 2e-6);
            assertTrue(Runs.mean(trace, Signal.P_HARVESTED, time - 0.02, time) > 0.99 * available, name);
        }
        Trace variable = trace("variable-step");
        Runs.between(variable, time - 0.02, time)
                .forEach(i -> assertTrue(variable.low(Signal.P_HARVESTED, 0, i) > 0.99 * available));
    }

    @Test
    void theVariableStepSettlesFasterThanTheSmallAndRipplesLessThanTheLarge() {
        assertTrue(settlingTime(trace("variable-step")) < 0.6 * settlingTime(trace("small-step")));
        assertTrue(ripple(trace("variable-step")) < 0.3 * ripple(trace("large-step")));
    }

    private static double settlingTime(Trace trace) {
        return trace.end(Runs.between(trace, 0, 0.3)
                .filter(i -> trace.matchingEfficiency(i) < 0.98)
                .max()
                .orElseThrow());
    }

    private static double ripple(Trace trace) {
        DoubleSummaryStatistics volts = Runs.between(trace, 0.25, 0.3)
                .mapToDouble(i -> trace.mean(Signal.V_IN, i))
                .summaryStatistics();
        return volts.getMax() - volts.getMin();
    }

    @Test
    void theSecondLoadPullsTheBusFrom374To335Volts() {
        assertRelative(Math.sqrt(5600 * 25), Runs.mean(trace("variable-step"), Signal.V_OUT, 0.29, 0.3), 0.005);
        assertRelative(Math.sqrt(5617 * 20), Runs.mean(trace("variable-step"), Signal.V_OUT, 0.49, 0.5), 0.005);
    }

    @ParameterizedTest
    @ValueSource(strings = {"switched", "averaged", "tracking"})
    void constantVoltageLosesItsSamplingTimeAndItsDistanceFromThePeak(String fidelity) {
        Map<String, JsonObject> circuits = Runs.circuits("constant-voltage", "simulation.fidelity=" + fidelity);
        // The first period, and three samples of 10 ms, in 1.9 s.
        double sampling = 0.035 / 1.9;
        circuits.forEach((name, circuit) -> {
            double available = number(circuit, "available_wh");
            double held = name.equals("tuned") ? 0.99995 : 0.9296;
            assertRelative(60.4756 * 1.9 / 3600, available, 1e-6);
            assertEquals(sampling, number(circuit, "losses_wh.probing") / available, 1e-6);
            assertEquals(
                    (1 - sampling) * (1 - held),
                    number(circuit, "losses_wh.ripple_and_drift") / available,
                    fidelity.equals("tracking") ? 5e-5 : 1e-3);
            assertLossesAddUp(circuit);
        });
    }
}
