package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.TestFiles.inRepository;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Clipping;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.network.IvCurve;

class ShadeTest {
    private static final String SHADING = inRepository("examples/shading.kpd").toString();

    @TempDir
    Path folder;

    /** Volts and watts from ngspice and scipy, which agree within 0.01 %. */
    @ParameterizedTest
    @CsvSource({
        "0, uniform, 32.772 278.459",
        "1, one-cell, 21.374 181.394 28.771 78.448",
        "2, steps, 9.978 84.344 22.483 117.218 35.603 92.914",
        "3, bottom-row, 38.061 66.541",
        "4, half-cut-row, 33.014 169.468",
        "5, half-cut-cell, 21.374 181.394 34.885 188.932",
        "6, string, 64.123 544.181 106.426 466.013"
    })
    void findsEveryPeak(int index, String name, String expected) {
        JsonObject curve = json("curves", "curve", SHADING).get(index);
        assertEquals(name, curve.get("name").getAsString());
        double[] wanted =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        JsonArray peaks = curve.getAsJsonArray("peaks");
        assertEquals(wanted.length / 2, peaks.size());
        for (int i = 0; i < wanted.length; i++) {
            assertRelative(wanted[i], number(peaks.get(i / 2).getAsJsonObject(), i % 2 == 0 ? "v" : "p"), 5e-5);
        }
    }

    @Test
    void namesTheDiodesThatConductAndTheHottestCell() {
        List<JsonObject> curves = json("curves", "curve", SHADING);
        assertEquals("[\"panel substring 1\"]", curves.get(1).get("bypassing").toString());
        assertEquals(
                "panel A10",
                curves.get(1).getAsJsonObject("hottest_cell").get("name").getAsString());
        assertEquals(3, curves.get(6).getAsJsonArray("bypassing").size());
        assertFalse(curves.get(0).has("hottest_cell"));
    }

    @Test
    void warmCellsAreAWarmPanel() {
        JsonObject warm = json("curves", "curve", MSX60, "--set", "*.panel.shade=*=50%@25")
                .get(0);
        JsonObject even = json("curves", "curve", MSX60, "--irradiance", "500", "--temperature", "50")
                .get(0);
        assertRelative(number(even, "p_mp"), number(warm, "p_mp"), 2e-9);
    }

    @Test
    void withNoBypassDiodeADarkCellStopsTheStringUnlessItBreaksDown() {
        List<String> dark = List.of(
                "curve",
                SHADING,
                "--set=uniform.panel.shade=A1=0",
                "--set=uniform.panel.bypass=no",
                "--set=uniform.panel.resistance_shunt=60k");
        assertTrue(number(json("curves", dark.toArray()).get(0), "p_mp") < 0.5);
        JsonObject broken = json(
                        "curves",
                        Stream.concat(
                                        dark.stream(),
                                        Stream.of(
                                                "--set=uniform.panel.breakdown=yes",
                                                "--set=uniform.panel.breakdown_voltage=-10"))
                                .toArray())
                .get(0);
        assertEquals(-10, -number(broken, "hottest_cell.p") / number(broken, "i_mp"), 0.4);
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
    void shadeComesAndGoesEvenWithinAStep(String shade, double hours) throws IOException {
        Path weather = Files.writeString(folder.resolve("w.csv"), "time (h),irradiance\n0,1000\n24,1000\n");
        JsonObject result = json(
                        "circuits", "run", SHADING, "--weather", weather, "--set", "uniform.panel.shade=" + shade)
                .get(0);
        assertRelative((48 - hours) * 278.459 + hours * 181.394, number(result, "harvested_wh"), 3e-6);
    }

    @Test
    void curveCountsTimedShadeOnlyAtItsTime() {
        List<JsonObject> curves = json(
                "curves", "curve", SHADING, "--set", "uniform.panel.shade=[08:00-10:00] A10=0.2", "--time", "7h,9h");
        assertRelative(278.459, number(curves.get(0), "p_mp"), 5e-6);
        assertRelative(181.394, number(curves.get(1), "p_mp"), 5e-6);
    }

    @Test
    void aConverterThatCannotReachTheHighestPeakTakesTheNext() throws IOException {
        Path weather = Files.writeString(folder.resolve("w.csv"), "time (min),irradiance\n0,1000\n30,1000\n");
        JsonObject steps = json("circuits", "run", SHADING, "--weather", weather, "--set", "*.battery.voltage=28")
                .get(2);
        assertRelative(117.218, number(steps, "available_wh"), 1e-5);
        assertRelative(92.914, number(steps, "harvested_wh"), 1e-5);
    }

    /** Whatever the model and the wiring, power on the curve never beats its highest peak, and shade never adds any. */
    @ParameterizedTest
    @ValueSource(strings = {"walker", "kiranmayi", "engineering", "desoto", "pvsyst", "two-diode"})
    void randomShadeOnEveryModelGivesASoundCurve(String model) {
        Random random = new Random(model.hashCode());
        Declarations declarations = new Declarations(Catalog.onClassPath());
        for (int round = 0; round < 100; round++) {
            Design design = DesignFile.create("d");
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

    @Test
    void unlikePanelsWiredInSeriesAreTheShadedString() {
        Design design = DesignFile.load(Path.of(SHADING));
        Circuit circuit = design.getCircuits().get(0);
        Component pair = circuit.getPanels().get(0);
        Component weak = Clipping.of(design, List.of(pair)).pasteInto(circuit).get(0);
        Edits.set(pair, "series", "2");
        Edits.set(weak, "photocurrent", "4.5");
        Edits.connect(new Terminal(weak, Port.PANEL_PLUS), new Terminal(pair, Port.PANEL_MINUS));
        DesignFile.save(design, folder.resolve("d.kpd"));
        JsonObject curve = json("curves", "curve", folder.resolve("d.kpd")).get(0);
        assertRelative(544.181, number(curve, "p_mp"), 5e-6);
        assertRelative(466.013, number(curve.getAsJsonArray("peaks").get(1).getAsJsonObject(), "p"), 5e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            G1=0.5              ~ outside the array, which has 1 panel of cells A1 to F10
            2/*=0.5             ~ outside the array
            A1                  ~ is not a patch
            A1=20               ~ Light is 20, but it must be from 0 to 2
            [8-10:00] A1=0.2    ~ is not a period
            [2 h-1 h] A1=0.2    ~ must end after it begins
            """)
    void explainsBadShade(String shade, String message) {
        run("curve", SHADING, "--set", "uniform.panel.shade=" + shade)
                .assertRefused("Circuit \"uniform\", panel: Shade", message);
    }
}
