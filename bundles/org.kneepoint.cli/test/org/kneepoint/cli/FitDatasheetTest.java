package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitDatasheetTest {
    private static final String HALF_CUT = "--isc 13.84716 --voc 49.5 --imp 12.96519 --vmp 41.65 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"72, 0.00526192A/K, -0.13959V/K", "144, 5.26192mA/°C, -139.59mV/°C", "72, 0.038%/K, -0.282%/°C"})
    void fitsAModuleThatDefeatsOtherTools(int cells, String alpha, String beta) {
        JsonObject fit = fit(HALF_CUT + "--cells " + cells + " --alpha " + alpha + " --beta=" + beta);
        assertEquals(0.985, number(fit, "nNsVth") / (72 * 0.02569258), 1e-3);
        assertEquals(0.164, number(fit, "resistance_series"), 5e-4);
        assertEquals(139.7, number(fit, "resistance_shunt"), 0.1);
        assertEquals(cells == 144, fit.get("notes").toString().contains("half-cut"));
    }

    @Test
    void anotherMethodTakesItsOwnParameters() {
        JsonObject fit =
                fit("--isc 3.74 --voc 21 --imp 3.5 --vmp 17.1 --cells 36 --method kiranmayi --set ideality=1.1");
        assertEquals(0.29295, number(fit, "resistance_series"), 5e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --isc 2.63 --voc 215 --imp 2.37 --vmp 179.4 --cells 216 --alpha=-0.28%/K --beta 0.04%/K | look swapped
            --isc 7 --voc 42 --imp 6.5 --vmp 34 --cells 1                                           | 42 V cannot come from 1 cell
            --cells 72 --beta 0.28%/K                                                               | wrong sign
            --cells 72 --gamma 0.35%/K                                                              | wrong sign
            --cells 72 --beta=-28%/K                                                                | a hundred times too large
            --cells 72 --beta=-0.0028%/K                                                            | a hundred times too small
            --cells 72 --alpha 3.8%/K                                                               | a hundred times too large
            --cells 72 --alpha 0.05                                                                 | Give a number with its unit
            --cells 72 --alpha=-139mV/K                                                             | may be swapped
            --cells 72 --method magic                                                               | one of desoto, kiranmayi
            --cells 72 --set ideality=1                                                             | no such parameter
            """)
    void namesWhatIsWrong(String arguments, String message) {
        run((Object[]) ("fit datasheet " + (arguments.contains("--isc") ? "" : HALF_CUT) + arguments).split(" "))
                .assertRefused(message);
    }

    @Test
    void theSavedDesignHasTheRatingsAndAllThreeCoefficients() {
        Path design = folder.resolve("d.kpd");
        fit(HALF_CUT + "--cells 144 --alpha 0.04%/K --beta=-0.27%/K --gamma=-0.36%/K --save " + design);
        List<JsonObject> curves = json("curves", "curve", design, "--temperature", "24.9,25,25.1");
        assertRelative(41.65 * 12.96519, number(curves.get(1), "p_mp"), 1e-9);
        Map.of("i_sc", 0.0004, "v_oc", -0.0027, "p_mp", -0.0036)
                .forEach((key, slope) -> assertRelative(
                        slope,
                        (number(curves.get(2), key) - number(curves.get(0), key)) / 0.2 / number(curves.get(1), key),
                        2e-3,
                        key));
        assertEquals(0, run("run", design).status());
    }

    @Test
    void oneBadRowOfAListStopsNoOther() throws IOException {
        String good = ",36,3.8,21.1,3.5,17.1\n";
        Path list = Files.writeString(
                folder.resolve("l.csv"),
                "Name,N_s,Isc,Voc,Imp,Vmp\n=first" + good
                        + "high,36,3.8,21.1,3.5,25\nwords,36,many,21.1,3.5,17.1\n\"open" + good + "wide,1" + good
                        + "last" + good);
        Command command = run("fit", "library", list);
        List<String> rows = command.out().lines().toList();
        assertSays(rows.get(0), "name,photocurrent,saturation_current,resistance_series,resistance_shunt,nNsVth,notes");
        assertEquals(
                List.of(true, false, false, false, false, true),
                rows.stream()
                        .skip(1)
                        .map(row -> row.matches("('=first|last),3\\.8.*"))
                        .toList());
        assertSays(
                command.err(),
                "line 3: The datasheet is impossible",
                "line 4: Short-circuit",
                "line 5: a quote",
                "line 6: the row has 7 cells");
    }

    private static JsonObject fit(String arguments) {
        return Command.object((Object[]) ("fit datasheet " + arguments).split(" "));
    }
}
