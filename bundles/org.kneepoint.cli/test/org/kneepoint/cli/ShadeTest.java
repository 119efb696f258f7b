package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Json.number;
import static org.kneepoint.testing.TestFiles.inRepository;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShadeTest {
    private static final String SHADING = inRepository("examples/shading.kpd").toString();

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
    void curveCountsTimedShadeOnlyAtItsTime() {
        List<JsonObject> curves = json(
                "curves", "curve", SHADING, "--set", "uniform.panel.shade=[08:00-10:00] A10=0.2", "--time", "7h,9h");
        assertRelative(278.459, number(curves.get(0), "p_mp"), 5e-6);
        assertRelative(181.394, number(curves.get(1), "p_mp"), 5e-6);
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
