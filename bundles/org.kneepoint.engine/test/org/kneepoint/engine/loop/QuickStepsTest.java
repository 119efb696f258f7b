package org.kneepoint.engine.loop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kneepoint.api.Progress;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.engine.Rig;
import org.kneepoint.engine.plant.Changes;
import org.kneepoint.engine.plant.Events;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.strings.array.Shade;

/** Holds the steps that are interpolated or added up to those that are each solved whole. */
class QuickStepsTest {
    private static final int DESIGNS = Integer.getInteger("designs", 60);
    private static final double SECONDS = 1200;
    private static final List<Account> ENERGIES = List.of(
            Account.AVAILABLE,
            Account.HARVESTED,
            Account.DELIVERED,
            Account.OUT_OF_REACH,
            Account.WRONG_PEAK,
            Account.RIPPLE_AND_DRIFT,
            Account.PROBING,
            Account.CURTAILED,
            Account.CONVERTER,
            Account.LOAD,
            Account.BATTERY);

    private final SplittableRandom random = new SplittableRandom(3);

    @Test
    void everyEnergyIsWithinOnePartInAHundredThousand() {
        int approximated = 0;
        for (int design = 0; design < DESIGNS; design++) {
            Rig rig = drawn();
            Totals plain = totals(rig, true);
            Totals quick = totals(rig, false);
            for (Account account : ENERGIES) {
                assertEquals(
                        plain.inHours(account),
                        quick.inHours(account),
                        1e-5 * Math.max(plain.availableWh(), plain.inHours(Account.LOAD)),
                        account + " of design " + design + ", with " + plain.availableWh() + " Wh available");
            }
            approximated += Math.abs(plain.harvestedWh() - quick.harvestedWh()) > 1e-11 * plain.availableWh() ? 1 : 0;
        }
        assertTrue(approximated > DESIGNS / 3, "Only " + approximated + " designs took a quick step.");
    }

    @Test
    void theTrackerTakesEveryStepAndReadsTheVoltageThatItAskedFor() {
        int[] steps = {0};
        Rig rig = new Rig(Fidelity.TRACKING)
                .battery("lead-acid capacity=50 initial_charge=0.5")
                .script((sample, command) -> {
                    assertEquals(0.1 * ++steps[0], sample.time(), 1e-9);
                    if (steps[0] > 1) {
                        assertEquals(command.value(), sample.voltage());
                    }
                    command.holdVoltage(17 + 0.1 * Math.sin(steps[0]));
                });
        double quick = totals(rig, false).harvestedWh();
        assertEquals(600, steps[0]);
        steps[0] = 0;
        assertNotEquals(totals(rig, true).harvestedWh(), quick);
    }

    private static Totals totals(Rig rig, boolean plain) {
        Plant plant = rig.plant();
        try (CircuitRun run =
                new CircuitRun(plant.circuits().get(0), rig.weather(), plant.settings(), false, Progress.IGNORED)) {
            (plain ? run.plain() : run).advanceTo(Double.POSITIVE_INFINITY);
            return run.result().totals();
        }
    }

    private <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Rig drawn() {
        double[] light = IntStream.range(0, 12)
                .mapToDouble(i -> i % 2 == 0 ? SECONDS / 6 : 10 * Math.pow(120, Math.sqrt(random.nextDouble())))
                .toArray();
        Rig rig = new Rig(Fidelity.TRACKING)
                .light(light)
                .cellsAt(random.nextDouble(-30, 70))
                .converters(among(List.of("buck", "sepic", "buck-boost", "buck inductor_resistance=0.2 max_duty=0.9")))
                .script(wanderer());
        switch (random.nextInt(4)) {
            case 0 -> rig.intoResistor(random.nextDouble(1, 8));
            case 1 -> rig.load(0, 0, random.nextDouble(30));
            default ->
                rig.battery(among(List.of("lead-acid", "lifepo4")) + " capacity=" + random.nextInt(3, 40)
                                + " initial_charge=" + among(List.of(0.05, 0.5, 0.93)))
                        .load(random.nextDouble(0.1), 0, random.nextDouble(20));
        }
        return switch (random.nextInt(3)) {
            case 0 -> rig;
            case 1 -> rig.shade(shade());
            default -> rig.events(shadow());
        };
    }

    private String shade() {
        return among(List.of("A1", "A1-B3", "A1-B9")) + "=" + random.nextInt(11) / 10d + "; "
                + among(List.of("C1", "C1-D9")) + "=" + random.nextInt(3, 11) / 10d;
    }

    private Events shadow() {
        int fades = among(List.of(1, 3, 20));
        List<Changes.Change<Shade>> changes = IntStream.range(0, fades)
                .mapToObj(i -> new Changes.Change<>(i * SECONDS / fades, SECONDS / fades, Shade.parse(shade())))
                .toList();
        Events none = Events.NONE;
        return new Events(
                none.irradiance(),
                none.temperatures(),
                Map.of("panel", new Changes<>(changes)),
                none.loads(),
                none.mishaps());
    }

    /** It dithers about a point that drifts, and heeds no reading, so it cannot turn a rounding into another path. */
    private Tracker wanderer() {
        boolean byDuty = random.nextInt(4) == 0;
        double centre = byDuty ? random.nextDouble(0.4, 0.85) : random.nextDouble(8, 19);
        double swing = among(List.of(0d, 0.002, 0.01));
        return (sample, command) -> {
            double time = sample.time();
            double value = centre * (1 + 0.1 * Math.sin(time / 150) + swing * Math.sin(17 * time));
            if (Math.sin(time / 3) > 0.999) {
                command.probeVoltage(value / 2);
            } else if (byDuty) {
                command.holdDuty(value);
            } else {
                command.holdVoltage(value);
            }
        };
    }
}
