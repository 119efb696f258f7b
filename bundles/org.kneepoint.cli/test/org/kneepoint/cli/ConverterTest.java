package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.testing.Checks.assertRelative;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.PanelComponent;
import org.kneepoint.model.Wire;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;

/**
 * One hour of the MSX-60 at 1000 W/m² and 50 °C, so that watt-hours read as watts. Its peak, and its
 * current on each load line, are from 40-digit bisection in mpmath.
 */
class ConverterTest {
    private static final double PEAK = 53.9033831869;
    private static final double AT_13_8_V = 3.75696334046;

    private final Declarations declarations = new Declarations(Catalog.onClassPath());
    private final Design design = DesignFile.load(Path.of(MSX60));
    private final Circuit circuit = design.getCircuits().get(0);

    @TempDir
    Path folder;

    @Test
    void aDiodeLiftsThePanelAndCostsItsDrop() {
        assertPower(run("diode_drop=0.7"), 14.5 * 3.6789757768, 13.8 * 3.6789757768, 0);
    }

    @Test
    void aSeriesSwitchCostsItsResistance() {
        double current = 3.61457288502;
        assertPower(
                run("regulator=series", "switch_resistance=0.3"), (13.8 + 0.3 * current) * current, 13.8 * current, 0);
    }

    @Test
    void aSeriesRegulatorLeavesTheSurplusAndAShuntBurnsIt() {
        assertPower(run("regulator=series", "max_current=2"), 27.6, 27.6, 13.8 * (AT_13_8_V - 2));
        assertPower(run("regulator=shunt", "max_current=2"), 13.8 * AT_13_8_V, 27.6, 13.8 * (AT_13_8_V - 2));
        assertPower(run("regulator=series", "max_voltage=13"), 0, 0, 13.8 * AT_13_8_V);
    }

    @Test
    void aRegulatorHoldsAResistorAtItsVoltageLimit() {
        feedResistor(20);
        assertPower(run("regulator=shunt", "max_voltage=12"), 12 * 3.8364883322, 7.2, 12 * 3.8364883322 - 7.2);
    }

    @Test
    void currentNeverFlowsBackFromAHighBattery() {
        Edits.set(circuit.getBatteries().get(0), "voltage", "24");
        assertPower(run(), 0, 0, 0);
        assertPower(run("type=buck"), 0, 0, 0);
        assertPower(run("type=boost", "efficiency=0.9"), PEAK, 0.9 * PEAK, 0);
    }

    @Test
    void aDutyLimitKeepsAConverterFromThePeak() {
        assertPower(run("type=buck", "max_duty=0.8"), 17.25 * 2.50812080058, 17.25 * 2.50812080058, 0);
        Edits.set(circuit.getBatteries().get(0), "voltage", "34.5");
        assertPower(run("type=boost", "max_duty=0.5"), 17.25 * 2.50812080058, 17.25 * 2.50812080058, 0);
    }

    /** The peak is at 4.26 Ω. A buck can only make a load look larger, and a boost smaller. */
    @ParameterizedTest
    @CsvSource({
        "direct, 2, 3.85932746613",
        "direct, 20, 0.931304445505",
        "buck, 2, 0",
        "buck, 20, 0.931304445505",
        "boost, 2, 3.85932746613",
        "boost, 20, 0"
    })
    void aResistorIsMatchedOnlyWithinReach(String type, int ohms, double unmatchedCurrent) {
        feedResistor(ohms);
        double watts = unmatchedCurrent == 0 ? PEAK : ohms * unmatchedCurrent * unmatchedCurrent;
        JsonObject result = run("type=" + type);
        assertPower(result, watts, watts, 0);
        assertFalse(result.has("battery_ah"));
    }

    @Test
    void severalArraysAndLoadsShareABattery() {
        Component battery = circuit.getBatteries().get(0);
        Component buck = add(Kind.CONVERTER, "buck");
        Edits.connect(new Terminal(secondPanel(), Port.PANEL_PLUS), new Terminal(buck, Port.CONVERTER_IN));
        Edits.connect(new Terminal(buck, Port.CONVERTER_OUT), new Terminal(battery, Port.BATTERY_PLUS));
        for (int i = 0; i < 2; i++) {
            Edits.connect(
                    new Terminal(add(Kind.LOAD, "resistor"), Port.LOAD_PLUS), new Terminal(battery, Port.BATTERY_PLUS));
        }
        JsonObject result = run();
        assertRelative(PEAK + 13.8 * AT_13_8_V, number(result, "delivered_wh"), 1e-10);
        assertRelative(2 * 13.8 * 1.38, number(result, "load_wh"), 1e-10);
        assertRelative(PEAK / 13.8 + AT_13_8_V - 2 * 1.38, number(result, "battery_ah"), 1e-10);
    }

    @Test
    void panelsWiredInSeriesAddTheirVoltagesAndInParallelTheirCurrents() {
        Wire wire = Edits.connect(
                new Terminal(secondPanel(), Port.PANEL_PLUS),
                new Terminal(circuit.getPanels().get(0), Port.PANEL_PLUS));
        assertRelative(2 * AT_13_8_V, number(run(), "battery_ah"), 1e-10);
        wire.setToPort("minus");
        Edits.set(circuit.getBatteries().get(0), "voltage", "27.6");
        assertRelative(AT_13_8_V, number(run(), "battery_ah"), 1e-10);
    }

    private Component secondPanel() {
        PanelComponent copy = EcoreUtil.copy(circuit.getPanels().get(0));
        copy.setId("second");
        copy.setName("second");
        circuit.getPanels().add(copy);
        return copy;
    }

    private Component add(Kind kind, String type) {
        return Edits.addComponent(circuit, kind, type, declarations);
    }

    private void feedResistor(int ohms) {
        Component load = add(Kind.LOAD, "resistor");
        Edits.set(load, "resistance", String.valueOf(ohms));
        circuit.getWires().get(1).setTo(load);
        circuit.getBatteries().clear();
    }

    private JsonObject run(String... converterSettings) {
        Path file = folder.resolve("d.kpd");
        DesignFile.save(design, file);
        List<Object> args = new ArrayList<>(
                List.of("run", file, "--set", "weather.type=steps", "--set", "weather.points=0: 1000; 1 h: 1000"));
        Arrays.stream(converterSettings).forEach(setting -> args.add("--set=direct.converter." + setting));
        return json("circuits", args.toArray()).get(0);
    }

    private static void assertPower(JsonObject result, double harvested, double delivered, double curtailed) {
        assertEquals(PEAK, number(result, "available_wh"), 1e-9);
        assertEquals(harvested, number(result, "harvested_wh"), 1e-9);
        assertEquals(delivered, number(result, "delivered_wh"), 1e-9);
        assertEquals(curtailed, number(result, "losses_wh.curtailed"), 1e-9);
        List<Double> losses = result.getAsJsonObject("losses_wh").asMap().values().stream()
                .map(JsonElement::getAsDouble)
                .toList();
        assertTrue(losses.stream().allMatch(loss -> loss >= 0), losses::toString);
        assertEquals(
                PEAK - delivered,
                losses.stream().mapToDouble(Double::doubleValue).sum(),
                1e-9);
    }
}
