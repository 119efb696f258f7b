package org.kneepoint.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.analysis.curves.Curve;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Component;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Clipping;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;

class CurveTest {
    private static Curve curve(Design design, int index, double irradiance, double celsius) {
        Assembly assembly = new Assembly(design, Examples.CATALOG);
        return Curve.at(assembly.arrays().get(index).array(), irradiance, celsius, assembly.solver());
    }

    private static void assertPeaks(String expected, Curve curve) {
        double[] wanted =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        assertEquals(wanted.length / 2, curve.peaks().size());
        for (int i = 0; i < wanted.length; i += 2) {
            assertRelative(wanted[i], curve.peaks().get(i / 2).voltage(), 5e-5);
            assertRelative(wanted[i + 1], curve.peaks().get(i / 2).power(), 5e-5);
        }
    }

    /** Volts and watts, which {@code tests/references/shading.py} computes. */
    @ParameterizedTest
    @CsvSource({
        "0, 32.772 278.459",
        "1, 21.374 181.394 28.771 78.448",
        "2, 9.978 84.344 22.483 117.218 35.603 92.914",
        "3, 38.061 66.541",
        "4, 33.014 169.468",
        "5, 21.374 181.394 34.885 188.932",
        "6, 64.123 544.181 106.426 466.013"
    })
    void findsEveryPeak(int circuit, String expected) {
        assertPeaks(expected, curve(Examples.changed("shading"), circuit, 1000, 25));
    }

    @Test
    void unlikePanelsWiredInSeriesAreTheShadedString() {
        Design design = Examples.changed("shading");
        Circuit circuit = design.getCircuits().get(0);
        Component pair = circuit.getPanels().get(0);
        Component weak = Clipping.of(design, List.of(pair)).pasteInto(circuit).get(0);
        Edits.set(pair, "series", "2");
        Edits.set(weak, "photocurrent", "4.5");
        Edits.connect(new Terminal(weak, Port.PANEL_PLUS), new Terminal(pair, Port.PANEL_MINUS));

        assertPeaks("64.123 544.181 106.426 466.013", curve(design, 0, 1000, 25));
    }

    @Test
    void warmCellsAreAWarmPanel() {
        Curve warm = curve(Examples.changed("msx60-battery", "*.panel.shade=*=50%@25"), 0, 1000, 25);
        Curve even = curve(Examples.changed("msx60-battery"), 0, 500, 50);

        assertRelative(even.keyPoints().pMp(), warm.keyPoints().pMp(), 2e-9);
    }

    @Test
    void withNoBypassDiodeADarkCellStopsTheStringUnlessItBreaksDown() {
        Design design = Examples.changed(
                "shading", "uniform.panel.shade=A1=0", "uniform.panel.bypass=no", "uniform.panel.resistance_shunt=60k");
        assertTrue(curve(design, 0, 1000, 25).keyPoints().pMp() < 0.5);

        Component panel = design.getCircuits().get(0).getPanels().get(0);
        Edits.set(panel, "breakdown", "yes");
        Edits.set(panel, "breakdown_voltage", "-10");
        Curve broken = curve(design, 0, 1000, 25);
        assertEquals(10, broken.stress().hottestWatts() / broken.keyPoints().iMp(), 0.4);
    }
}
