package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.testing.Tools;

/** Converters at each fidelity. The table's values are from ngspice and a separate integrator. */
class FidelityTest {
    private static final String CONVERTERS = Runs.example("converters");
    private static final List<String> KEYS = List.of("v_in", "v_out", "i_l", "i_l_pp");
    private static final Map<String, double[]> TABLE = Map.of(
            "buck-ccm", new double[] {17.746, 11.952, 4.781, 0.7646, 9.395},
            "buck-dcm", new double[] {20.842, 12.066, 0.6033, 2.378, 10.914},
            "boost-ccm", new double[] {17.548, 34.148, 3.415, 0.7869, 19.221},
            "boost-dcm", new double[] {20.195, 51.378, 1.336, 5.461, 33.709});

    @TempDir
    Path folder;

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
            Runs.assertLossesAddUp(settled.get(name));
            if (!fidelity.equals("tracking")) {
                assertRelative(values[4], number(early.get(name), "final.v_out"), tolerance);
                assertBalanced(settled.get(name));
                assertBalanced(early.get(name));
            }
        });
    }

    private static void assertBalanced(JsonObject circuit) {
        assertEquals(
                0,
                number(circuit, "energy_imbalance"),
                1e-6,
                circuit.get("name").getAsString());
    }

    @Test
    void whatIsStoredIsWhatTheCapacitorsAndTheInductorHold() {
        JsonObject boost = Runs.circuits(CONVERTERS).get("boost-ccm");
        double joules = (220e-6 * 17.548 * 17.548 + 100e-6 * 34.148 * 34.148 + 220e-6 * 3.415 * 3.415) / 2;
        assertRelative(joules / 3600, number(boost, "losses_wh.stored"), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "buck-ccm, buck, 220u, 0", "buck-dcm, buck, 220u, 0", "boost-ccm, boost, 220u, 0", "boost-dcm, boost, 220u, 0",
        "buck-ccm, buck, 1u, 0", "boost-dcm, boost, 1u, 0", "boost-ccm, buck-boost, 220u, 200n",
                "boost-dcm, buck-boost, 220u, 0",
        "boost-ccm, sepic, 220u, 200n", "boost-dcm, sepic, 220u, 0"
    })
    void ngspiceAgreesOnTheExportedNetlist(String circuit, String type, String capacitor, String edge)
            throws Exception {
        Object[] changes = {
            "*.converter.type=" + type,
            "*.converter.input_capacitance=" + capacitor,
            "*.converter.transition_time=" + edge,
            "*.converter.efficiency=" + (edge.equals("0") ? 1 : 0.95),
            "simulation.duration=0.005"
        };
        JsonObject ours = Runs.circuits(CONVERTERS, changes).get(circuit);
        Command export =
                run(Stream.concat(Stream.of(Runs.words("spice", CONVERTERS, changes)), Stream.of("--circuit", circuit))
                        .toArray());
        Map<String, Double> theirs = ngspice(export.out());
        KEYS.forEach(key -> assertRelative(theirs.get(key), number(ours, "final." + key), 2e-3));
        assertBalanced(ours);
    }

    @Test
    void ngspiceAgreesOnAShadedArrayAndABattery() throws Exception {
        Object[] changes = {
            "*.panel.shade=A1=0.4",
            "buck.converter.duty=0.75",
            "buck.converter.diode_drop=0.4",
            "buck.converter.inductor_resistance=0.1",
            "simulation.fidelity=switched",
            "simulation.start=12 h",
            "simulation.duration=0.005"
        };
        Map<String, Double> theirs =
                ngspice(run(Runs.words("spice", MSX60, changes)).out());
        JsonObject ours = Runs.circuits(MSX60, changes).get("buck");
        KEYS.forEach(key -> assertRelative(theirs.get(key), number(ours, "final." + key), 3e-3));
    }

    private Map<String, Double> ngspice(String netlist) throws Exception {
        String output = Tools.run(
                folder,
                "ngspice",
                "-b",
                Files.writeString(folder.resolve("circuit.cir"), netlist).toString());
        Map<String, Double> measured = new HashMap<>();
        Pattern.compile("(?m)^(\\w+) += +(\\S+) from")
                .matcher(output)
                .results()
                .forEach(match -> measured.put(match.group(1), Double.valueOf(match.group(2))));
        assertEquals(Set.copyOf(KEYS), measured.keySet(), output);
        return measured;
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
    void aRunOfHoursSaysSoFirst() {
        run(Runs.words("run", MSX60, "weather.days=365", "simulation.fidelity=switched"))
                .assertRefused("At switched fidelity this run would take about", "Use tracking fidelity", "--force");
    }

    @Test
    void aDirectConnectionHasNoNetlist() {
        run("spice", MSX60, "--circuit", "direct", "--set", "simulation.start=12h")
                .assertRefused("no switching converter");
        run("spice", MSX60, "--circuit", "bock").assertRefused("no circuit \"bock\"", "direct, buck, boost");
    }
}
