package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.timeline.Timeline;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.EventParameters;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.strings.live.LiveArray;
import org.kneepoint.strings.network.IvCurve;

/** The in-loop solvers against the whole network, which other tests hold to ngspice and to bisection. */
class LiveArrayTest {
    private static final Catalog CATALOG = Catalog.onClassPath();

    private static Plant randomPlant(SplittableRandom random, boolean shaded) {
        Design design = DesignFile.load(inRepository("examples/converters.kpd"));
        design.getCircuits().subList(1, 4).clear();
        SettingPaths paths = new SettingPaths(design, new Declarations(CATALOG));
        Map<String, Object> values = new HashMap<>();
        values.put("substrings", List.of(1, 2, 3).get(random.nextInt(3)));
        values.put("series", random.nextInt(3, 6));
        values.put("resistance_shunt", random.nextInt(3) == 0 ? "inf" : Math.pow(10, random.nextDouble(1.2, 4)));
        values.put("resistance_series", random.nextInt(4) == 0 ? 0 : random.nextDouble(1.2));
        values.put("saturation_current", Math.pow(10, random.nextDouble(-11, -5)));
        values.put("bypass", random.nextInt(6) == 0 ? "no" : "yes");
        values.put("cell_cut", random.nextInt(8) == 0 ? "half-cut" : "full");
        values.forEach((id, value) -> paths.set("*.panel." + id, value.toString()));
        Map<Parameter, Object> ramps = new LinkedHashMap<>();
        ramps.put(EventParameters.IRRADIANCE, Math.pow(10, random.nextDouble(-1, 3.2)));
        if (random.nextBoolean()) {
            ramps.put(EventParameters.TEMPERATURE, random.nextDouble(-30, 80));
        }
        if (shaded) {
            paths.set("*.panel.shade", patches(random));
            ramps.put(EventParameters.SHADE, patches(random));
        }
        ramps.forEach((value, target) -> {
            var event = Edits.addEvent(design, value, "0");
            Edits.set(event, "ramp", "10");
            Edits.set(event, value.id(), target.toString());
        });
        return new Assembly(design, CATALOG).plant();
    }

    private static String patches(SplittableRandom random) {
        return IntStream.range(0, random.nextInt(1, 5))
                .mapToObj(i -> random.nextInt(1, 4) + "/"
                        + List.of("*", "A1", "A1-C2", "C3").get(random.nextInt(4)) + "=" + random.nextInt(11) / 10d
                        + (random.nextInt(5) == 0 ? "@+20" : ""))
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void followsTheNetworkThroughRampsAndJumps(boolean shaded) {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 150; trial++) {
            CircuitPlant circuit = randomPlant(random, shaded).circuits().get(0);
            Timeline timeline = new Timeline(
                    circuit,
                    new Weather.Builder("").add(0, 10, 1000, 20, Double.NaN).build());
            timeline.next();
            LiveArray array = LiveArray.of(timeline.lighting(0), !shaded);
            array.enterSegment();
            double share = 0;
            for (int step = 0; step < 12; step++) {
                share = step % 3 == 0 ? random.nextDouble() : Math.min(1, share + 0.005);
                array.moveTo(share);
                compare(array, timeline.lighting(0).curveAt(share), random, "trial " + trial + ", step " + step);
            }
        }
    }

    private static void compare(LiveArray array, IvCurve curve, SplittableRandom random, String where) {
        KeyPoints points = curve.keyPoints();
        double amperes = 2e-5 * points.iSc() + 1e-8;
        assertEquals(points.pMp(), array.peakPower(), 2e-6 * points.pMp() + 1e-8, where);
        array.open();
        assertEquals(points.vOc(), array.voltage(), 1e-6 * points.vOc(), where);
        for (int i = 0; i < 6; i++) {
            double volts = random.nextDouble(1.01) * points.vOc();
            array.meet(volts, 0);
            assertEquals(curve.current(volts), array.current(), amperes, where + " at " + volts + " V");
            double power = array.power();
            array.climb();
            assertTrue(array.power() >= power - volts * amperes, where);
            // A bypassed cell in total darkness leaves a tiny hill by the open circuit.
            assertTrue(
                    array.power() < 1e-3 * points.pMp()
                            || curve.peaks().stream()
                                    .anyMatch(peak ->
                                            Math.abs(peak.power() - array.power()) <= 2e-6 * points.pMp() + 1e-8),
                    where + ": " + array.power() + " W at " + array.voltage() + " V is none of " + curve.peaks());
            LoadLine line = new LoadLine(volts * 0.9, Math.pow(10, random.nextDouble(-2, 5)));
            array.feed(line.voltage(), line.resistance());
            assertEquals(curve.meet(line).current(), array.current(), amperes, where + " on " + line);
        }
    }
}
