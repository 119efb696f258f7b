package org.kneepoint.assembly;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Designs;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.network.IvCurve;

/** The circuits of the shading example in full sun. Their peaks are from {@code tests/references/shading.py}. */
class ShadedRunsTest {
    private static Design lit(String span, String... changes) {
        return Runs.changed(
                Runs.design(
                        "shading",
                        "weather.type=steps",
                        "weather.step=1 d",
                        "weather.points=0: 1000; " + span + ": 1000"),
                changes);
    }

    /** Under steady sun a buck converter holds the highest peak: 278.459 W in the open, 181.394 W with one cell shaded. */
    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            [08:15-09:45] A10=0.2                             ~ 3
            [23:00-01:00] A10=0.2                             ~ 4
            [90 min-2 h] A10=0.2                              ~ 0.5
            [0-60 min] A10=0.5 | [0-1 h] A10=0.4              ~ 1
            A10=0; A10=1 | [25 h-27 h] A10=0.2                ~ 2
            """)
    void shadeComesAndGoesEvenWithinAStep(String shade, double hours) {
        assertRelative(
                (48 - hours) * 278.459 + hours * 181.394,
                Runs.firstTotals(lit("48 h", "uniform.panel.shade=" + shade)).harvestedWh(),
                3e-6);
    }

    @Test
    void aConverterThatCannotReachTheHighestPeakTakesTheNext() {
        Totals steps = Runs.result(lit("1 h", "*.battery.voltage=28"))
                .circuits()
                .get(2)
                .totals();

        assertRelative(117.218, steps.availableWh(), 1e-5);
        assertRelative(92.914, steps.harvestedWh(), 1e-5);
    }

    @Test
    void aClimberOnTheLowerHillLosesTheDifferenceAsWrongPeak() {
        Design design = lit("600", "simulation.fidelity=tracking");
        Circuit oneCell = design.getCircuits().get(1);
        Component tracker = Edits.addComponent(oneCell, Kind.TRACKER, "perturb-observe", Runs.DECLARATIONS);
        Edits.connect(
                new Terminal(tracker, Port.TRACKER_CONTROL),
                new Terminal(oneCell.getConverters().get(0), Port.CONVERTER_CONTROL));

        assertRelative(
                (181.394 - 78.448) / 6,
                Runs.result(design).circuits().get(1).totals().lossWh(Loss.WRONG_PEAK),
                1e-3);
        tracker.setType("kneepoint");
        assertTrue(Runs.result(design).circuits().get(1).totals().matchingEfficiency() > 0.995);
    }

    /** Whatever the model and the wiring, power on the curve never beats its highest peak, and shade never adds any. */
    @ParameterizedTest
    @ValueSource(strings = {"walker", "kiranmayi", "engineering", "desoto", "pvsyst", "two-diode"})
    void randomShadeOnEveryModelGivesASoundCurve(String model) {
        Random random = new Random(model.hashCode());
        Declarations declarations = new Declarations(Catalog.onClassPath());
        for (int round = 0; round < 100; round++) {
            Design design = Designs.create("d");
            Component panel = Edits.addComponent(Edits.addCircuit(design, "c"), Kind.PANEL, model, declarations);
            int modules = 2 * (1 + round % 2);
            Map.of(
                            "substrings",
                            "2",
                            "series",
                            "2",
                            "parallel",
                            "" + modules / 2,
                            "cell_cut",
                            random.nextInt(3) == 0 ? "half-cut" : "full",
                            "bypass",
                            random.nextInt(5) == 0 ? "no" : "yes",
                            "substring_wiring",
                            random.nextInt(5) == 0 ? "parallel" : "series")
                    .forEach((id, value) -> Edits.set(panel, id, value));
            SolarArray.Light sun =
                    new SolarArray.Light(Math.pow(10, random.nextDouble(-1, 3.1)), array -> 40, period -> true);
            double open = new Assembly(design, declarations.catalog())
                    .arrays()
                    .get(0)
                    .array()
                    .curve(sun)
                    .keyPoints()
                    .pMp();
            Edits.set(
                    panel,
                    "shade",
                    IntStream.range(0, 4)
                            .mapToObj(i -> "%d/%c%d=%s"
                                    .formatted(
                                            random.nextInt(modules) + 1,
                                            'A' + random.nextInt(4),
                                            1 + random.nextInt(9),
                                            random.nextInt(5) / 5d))
                            .collect(Collectors.joining(";")));
            IvCurve curve = new Assembly(design, declarations.catalog())
                    .arrays()
                    .get(0)
                    .array()
                    .curve(sun);
            KeyPoints ends = curve.keyPoints();
            double scanned = IntStream.range(1, 100)
                    .mapToDouble(i -> ends.vOc() * i / 100)
                    .map(v -> v * curve.current(v))
                    .max()
                    .orElseThrow();
            assertTrue(
                    scanned <= ends.pMp() * (1 + 1e-7) + 1e-9 * open
                            && ends.pMp() <= Math.min(open, 1.05 * scanned + 1e-9 * open),
                    Parts.values(panel) + " " + ends + " " + scanned + " " + sun);
        }
    }
}
