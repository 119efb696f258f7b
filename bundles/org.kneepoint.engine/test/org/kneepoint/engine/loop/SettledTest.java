package org.kneepoint.engine.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.Rig;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.Totals;

/**
 * One hour at 50 °C, so that watt-hours read as watts. The panel's peak, and its current on each load line, are from
 * {@code tests/references/panels.py}.
 */
class SettledTest {
    private static final double PEAK = 53.9033831869;
    private static final double AT_13_8_V = 3.75696334046;

    private final Rig rig =
            new Rig(Fidelity.IDEAL).cellsAt(50).light(3600, 1000).battery("fixed-voltage voltage=13.8");

    private void assertPower(String converter, double harvested, double delivered, double curtailed) {
        Totals totals = rig.converters(converter).totals();
        assertEquals(PEAK, totals.availableWh(), 1e-9);
        assertEquals(harvested, totals.harvestedWh(), 1e-9);
        assertEquals(delivered, totals.deliveredWh(), 1e-9);
        assertEquals(curtailed, totals.lossWh(Loss.CURTAILED), 1e-9);
        double[] losses = Stream.of(Loss.values()).mapToDouble(totals::lossWh).toArray();
        assertTrue(DoubleStream.of(losses).allMatch(loss -> loss >= -1e-12), Arrays.toString(losses));
        assertEquals(PEAK - delivered, DoubleStream.of(losses).sum(), 1e-9);
    }

    @Test
    void aDiodeLiftsThePanelAndCostsItsDrop() {
        assertPower("direct diode_drop=0.7", 14.5 * 3.6789757768, 13.8 * 3.6789757768, 0);
    }

    @Test
    void aSeriesSwitchCostsItsResistance() {
        double current = 3.61457288502;
        assertPower(
                "direct regulator=series switch_resistance=0.3", (13.8 + 0.3 * current) * current, 13.8 * current, 0);
    }

    @Test
    void aSeriesRegulatorLeavesTheSurplusAndAShuntBurnsIt() {
        assertPower("direct regulator=series max_current=2", 27.6, 27.6, 13.8 * (AT_13_8_V - 2));
        assertPower("direct regulator=shunt max_current=2", 13.8 * AT_13_8_V, 27.6, 13.8 * (AT_13_8_V - 2));
        assertPower("direct regulator=series max_voltage=13", 0, 0, 13.8 * AT_13_8_V);
    }

    @Test
    void aRegulatorHoldsAResistorAtItsVoltageLimit() {
        rig.intoResistor(20);
        assertPower("direct regulator=shunt max_voltage=12", 12 * 3.8364883322, 7.2, 12 * 3.8364883322 - 7.2);
    }

    @Test
    void currentNeverFlowsBackFromAHighBattery() {
        rig.battery("fixed-voltage voltage=24");
        assertPower("direct", 0, 0, 0);
        assertPower("buck", 0, 0, 0);
        assertPower("boost efficiency=0.9", PEAK, 0.9 * PEAK, 0);
    }

    @Test
    void aDutyLimitKeepsAConverterFromThePeak() {
        assertPower("buck max_duty=0.8", 17.25 * 2.50812080058, 17.25 * 2.50812080058, 0);
        rig.battery("fixed-voltage voltage=34.5");
        assertPower("boost max_duty=0.5", 17.25 * 2.50812080058, 17.25 * 2.50812080058, 0);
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
        rig.intoResistor(ohms);
        double watts = unmatchedCurrent == 0 ? PEAK : ohms * unmatchedCurrent * unmatchedCurrent;
        assertPower(type, watts, watts, 0);
        assertFalse(Figures.of(rig.result()).containsKey("battery_ah"));
    }

    @Test
    void severalArraysAndLoadsShareABattery() {
        Totals totals =
                rig.converters("direct", "buck").load(0.1, 0, 0).load(0.1, 0, 0).totals();

        assertRelative(PEAK + 13.8 * AT_13_8_V, totals.deliveredWh(), 1e-10);
        assertRelative(2 * 13.8 * 1.38, totals.loadWh(), 1e-10);
        assertRelative(PEAK / 13.8 + AT_13_8_V - 2 * 1.38, totals.batteryAh(), 1e-10);
    }

    @Test
    void aBoostsDiodeConductsWhateverItsLimitAndTheRunSaysSo() {
        rig.converters("boost max_current=1");
        assertRelative(13.8 * AT_13_8_V, rig.totals().deliveredWh(), 1e-9);
        assertSays(rig.warnings().get(0), "Circuit \"rig\"", "more than its current limit");
    }
}
