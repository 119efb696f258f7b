package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.kneepoint.engine.result.Meters;
import org.kneepoint.engine.result.Reading;
import org.kneepoint.engine.result.RunResult;

class MetersTest {
    @Test
    void aCursorReadsTheSameWhereverItCameFrom() {
        RunResult run = Runs.traced(Runs.design(
                "van",
                "simulation.settle=no",
                "simulation.years=",
                "simulation.duration=9 d",
                "*.panel.shade=[10:00-12:30] 1/A1=0.2"));
        Meters kept = new Meters(run);
        Set<Map<String, Reading>> seen = new HashSet<>();
        new Random(1).doubles(60, 0, 9 * 86_400).forEach(seconds -> {
            assertEquals(new Meters(run).at(seconds), kept.at(seconds), "At " + seconds + " s");
            seen.add(kept.at(seconds));
        });
        assertTrue(seen.size() > 30, seen.size() + " readings differed");
    }
}
