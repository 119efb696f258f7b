package org.kneepoint.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Json.jsonOf;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.analysis.spice.SpiceExport;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.testing.Tools;

/** ngspice runs each exported netlist, and must end where {@code switched} fidelity does. */
class SpiceExportTest {
    private static final List<String> KEYS = List.of("v_in", "v_out", "i_l", "i_l_pp");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "buck-ccm, buck, 220u, 0", "buck-dcm, buck, 220u, 0", "boost-ccm, boost, 220u, 0", "boost-dcm, boost, 220u, 0",
        "buck-ccm, buck, 1u, 0", "boost-dcm, boost, 1u, 0", "boost-ccm, buck-boost, 220u, 200n",
                "boost-dcm, buck-boost, 220u, 0",
        "boost-ccm, sepic, 220u, 200n", "boost-dcm, sepic, 220u, 0"
    })
    void onEachTopology(String circuit, String type, String capacitor, String edge) throws Exception {
        assertAgrees(
                Examples.changed(
                        "converters",
                        "*.converter.type=" + type,
                        "*.converter.input_capacitance=" + capacitor,
                        "*.converter.transition_time=" + edge,
                        "*.converter.efficiency=" + (edge.equals("0") ? 1 : 0.95),
                        "simulation.duration=0.005"),
                circuit,
                2e-3);
    }

    @Test
    void onAShadedArrayAndABattery() throws Exception {
        assertAgrees(
                Examples.changed(
                        "msx60-battery",
                        "*.panel.shade=A1=0.4",
                        "buck.converter.duty=0.75",
                        "buck.converter.diode_drop=0.4",
                        "buck.converter.inductor_resistance=0.1",
                        "simulation.fidelity=switched",
                        "simulation.start=12 h",
                        "simulation.duration=0.005"),
                "buck",
                3e-3);
    }

    private void assertAgrees(Design design, String name, double tolerance) throws Exception {
        Circuit circuit = design.getCircuits().stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        Plant plant = new Assembly(design, Examples.CATALOG).plant(circuit);
        Simulator simulator = new Simulator(
                plant,
                WeatherPlan.of(design, folder.resolve("d.kpd"), Examples.CATALOG)
                        .load());
        JsonObject ours = jsonOf(
                Figures.of(simulator.run(false, 1, Progress.IGNORED).circuits().get(0)));

        Map<String, Double> theirs =
                ngspice(SpiceExport.of(plant.circuits().get(0), simulator.weather(), SpiceExport.USUAL_STEPS));

        KEYS.forEach(key -> assertRelative(theirs.get(key), number(ours, "final." + key), tolerance, key));
        assertEquals(0, number(ours, "energy_imbalance"), 1e-6);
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
}
