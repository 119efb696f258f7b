package org.kneepoint.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertRelative;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.sweep.plan.StudyPlan;
import org.kneepoint.sweep.store.SweepResults;

class SweepRunTest {
    @TempDir
    Path folder;

    private List<SweepResults.Entry> rows(StudyPlan plan, int threads) {
        try (SweepResults results = Studies.run(plan, threads, folder)) {
            return IntStream.range(0, results.rowCount()).mapToObj(results::get).toList();
        }
    }

    @Test
    void theRowsAreTheSameAtAnyThreadCount() {
        StudyPlan plan = Studies.plan(
                Studies.design("variable-step", "simulation.fidelity=tracking", "*.tracker.sensors=noisy"),
                "sampling=monte-carlo samples=20",
                "*.tracker.type=particle-swarm,kneepoint",
                "*.load.resistance=~10%");
        List<SweepResults.Entry> one = rows(plan, 1);

        assertEquals(120, one.stream().distinct().count());
        assertEquals(one, rows(plan, 7));
    }

    @Test
    void aCircuitThatIsRefusedFailsItsOwnRowAlone() {
        List<SweepResults.Entry> rows =
                rows(Studies.plan(Studies.design("msx60-battery"), "", "buck.converter.type=boost,buck"), 2);

        assertEquals(
                List.of(false, true, false, false, false, false),
                rows.stream().map(row -> row.outcome().failed()).toList());
        assertRelative(399.994, rows.get(4).outcome().figure("delivered_wh"), 5e-6);
    }

    /** The example's site is at 40° north, where a plane gets most when it faces south at a little less than that. */
    @Test
    void theOptimiserTunesTwoPathsAtOnce() {
        StudyPlan plan = Studies.plan(
                Studies.design("roof-year"), "sampling=optimise samples=150", "site.tilt=0:90", "site.azimuth=0:360");
        try (SweepResults results = Studies.run(plan, 2, folder)) {
            int best = results.best().orElseThrow();

            assertEquals(36, results.column("site.tilt")[best], 5);
            assertEquals(180, results.column("site.azimuth")[best], 6);
        }
    }
}
