package org.kneepoint.engine.result;

import java.util.List;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.plant.CircuitPlant;

/** A run's check of itself. What fails it is never reported as a result. */
public final class Audit {
    /** The share of a day's energy that a {@link Balance} may miss. It is far above any solver's error. */
    private static final double TOLERANCE = 1e-4;

    /** The same for a bus whose voltage is sought for several converters at once, where a kink can leave it unfound. */
    private static final double LAGGED_TOLERANCE = 1e-2;

    private Audit() {}

    /** Throws a {@link SimulationException} unless a day's accounts are all finite, some seconds into a run. */
    public static void requireNumbers(double[] accounts, double elapsed) {
        double sum = 0;
        for (double account : accounts) {
            sum += account;
        }
        if (!Double.isFinite(sum)) {
            throw noNumber(elapsed);
        }
    }

    /** Returns the failure of a run that met what is no number. */
    public static SimulationException noNumber(double elapsed) {
        return new SimulationException(
                "A voltage or a current was no number by " + Quantities.format(elapsed, 12, "s") + " into the run.");
    }

    /** Throws a {@link SimulationException} unless energy is conserved everywhere on each day. */
    public static void requireBalance(CircuitPlant circuit, Fidelity fidelity, List<Day> days) {
        double ratedPower = circuit.ratedPower();
        boolean lagged = fidelity.isDynamic() && circuit.feeds().size() > 1;
        for (Balance balance : Balance.values()) {
            double tolerance = lagged && balance == Balance.BUS ? LAGGED_TOLERANCE : TOLERANCE;
            for (Day day : days) {
                Totals totals = day.totals();
                boolean plainlyRight =
                        Math.abs(balance.missing(totals)) <= tolerance * Math.abs(totals.get(Account.DELIVERED));
                if (!plainlyRight && !(Math.abs(balance.error(totals, ratedPower)) <= tolerance)) {
                    throw new SimulationException("On %s the energy of %s is out of balance by %s."
                            .formatted(
                                    day.label(),
                                    balance.place(),
                                    Quantities.format(Math.abs(balance.missing(totals)) / 3600, 3, "Wh")));
                }
            }
        }
    }
}
