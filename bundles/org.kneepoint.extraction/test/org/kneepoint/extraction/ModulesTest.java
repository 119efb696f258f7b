package org.kneepoint.extraction;

import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.nio.file.Path;
import java.util.List;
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
        "GlobalSolar_FG1BTM300.PAN, 301.91, 57.36, 250.85",
        "Jinko_JKM_370M_72.PAN, 371.84, 71.54, 320.58",
        "MeyerBurger_HJT 290.PAN, 290.32, 56.32, 262.2",
        "Sunage_SAM60_270.pan, 270.05, 53.47, 229.69",
        "TrinaSolar_TSM-375DE14A(II)_APP.PAN, 374.82, 72.31, 322.59"
    })
    void panFilesGivePvlibsPower(String name, double atStc, double dim, double hot) {
        PanelData panel = ModuleFiles.read(sharedData("pan/" + name), Fits.CATALOG)
                .panels()
                .get(0);

        assertRelative(atStc, Fits.points(panel, 1000, 25).pMp(), 2e-4);
        assertRelative(dim, Fits.points(panel, 200, 25).pMp(), 2e-4);
        assertRelative(hot, Fits.points(panel, 1000, 60).pMp(), 2e-4);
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
