package org.kneepoint.extraction;

import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.ModuleFiles;
import org.kneepoint.extraction.library.PanelLibrary;

class ModulesTest {
    @TempDir
    Path folder;

    /** Power at 1000 W/m² and 25 °C, at 200 W/m², and at 60 °C, from pvlib. */
    @ParameterizedTest
    @CsvSource({
        "ET-M772BH550GL.PAN, 550.62, 107.36, 492.75",
        "CS3W-440MB-AG_MIX_CSI_PRE_V6_84_1500V_2019 UTF-8-BOM.PAN, 440.26, 86.0, 383.75",
        "Jinko_JKM_370M_72.PAN, 371.84, 71.54, 320.58",
        "MeyerBurger_HJT 290.PAN, 290.32, 56.32, 262.2",
        "Sunage_SAM60_270.pan, 270.05, 53.47, 229.69",
        "TrinaSolar_TSM-375DE14A(II)_APP.PAN, 374.82, 72.31, 322.59"
    })
    void panFilesGivePvlibsPower(String name, double atStc, double dim, double hot) {
        PanelData panel = pan(name);

        assertRelative(atStc, Fits.points(panel, 1000, 25).pMp(), 2e-4);
        assertRelative(dim, Fits.points(panel, 200, 25).pMp(), 2e-4);
        assertRelative(hot, Fits.points(panel, 1000, 60).pMp(), 2e-4);
    }

    private static PanelData pan(String name) {
        return ModuleFiles.read(sharedData("pan/" + name), Fits.CATALOG)
                .panels()
                .get(0);
    }

    private static double percentPerKelvin(PanelData panel) {
        return 5
                * (Fits.points(panel, 1000, 45).pMp()
                                / Fits.points(panel, 1000, 25).pMp()
                        - 1);
    }

    @Test
    void aCisModuleMeetsItsOwnPowerCoefficient() {
        PanelData panel = pan("GlobalSolar_FG1BTM300.PAN");

        assertRelative(301.91, Fits.points(panel, 1000, 25).pMp(), 2e-4);
        assertRelative(-0.428, percentPerKelvin(panel), 0.02);
    }

    @Test
    void aMissedPowerCoefficientIsToldWithTheValueThatMeetsIt() {
        PanelData panel = pan("ET-M772BH550GL.PAN");
        String note = String.join(" ", panel.notes());
        Map<String, Object> values = new HashMap<>(panel.settings());
        values.put("ideality_per_kelvin", note.replaceFirst(".*ideality_per_kelvin to (\\S+)\\.", "$1"));

        assertSays(note, "it states -0.34 %/K");
        assertRelative(-0.34, percentPerKelvin(PanelData.of("", "pvsyst", values, List.of())), 2e-3);
    }

    @Test
    void everyBuiltInPanelGivesItsRatedPower() {
        List<PanelData> panels =
                new PanelLibrary(folder.resolve("none.csv")).read().panels();
        double[] nameplates = {60, 150, 250, 130, 200, 70, 150, 40, 55, 305};

        IntStream.range(0, nameplates.length)
                .forEach(i -> assertRelative(
                        nameplates[i],
                        Fits.points(panels.get(i), 1000, 25).pMp(),
                        0.005,
                        panels.get(i).name()));
    }
}
