package org.kneepoint.extraction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.sharedData;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.extraction.library.ModuleFiles;

class DatasheetTest {

    @Test
    void everyModuleOfTheCecListIsMet() throws IOException {
        Path list = sharedData("modules/sam-library-cec-modules-2021-12-01.csv");
        List<String> lines = Files.readAllLines(list);
        ModuleReader.Modules modules = ModuleFiles.read(list, Fits.CATALOG);
        assertEquals(List.of(), modules.problems());
        assertEquals(16_830, modules.panels().size());

        for (int i = 0; i < modules.panels().size(); i++) {
            String[] cells = lines.get(i + 3).split(",", -1);
            IntToDoubleFunction listed = column -> Double.parseDouble(cells[cells.length - 27 + column]);
            PanelData data = modules.panels().get(i);
            Panel panel = Fits.panel(data);
            KeyPoints at = Fits.SOLVER.keyPoints(panel.diode(1000, 25));
            assertArrayEquals(
                    IntStream.of(10, 11, 12, 13).mapToDouble(listed).toArray(),
                    new double[] {at.iSc(), at.vOc(), at.iMp(), at.vMp()},
                    1e-7,
                    data.name());
            KeyPoints warm = Fits.SOLVER.keyPoints(panel.diode(1000, 25.01));
            KeyPoints cool = Fits.SOLVER.keyPoints(panel.diode(1000, 24.99));
            assertRelative(listed.applyAsDouble(15), (warm.vOc() - cool.vOc()) / 0.02, 1e-4, data.name());
            assertRelative(
                    listed.applyAsDouble(23), 100 * (warm.pMp() - cool.pMp()) / 0.02 / at.pMp(), 1e-3, data.name());
        }
    }

    /** Far outside any list: every sheet is met exactly, or refused with a reason. */
    @Test
    void anyRatingsAreMetOrRefused() {
        Random random = new Random(9);
        Extractor extractor = Fits.CATALOG.find(Extractor.class, "desoto").orElseThrow();
        int met = 0;
        for (int i = 0; i < 3000; i++) {
            int cells = random.nextInt(1, 300);
            double[] rated = {Math.pow(10, random.nextDouble(-2, 1.5)), cells * random.nextDouble(0.3, 2.5), 0, 0};
            rated[2] = rated[0] * random.nextDouble(0.52, 0.99);
            rated[3] = rated[1] * random.nextDouble(0.52, 0.95);
            Map<String, String> typed = new HashMap<>(Map.of(
                    "cells",
                    "" + cells,
                    "i_sc",
                    "" + rated[0],
                    "v_oc",
                    "" + rated[1],
                    "i_mp",
                    "" + rated[2],
                    "v_mp",
                    "" + rated[3]));
            typed.put("beta", i % 4 == 0 ? "" : -random.nextDouble(0.1, 0.6) + " %/K");
            typed.put("gamma", i % 3 == 0 ? "" : -random.nextDouble(0.1, 0.7) + " %/K");
            Fit fit;
            try {
                fit = extractor.fit(Settings.of(extractor.parameters(), typed), "", "");
            } catch (BadInputException refused) {
                assertSays(refused.getMessage(), "impossible");
                continue;
            }
            KeyPoints at = Fits.points(fit.panel(), 1000, 25);
            double[] found = {at.iSc(), at.vOc(), at.iMp(), at.vMp()};
            IntStream.range(0, 4).forEach(k -> assertRelative(rated[k], found[k], 1e-7, typed));
            met++;
        }
        assertTrue(met > 2800, met + " were met");
    }
}
