package org.kneepoint.strings.live;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.diode.solver.ScalarSolver;
import org.kneepoint.diode.solver.VectorSolver;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.SolarArray;

/**
 * Holds each fast path to the plain one, which {@code NetworkTest} holds to ngspice and to bisection. An array is
 * kept through several segments, since what it remembers of a night must not spoil the next morning.
 */
class FastPathTest {
    private static final int ARRAYS = Integer.getInteger("arrays", 300);

    private final SplittableRandom random = new SplittableRandom(5);
    private final RandomArrays draw = new RandomArrays(random);
    private int fastSteps;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsThePlainPathThroughRampsJumpsAndNights(boolean shaded) {
        assertAll(IntStream.range(0, ARRAYS).mapToObj(trial -> () -> followOneArray(shaded)));
        assertTrue(fastSteps > 10 * ARRAYS, "Only " + fastSteps + " steps took a fast path.");
    }

    private void followOneArray(boolean shaded) {
        Lighting lighting = new Lighting(draw.anyArray(), new Line());
        LiveArray fast = LiveArray.of(lighting, !shaded);
        LiveArray plain = new LiveNetwork(lighting);
        for (int segment = 0; segment < 5; segment++) {
            draw.nextSegment(lighting, shaded);
            fast.enterSegment();
            double share = 0;
            for (int step = 0; step < 4; step++) {
                fast.moveTo(share);
                plain.moveTo(share);
                PanelLighting panel = lighting.panels().get(0);
                compare(
                        plain,
                        fast,
                        lighting.array(),
                        "%s from %s to %s by %s at %s W/m² and %s °C"
                                .formatted(
                                        lighting.array(),
                                        panel.before(),
                                        panel.after(),
                                        panel.fade().at(share),
                                        lighting.irradiance().at(share),
                                        panel.temperature().at(share)));
                fastSteps += fast.isSlow() ? 0 : 1;
                share = step == 1 ? Math.min(1, share + 0.005) : step == 2 ? 1 : random.nextDouble();
            }
        }
    }

    @Test
    void soDoesWhatIsRememberedOfANetworkInSteadyLight() {
        int networks = 0;
        for (int trial = 0; trial < ARRAYS; trial++) {
            Lighting lighting = new Lighting(draw.array(), new Line());
            LiveArray fast = LiveArray.of(lighting, false);
            LiveArray plain = new LiveNetwork(lighting);
            draw.nextSegment(lighting, true);
            fast.enterSegment();
            // The second light must not be answered from the first.
            for (double share : new double[] {0, 1}) {
                fast.moveTo(share);
                plain.moveTo(share);
                if (fast.isSlow()) {
                    networks++;
                    assertSameCurve(plain, fast, 1e-9 * lighting.array().ratedPhotocurrent(), "array " + trial);
                }
            }
        }
        assertTrue(networks > ARRAYS / 2, "Only " + networks + " were networks.");
    }

    private void assertSameCurve(LiveArray plain, LiveArray fast, double least, String where) {
        plain.open();
        double open = plain.voltage();
        plain.meet(0, 0);
        double shorted = plain.current();
        for (int i = 0; i < 60; i++) {
            double volts = random.nextDouble(1.05) * open;
            plain.holdAt(volts);
            fast.holdAt(volts);
            assertEquals(plain.current(), fast.current(), 1e-7 * (shorted + Math.abs(plain.current())) + least, where);
        }
    }

    @Test
    void soDoesABlockOfSteps() {
        for (int trial = 0; trial < ARRAYS; trial++) {
            PanelArray array = draw.array();
            Lighting lighting = new Lighting(array, new Line());
            LiveArray plain = new LiveNetwork(lighting);
            DiodeBlock block = new DiodeBlock(array, trial % 2 == 0 ? new ScalarSolver() : new VectorSolver(), 10);
            double[] light = DoubleStream.generate(draw::irradiance).limit(10).toArray();
            double celsius = draw.temperature();
            DoubleStream.of(light).forEach(each -> block.add(each, celsius));
            block.enterSegment();
            lighting.panels().get(0).temperature().set(celsius, celsius);
            for (double each : light) {
                lighting.irradiance().set(each, each);
                plain.moveTo(0);
                block.moveTo(0);
                compare(plain, block, array, "array " + trial + " at " + each + " W/m²");
            }
        }
    }

    private void compare(LiveArray plain, LiveArray fast, SolarArray array, String where) {
        double least = 1e-8 * array.ratedPhotocurrent();
        plain.open();
        fast.open();
        double open = plain.voltage();
        double scale = Math.max(open, 10);
        assertEquals(open, fast.voltage(), 1e-6 * scale, where);
        assertEquals(plain.peakPower(), fast.peakPower(), 5e-6 * plain.peakPower() + least * scale, where);
        plain.meet(0, 0);
        double shorted = plain.current();
        for (int i = 0; i < 5; i++) {
            // A capacitor can hold an array at any voltage, and starts at none.
            double volts = i == 0 ? 0 : random.nextDouble(-0.02, 1.03) * scale;
            plain.expandAt(volts);
            fast.expandAt(volts);
            double amperes = 2e-5 * Math.max(shorted, Math.abs(plain.current())) + least;
            String at = where + " at " + volts + " V";
            assertEquals(plain.current(), fast.current(), amperes, at);
            double step = 1e-3 * scale;
            assertEquals(
                    riseOver(plain, step),
                    riseOver(fast, step),
                    0.2 * Math.abs(riseOver(plain, step)) + amperes,
                    "The slopes of " + at);

            double ohms = Math.pow(10, random.nextDouble(-2, 5));
            assertSameCurrent(
                    plain, fast, each -> each.feed(0.9 * volts, ohms), amperes, at + " behind " + ohms + " Ω");
            if (fast.current() > 0 && fast.voltage() > 0) {
                assertClimbsToAPeak(plain, fast, amperes * scale, at);
            }
        }
    }

    private static double riseOver(LiveArray array, double volts) {
        return volts * (array.slope() + volts * array.bend() / 2);
    }

    private static void assertSameCurrent(
            LiveArray plain, LiveArray fast, Consumer<LiveArray> move, double amperes, String where) {
        move.accept(plain);
        move.accept(fast);
        assertEquals(plain.current(), fast.current(), amperes, where);
    }

    private static void assertClimbsToAPeak(LiveArray plain, LiveArray fast, double watts, String where) {
        double before = fast.voltage() * fast.current();
        fast.climb();
        double top = fast.voltage() * fast.current();
        assertTrue(top >= before - watts, where + ": it climbed from " + before + " W to " + top);
        // A bypassed cell in total darkness leaves a tiny hill by the open circuit, too narrow for the plain path to
        // list.
        List<Double> peaks = new ArrayList<>();
        for (int hill = 0; hill < plain.hills(); hill++) {
            plain.toHill(hill);
            peaks.add(plain.voltage() * plain.current());
        }
        assertTrue(
                top < 1e-2 * plain.peakPower() || peaks.stream().anyMatch(peak -> Math.abs(peak - top) <= watts),
                where + ": " + top + " W is none of " + peaks);
    }
}
