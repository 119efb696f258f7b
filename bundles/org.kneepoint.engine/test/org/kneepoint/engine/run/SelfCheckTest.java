package org.kneepoint.engine.run;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.Rig;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Ledger;

/** A run must notice that its own figures are wrong, and say what a user would not expect. */
class SelfCheckTest {
    private static final double DAY = 86_400;

    /** Has no curve at half sun, as a fault in a solver would leave it. */
    private record Faulty(Panel sound) implements Panel {
        @Override
        public int cells() {
            return sound.cells();
        }

        @Override
        public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
            sound.addDiode(irradiance, temperature, batch);
            if (irradiance == 500) {
                batch.photocurrent()[batch.size() - 1] = Double.NaN;
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatIsNoNumberEndsTheRunAndNoTrackerIsBlamed(Fidelity fidelity) {
        for (String shade : List.of("", "A1=0.7", "A1=0")) {
            Rig rig = new Rig(fidelity)
                    .panel(Faulty::new)
                    .shade(shade)
                    .tracker("perturb-observe", 0.001)
                    .light(0.01, 1000, 0.01, 500, 0.01, 1000);
            String message =
                    assertThrows(SimulationException.class, rig::result, shade).getMessage();
            assertSays(message, "Kneepoint failed", "Circuit \"rig\"");
            assertFalse(message.contains("tracker"), message);
        }
    }

    /** Sound accounts of 100 J, of which one at a time is then a hundredth too large. */
    @ParameterizedTest
    @CsvSource({"HARVESTED, the arrays", "DISSIPATED, the converters", "LOAD, the bus", "BATTERY_STORED, the battery"})
    void aBrokenBalanceEndsTheRunAndIsPlaced(Account wrong, String place) {
        CircuitPlant circuit = new Rig(Fidelity.IDEAL).plant().circuits().get(0);
        Ledger ledger = new Ledger(Rig.steps(1, 1000));
        double[] accounts = ledger.accountsAt(0);
        Ledger.addLight(accounts, 1000, 0, 1);
        Map.of(
                        Account.AVAILABLE,
                        100,
                        Account.HARVESTED,
                        100,
                        Account.DELIVERED,
                        90,
                        Account.CONVERTER,
                        10,
                        Account.DISSIPATED,
                        10,
                        Account.LOAD,
                        40,
                        Account.BATTERY,
                        50,
                        Account.BATTERY_LOSS,
                        5,
                        Account.BATTERY_STORED,
                        45)
                .forEach((account, joules) -> accounts[account.ordinal()] = joules);
        Executable audit =
                () -> CircuitResult.audited(circuit, Fidelity.IDEAL, ledger.days(), Ending.NONE, Optional.empty());
        assertDoesNotThrow(audit);

        accounts[wrong.ordinal()] *= 1.01;

        assertSays(assertThrows(SimulationException.class, audit).getMessage(), "out of balance", place);
    }

    @Test
    void aDayOfUnderHalfIsNamed() {
        Rig rig = new Rig(Fidelity.TRACKING)
                .light(3 * DAY, 1000)
                .script((sample, command) ->
                        command.holdVoltage(sample.time() > DAY && sample.time() < 2 * DAY ? 20.5 : 17))
                .board(60, false, Optional.empty(), OptionalInt.empty());
        assertEquals(1, rig.warnings().size());
        assertSays(rig.warnings().get(0), "Circuit \"rig\"", "day 2", "under half", "ripple and drift");
    }

    @Test
    void whatALimitAChargerOrTheBusExplainsIsNoWarning() {
        UnaryOperator<Rig> poor = rig -> {
            rig.light(3600, 1000).tracker("perturb-observe", 1);
            assertTrue(rig.totals().matchingEfficiency() < 0.5);
            return rig;
        };
        assertEquals(
                List.of(),
                poor.apply(new Rig(Fidelity.TRACKING).converters("buck max_current=1"))
                        .warnings());
        assertEquals(
                List.of(),
                poor.apply(new Rig(Fidelity.TRACKING).battery("lifepo4 capacity=10 initial_charge=1"))
                        .warnings());
        assertEquals(
                List.of(),
                poor.apply(new Rig(Fidelity.TRACKING).battery("fixed-voltage voltage=20.5"))
                        .warnings());
    }
}
