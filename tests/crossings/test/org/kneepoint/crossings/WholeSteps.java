package org.kneepoint.crossings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.loop.CircuitRun;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Edits;

/** Holds a tracker's quick steps to those that are each solved whole. {@code crossings.whole} is the seconds to run. */
final class WholeSteps {
    private static final double SECONDS = Integer.getInteger("crossings.whole", 200);
    private static final List<Account> ENERGIES = List.of(
            Account.AVAILABLE,
            Account.HARVESTED,
            Account.DELIVERED,
            Account.OUT_OF_REACH,
            Account.WRONG_PEAK,
            Account.CURTAILED,
            Account.LOAD,
            Account.BATTERY);

    private WholeSteps() {}

    /** The tracker holds one voltage, so it cannot turn a rounding into another path. */
    static boolean agree(Bench bench) {
        Design design = bench.variant("simulation.fidelity=" + Fidelity.TRACKING.id(), "simulation.duration=");
        List<Component> trackers = List.copyOf(design.getCircuits().get(0).getTrackers());
        if (trackers.size() != 1 || design.getCircuits().get(0).getConverters().size() != 1) {
            return false;
        }
        trackers.get(0).getSettings().clear();
        trackers.get(0).setType("fixed-voltage");
        Edits.set(trackers.get(0), "period", "0.1");
        Plant plant = bench.plant(design);
        Weather weather = bench.simulator(design, plant).weather();
        try (CircuitRun quick = start(plant, weather);
                CircuitRun plain = start(plant, weather).plain()) {
            quick.advanceTo(SECONDS);
            plain.advanceTo(SECONDS);
            return compare(plain.result(), quick.result());
        }
    }

    private static CircuitRun start(Plant plant, Weather weather) {
        return new CircuitRun(plant.circuits().get(0), weather, plant.settings(), false, Bench.deadline());
    }

    private static boolean compare(CircuitResult plain, CircuitResult quick) {
        for (int day = 0; day < plain.days().size(); day++) {
            Totals expected = plain.days().get(day).totals();
            double size = ENERGIES.stream()
                    .mapToDouble(account -> Math.abs(expected.inHours(account)))
                    .max()
                    .orElseThrow();
            for (Account account : ENERGIES) {
                assertEquals(
                        expected.inHours(account),
                        quick.days().get(day).totals().inHours(account),
                        1e-5 * size + Soundness.least(plain),
                        account + " of " + size + " Wh");
            }
        }
        return plain.totals().harvestedWh() > 0;
    }
}
