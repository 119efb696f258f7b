package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Day;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Edits;

/** Designs in which two features meet, each with what must hold there. */
@Timeout(60)
class CasesTest {
    private static Design design(String name, String... changes) {
        return Runs.changed(
                DesignFile.load(inRepository("bundles/org.kneepoint.assembly/test/cases/" + name + ".kpd")), changes);
    }

    @Test
    void aShadedPanelWhoseShuntGrowsInTheDarkWakesEachMorning() {
        List<Day> days =
                Runs.result(design("shade-dead-after-night")).circuits().get(1).days();

        assertEquals(3, days.size());
        days.forEach(day -> assertRelative(570, day.totals().deliveredWh(), 0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"averaged", "switched"})
    void aShadedArrayRunsIntoDarknessWithItsCapacitor(String fidelity) {
        Totals steady = Runs.firstTotals(design("shade-dark-averaged-switched", "simulation.fidelity=tracking"));
        Totals dynamic = Runs.firstTotals(design("shade-dark-averaged-switched", "simulation.fidelity=" + fidelity));

        // They differ by the first milliseconds of 40, in which the capacitor fills.
        assertRelative(steady.deliveredWh(), dynamic.deliveredWh(), 0.05);
    }

    @Test
    void anHourOfShadeOnAPanelWithNoShuntCostsALittle() {
        double delivered = Runs.firstTotals(design("engineering-shade-nan")).deliveredWh();
        double unshaded = Runs.firstTotals(design("engineering-shade-nan", "*.panel.shade="))
                .deliveredWh();

        assertTrue(delivered > 690 && delivered < 703 && delivered < unshaded, delivered + " of " + unshaded);
    }

    @Test
    void anIdleEventChangesNoLossAtACurrentLimit() {
        Design design = design(
                "idle-event",
                "buck.converter.max_current=2",
                "buck.converter.inductor_resistance=0.2",
                "buck.converter.diode_drop=0.5");
        Totals with = Runs.result(design).circuits().get(1).totals();
        Edits.delete(design.getEvents());
        Totals without = Runs.result(design).circuits().get(1).totals();

        Stream.of(Loss.values())
                .forEach(loss -> assertEquals(without.lossWh(loss), with.lossWh(loss), 1e-6, loss.key()));
        assertTrue(with.lossWh(Loss.CONVERTER) > 5 && with.lossWh(Loss.CURTAILED) > 100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "tracking"})
    void aBoostsDiodeConductsPastItsLimitInFrost(String fidelity) {
        RunResult run = Runs.result(design("boost-cold-voc", "simulation.fidelity=" + fidelity));

        assertEquals(430, run.circuits().get(1).totals().deliveredWh(), 0.5);
        assertSays(String.join("\n", run.warnings()), "Circuit \"limit\"", "diode conducted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ideal", "tracking"})
    void aLoadThatNoBatteryCouldHoldIsCutOff(String fidelity) {
        Totals totals = Runs.firstTotals(design("energy-from-nothing", "simulation.fidelity=" + fidelity));

        assertEquals(24, totals.inHours(Account.UNSERVED_SECONDS), 1e-3);
        assertEquals(0, totals.loadWh(), 1e-6);
        assertTrue(totals.deliveredWh() < 1);
    }

    /** Of the four codes, only 3/4 comes near the peak: {@code 0.75 Vin = 12.8 + 0.25 * 0.4 + 0.041 I}, at about 1.4 A. */
    @ParameterizedTest
    @ValueSource(strings = {"tracking", "averaged"})
    void twoBitsOfPwmHoldOneVoltage(String fidelity) {
        Design design = design("pwm-bits-ignored", "simulation.fidelity=" + fidelity, "simulation.duration=8");
        Trace trace = Runs.traced(design).circuits().get(1).trace().orElseThrow();

        assertEquals(0.75, Runs.mean(trace, Signal.DUTY, 7, 8), 1e-3);
        assertEquals(17.28, Runs.mean(trace, Signal.V_IN, 7, 8), 0.03);
    }
}
