package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.assertLossesAddUp;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;

/** Converters at each fidelity. {@code tests/references/converters.py} makes the table with ngspice. */
class ReferenceCircuitsTest {
    private static final String CONVERTERS = "converters";
    private static final List<String> KEYS = List.of("v_in", "v_out", "i_l", "i_l_pp");
    private static final Map<String, double[]> TABLE = Map.of(
            "buck-ccm", new double[] {17.746, 11.952, 4.781, 0.7646, 9.395},
            "buck-dcm", new double[] {20.842, 12.066, 0.6033, 2.378, 10.914},
            "boost-ccm", new double[] {17.548, 34.148, 3.415, 0.7869, 19.221},
            "boost-dcm", new double[] {20.195, 51.378, 1.336, 5.461, 33.709});

    @ParameterizedTest
    @CsvSource({"switched, 2e-4", "averaged, 5e-3", "tracking, 3e-3"})
    void matchesTheReferenceCircuits(String fidelity, double tolerance) {
        Map<String, JsonObject> settled = Runs.circuits(CONVERTERS, "simulation.fidelity=" + fidelity);
        Map<String, JsonObject> early =
                Runs.circuits(CONVERTERS, "simulation.fidelity=" + fidelity, "simulation.duration=0.002");
        TABLE.forEach((name, values) -> {
            for (int i = 0; i < KEYS.size(); i++) {
                assertRelative(values[i], number(settled.get(name), "final." + KEYS.get(i)), tolerance);
            }
            assertLossesAddUp(settled.get(name));
            if (!fidelity.equals("tracking")) {
                assertRelative(values[4], number(early.get(name), "final.v_out"), tolerance);
                assertBalanced(settled.get(name));
                assertBalanced(early.get(name));
            }
        });
    }

    private static void assertBalanced(JsonObject circuit) {
        assertEquals(0, number(circuit, "energy_imbalance"), 1e-6, circuit::toString);
    }

    @Test
    void whatIsStoredIsWhatTheCapacitorsAndTheInductorHold() {
        JsonObject boost = Runs.circuits(CONVERTERS).get("boost-ccm");
        double joules = (220e-6 * 17.548 * 17.548 + 100e-6 * 34.148 * 34.148 + 220e-6 * 3.415 * 3.415) / 2;
        assertRelative(joules / 3600, number(boost, "losses_wh.stored"), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"buck", "boost", "buck-boost", "sepic"})
    void theThreeFidelitiesAgreeOnEachTopologyInBothModes(String type) {
        List<Map<String, JsonObject>> runs = Stream.of("switched", "averaged", "tracking")
                .map(fidelity -> Runs.circuits(
                        CONVERTERS,
                        "*.converter.type=" + type,
                        "*.converter.transition_time=50n",
                        "*.converter.efficiency=0.98",
                        "simulation.duration=0.1",
                        "simulation.fidelity=" + fidelity))
                .toList();
        for (String circuit : TABLE.keySet()) {
            for (String key : List.of("v_in", "v_out", "i_l")) {
                double switched = number(runs.get(0).get(circuit), "final." + key);
                assertRelative(switched, number(runs.get(1).get(circuit), "final." + key), 0.01);
                assertRelative(switched, number(runs.get(2).get(circuit), "final." + key), 0.01);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "input_capacitance, 1u",
        "input_capacitance, 100p",
        "output_capacitance, 1n",
        "inductance, 10n",
        "inductance, 1"
    })
    void stiffValuesStayStableAndBalanced(String parameter, String value) {
        for (String fidelity : List.of("switched", "averaged")) {
            Runs.circuits(
                            CONVERTERS,
                            "*.converter." + parameter + "=" + value,
                            "simulation.duration=0.001",
                            "simulation.fidelity=" + fidelity)
                    .values()
                    .forEach(circuit -> {
                        assertBalanced(circuit);
                        assertTrue(number(circuit, "harvested_wh") > 0 && number(circuit, "matching_efficiency") < 1);
                        assertTrue(number(circuit, "delivered_wh") <= number(circuit, "harvested_wh"));
                    });
        }
    }

    @Test
    void aTraceKeepsEachIntervalsExtremesInBoundedMemory() {
        Trace trace = Runs.traced(Runs.design("converters", "simulation.trace_points=20"))
                .circuits()
                .get(3)
                .trace()
                .orElseThrow();
        assertEquals(20, trace.size());
        assertRelative(1.336, trace.mean(Signal.I_L, 19), 1e-3);
        assertRelative(5.461, trace.high(Signal.I_L, 0, 19), 1e-3);
        assertEquals(0, trace.low(Signal.I_L, 0, 19), 1e-6);
    }

    @Test
    void aRunThatIsCutToItsFirstCircuitsSaysSo() {
        RunResult run = Runs.result(Runs.design("msx60-battery"));
        assertEquals(run, run.withFirst(3));
        assertEquals(run.circuits().subList(0, 2), run.withFirst(2).circuits());
        assertSays(run.withFirst(2).warnings().get(0), "first 2 of 3 circuits");
    }
}
