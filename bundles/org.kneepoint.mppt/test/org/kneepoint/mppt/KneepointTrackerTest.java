package org.kneepoint.mppt;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;

class KneepointTrackerTest {
    private static final Installation ARRAY = new Installation(21, 3.8, 1.1, 0.1, false, 1);

    private final Sample sample = new Sample();
    private final Command command = new Command();

    private static Tracker tracker(Map<String, String> typed) {
        KneepointModel model = new KneepointModel();
        return model.create(Settings.of(model.parameters(), typed), ARRAY);
    }

    /** In 1,500 s of steady sun there is one search at the start, and one after each interval. */
    @ParameterizedTest
    @CsvSource({", 3", "200, 8", "2000, 1"})
    void itSearchesOnceInEachInterval(String interval, int expected) {
        Tracker tracker = tracker(interval == null ? Map.of() : Map.of("interval", interval));
        int searches = 0;
        int lastProbe = -100;
        for (int i = 1; i <= 15_000; i++) {
            double voltage = command.kind() == Command.Kind.VOLTAGE ? Math.min(21, command.value()) : 21;
            sample.setInput(0.1 * i, voltage, -3.8 * Math.expm1((voltage - 21) / 1.1));
            tracker.step(sample, command);
            if (command.isProbing()) {
                searches += i - lastProbe > 50 ? 1 : 0;
                lastProbe = i;
            }
        }

        assertEquals(expected, searches);
    }

    /** A processor takes many times as long over those. */
    @Test
    void exactReadingsNeverLeaveASubnormalScatter() {
        Scatter scatter = new Scatter(ARRAY);
        double[] targets = {17.1, 16.9, 17.1, 16.9};
        double[] amperes = {3.5, 3.54, 3.5, 3.54};
        scatter.take(targets, new double[] {17.2, 16.9, 17.1, 16.9}, amperes);
        for (int round = 0; round < 10_000; round++) {
            scatter.take(targets, targets, amperes);
        }

        assertTrue(scatter.voltage() >= Double.MIN_NORMAL && scatter.voltage() < 1e-20);
    }

    /** Probes beyond the open circuit of so dim a panel read no current. */
    @Test
    void anEvenlyLitCurveShowsNoStepWhereverItsOpenCircuitIs() {
        for (double vOc = 14; vOc < 21; vOc += 0.01) {
            double start = 0.82 * vOc;
            PeakSearch search = new PeakSearch(0.0038);
            search.aim(true, 0.035, 0);
            search.begin(start, -0.04 * Math.expm1((start - vOc) / 1.1), 4.2, 20);
            for (double probe = search.next(); probe > 0; probe = search.next()) {
                double voltage = Math.min(probe, vOc);
                search.take(voltage, -0.04 * Math.expm1((voltage - vOc) / 1.1), 0);
            }

            assertFalse(search.sawStep(), vOc + " V");
        }
    }

    @Test
    void sensorsThatReadNonsenseNeverMakeItCommandAny() {
        for (int seed = 1; seed <= 200; seed++) {
            Tracker tracker = tracker(Map.of());
            SplittableRandom random = new SplittableRandom(seed);
            double voltage = 21;
            double current = 0;
            double share = random.nextDouble(0.02, 1);
            for (int i = 1; i <= 5_000; i++) {
                voltage += share * (random.nextDouble(-1, 26) - voltage);
                current += share * (random.nextDouble(-0.5, 4.7) * (seed % 2 == 0 ? 1 : 0.01) - current);
                sample.setInput(0.1 * i, voltage, current);
                tracker.step(sample, command);

                assertTrue(command.value() >= 0 && command.value() < 10 * ARRAY.vOc(), "seed " + seed);
            }
        }
    }
}
