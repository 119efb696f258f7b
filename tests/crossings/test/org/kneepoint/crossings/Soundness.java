package org.kneepoint.crossings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.kneepoint.api.power.Storage;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Balance;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.Totals;

/** The rules that one run can break alone. A refusal, or a run that fails its own audit, breaks the first. */
final class Soundness {
    /** A tenth of what a run lets pass in its own audit. */
    private static final double BALANCE = 1e-5;

    /** The bus's voltage is sought for several converters with inductors and capacitors at once. */
    private static final double LAGGED_BALANCE = 1e-4;

    private Soundness() {}

    static boolean finite(Bench bench) {
        CircuitResult result = bench.asDrawn();
        Totals totals = result.totals();
        Figures.of(result).forEach((key, figure) -> {
            boolean undefined = key.equals("matching_efficiency") && totals.availableWh() == 0;
            assertTrue(
                    undefined || !(figure instanceof Double number) || Double.isFinite(number), key + " is " + figure);
        });
        double slack = 1e-5 * totals.availableWh() + least(result);
        for (Loss loss : Loss.values()) {
            assertTrue(loss == Loss.STORED || totals.lossWh(loss) >= -slack, loss.key() + " is " + totals.lossWh(loss));
        }
        assertTrue(
                totals.loadWh() >= -slack && totals.inHours(Account.BATTERY_LOSS) >= -slack,
                "A load or the battery gave energy.");
        return true;
    }

    /** Returns the watt-hours below which a circuit's figures are only roundings. */
    static double least(CircuitResult result) {
        return 1e-7 * result.circuit().ratedPower() * result.totals().seconds() / 3600;
    }

    static boolean balanced(Bench bench) {
        CircuitResult result = bench.asDrawn();
        CircuitPlant circuit = result.circuit();
        boolean lagged = result.fidelity().isDynamic() && circuit.feeds().size() > 1;
        for (Balance balance : Balance.values()) {
            assertEquals(
                    0,
                    balance.error(result.totals(), circuit.ratedPower()),
                    lagged && balance == Balance.BUS ? LAGGED_BALANCE : BALANCE,
                    balance.name());
        }
        circuit.storage().ifPresent(storage -> storedIsWhatTheChargeShows(storage, result));
        return true;
    }

    /** The energy in a battery is a function of its charge alone, whatever way it came there. */
    private static void storedIsWhatTheChargeShows(Storage storage, CircuitResult result) {
        double from = storage.initialCharge();
        double width = (result.ending().battery().orElseThrow().charge() - from) / 1000;
        double gained = IntStream.range(0, 1000)
                        .mapToDouble(i -> storage.restVoltage(from + (i + 0.5) * width))
                        .sum()
                * width
                * storage.capacity();
        // A step holds the rest voltage over up to a hundredth of the capacity, on the way up and on the way down.
        double dip = from - result.ending().battery().orElseThrow().lowestCharge();
        double moved = Math.max(Math.abs(gained), dip * storage.capacity() * storage.restVoltage(from))
                + result.totals().loadWh()
                + Math.abs(result.totals().deliveredWh())
                + result.totals().inHours(Account.CONTROLLER);
        // Below empty, which the reported charge does not show, a battery has half a percent more to give.
        double hidden = result.ending().battery().orElseThrow().charge() == 0
                ? 0.006 * storage.capacity() * storage.restVoltage(0)
                : 0;
        assertEquals(
                gained,
                result.totals().inHours(Account.BATTERY_STORED),
                5e-3 * moved + hidden + least(result),
                "Stored in the battery");
    }
}
