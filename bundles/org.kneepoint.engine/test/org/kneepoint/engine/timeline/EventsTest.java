package org.kneepoint.engine.timeline;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.Rig;
import org.kneepoint.engine.plant.Changes;
import org.kneepoint.engine.plant.Events;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.strings.array.Shade;

/** The powers are from {@code tests/references/panels.py}. */
class EventsTest {
    /** Takes the time, the ramp and the value of each change in turn. */
    private static Changes<Double> changes(double... triples) {
        return new Changes<>(IntStream.range(0, triples.length / 3)
                .mapToObj(i -> new Changes.Change<>(triples[3 * i], triples[3 * i + 1], triples[3 * i + 2]))
                .toList());
    }

    @ParameterizedTest
    @EnumSource(names = {"IDEAL", "TRACKING"})
    void eventsStepAndRampEachQuantity(Fidelity fidelity) {
        Changes<Shade> shades = new Changes<>(
                List.of(new Changes.Change<>(45, 5, Shade.parse("*=0.5")), new Changes.Change<>(55, 0, Shade.NONE)));
        Rig rig = new Rig(fidelity)
                .tracker("kneepoint", 0.1)
                .tracePoints(600)
                .events(new Events(
                        changes(5, 10, 500, 20, 0, 1000),
                        Map.of("panel", changes(25, 10, 75, 40, 0, 25)),
                        Map.of("panel", shades),
                        Map.of()));

        Trace trace = rig.trace();
        double[][] expected = {
            {0, 5, Rig.PEAK},
            {15, 20, 29.7642},
            {29.9, 30.1, 53.9034},
            {35, 40, 47.2315},
            {50, 55, 29.7642},
            {55, 60, Rig.PEAK}
        };
        Stream.of(expected)
                .forEach(row -> assertRelative(row[2], Rig.mean(trace, Signal.P_AVAILABLE, row[0], row[1]), 5e-6));
        assertRelative((1000 * 60 - 500 * 10) / 3.6e6, rig.totals().planeKwhM2(), 1e-12);
        assertTrue(rig.totals().matchingEfficiency() > 0.98);
    }

    @Test
    void aLoadRampsBesideABattery() {
        Rig rig = new Rig(Fidelity.TRACKING)
                .tracker("kneepoint", 0.1)
                .load(0.1, 0, 0)
                .events(new Events(Changes.none(), Map.of(), Map.of(), Map.of("load", changes(20, 20, 3))));
        assertRelative(14.4 * (20 + 2 * 20 + 3 * 20) / 3600, rig.totals().loadWh(), 1e-12);
    }
}
