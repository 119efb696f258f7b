package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Json.assertLossesAddUp;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.Wire;
import org.kneepoint.model.parts.Clipping;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;

/** The MSX-60 example at 50 °C. The current is from {@code tests/references/panels.py}, and the energies from pvlib. */
class WiringTest {
    private static final double AT_13_8_V = 3.75696334046;

    @Test
    void panelsWiredInSeriesAddTheirVoltagesAndInParallelTheirCurrents() {
        Design design = Runs.design("msx60-battery", "weather.type=steps", "weather.points=0: 1000; 1 h: 1000");
        Circuit direct = design.getCircuits().get(0);
        Component first = direct.getPanels().get(0);
        Component second = Clipping.of(design, List.of(first)).pasteInto(direct).get(0);
        Wire wire = Edits.connect(new Terminal(second, Port.PANEL_PLUS), new Terminal(first, Port.PANEL_PLUS));
        assertRelative(2 * AT_13_8_V, Runs.firstTotals(design).batteryAh(), 1e-10);

        wire.setToPort("minus");
        assertRelative(
                AT_13_8_V,
                Runs.firstTotals(Runs.changed(design, "direct.battery.voltage=27.6"))
                        .batteryAh(),
                1e-10);
    }

    @Test
    void aDayOfTrackingHasTheIdealRunsAvailableEnergyAndNearlyItsHarvest() {
        Map<String, JsonObject> circuits = Runs.circuits("msx60-battery", "simulation.fidelity=tracking");

        Map.of("direct", 387.083, "buck", 399.994, "boost", 400.216).forEach((name, ideal) -> {
            JsonObject circuit = circuits.get(name);
            assertRelative(400.216, number(circuit, "available_wh"), 2e-6);
            assertEquals(400.216 - ideal, number(circuit, "losses_wh.out_of_reach"), 1.5e-3);
            assertRelative(ideal, number(circuit, "harvested_wh"), name.equals("direct") ? 2e-6 : 2e-3);
            assertLossesAddUp(circuit);
        });
    }
}
