package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CurveAndSolveTest {
    private static final String HEADER = "photocurrent,saturation_current,resistance_series,resistance_shunt,nNsVth\n";

    @TempDir
    Path folder;

    @Test
    void givesEveryCombinationForEveryArray() {
        List<JsonObject> curves = json("curves", "curve", MSX60, "--irradiance", "0,150", "--temperature", "-10,50");
        assertEquals(12, curves.size());
        assertEquals(0, curves.get(0).getAsJsonArray("peaks").size());
        JsonObject dim = curves.get(3);
        assertArrayEquals(
                new double[] {150, 50, 0.579, 16.9395, 13.7681, 7.3246},
                numbers(dim, "irradiance", "temperature", "i_sc", "v_oc", "v_mp", "p_mp"),
                5e-5);
        assertArrayEquals(
                new double[] {13.7681, 7.3246},
                numbers(dim.getAsJsonArray("peaks").get(0).getAsJsonObject(), "v", "p"),
                5e-5);
    }

    @Test
    void arraysAndParallelSubstringsScaleVoltageAndCurrent() {
        List<JsonObject> curves =
                json("curves", "curve", MSX60, "--set", "*.panel.series=3", "--set", "*.panel.parallel=5");
        assertArrayEquals(
                new double[] {5 * 3.8, 3 * 21.06, 3 * 17.0178, 15 * 60.4756},
                numbers(curves.get(0), "i_sc", "v_oc", "v_mp", "p_mp"),
                1e-3);
        assertArrayEquals(
                new double[] {10 * 3.8, 1.5 * 21.06, 1.5 * 17.0178, 15 * 60.4756},
                numbers(curves.get(2), "i_sc", "v_oc", "v_mp", "p_mp"),
                1e-3);
    }

    /** With no resistances, Green's formula gives the fill factor to four digits. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2})
    void idealityRoundsTheKneeBetweenFixedEnds(double ideality) {
        JsonObject curve = json("curves", "curve", MSX60, "--ideality", ideality, "--resistance-series", "0")
                .get(0);
        double v = 21.06 / (ideality * 36 * 0.02569258);
        assertArrayEquals(new double[] {3.8, 21.06}, numbers(curve, "i_sc", "v_oc"), 1e-9);
        assertEquals((v - Math.log(v + 0.72)) / (v + 1), number(curve, "p_mp") / (3.8 * 21.06), 2e-4);
    }

    @Test
    void plotsToEachKindOfFile() throws Exception {
        for (String name : List.of("c.svg", "c.png", "c.csv")) {
            assertEquals(
                    0,
                    run("curve", MSX60, "--temperature", "25,75", "--plot", folder.resolve(name))
                            .status());
        }
        String text = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("c.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertSays(
                text,
                "Voltage (V)",
                "Current (A)",
                "Power (W)",
                "buck, 75 °C",
                "Datasheet",
                "Locus of peaks",
                "Constant power");
        assertEquals(1800, ImageIO.read(folder.resolve("c.png").toFile()).getWidth());
        assertSays(
                Files.readString(folder.resolve("c.csv")),
                "Series,Voltage (V),Quantity,Value\n",
                "Datasheet,17.1,Current (A),3.5\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "3.8,2.2e-8,0.2828,inf,1.11\n0,2.5e-10,0.37,inf,1.587\n",
                "Bench 3\r\nnNsVth (V);Name;Photocurrent (mA);Saturation current (nA);Resistance series;Resistance shunt\r\n1,11;a;3800;22;0,2828;Inf\r\n1,587;b;0;0,25;0,37;∞\r\n"
            })
    void solvesEachRow(String table) throws IOException {
        List<String> lines = run("solve", Files.writeString(folder.resolve("d.csv"), table))
                .out()
                .lines()
                .toList();
        assertEquals(List.of("i_sc,v_oc,i_mp,v_mp,p_mp", "0,0,0,0,0"), List.of(lines.get(0), lines.get(2)));
        assertArrayEquals(
                new double[] {3.79999996407283, 21.053619146282, 3.55357933814722, 17.0120219505864, 60.4535697037107},
                Arrays.stream(lines.get(1).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.8,2e-8,-0.1,300,1.1 | line 2: resistance_series is -0.1 Ω, but it must be at least 0 Ω
            3.8,2e-8,0.1,0,1.1    | line 2: resistance_shunt is 0 Ω, but it must be above 0 Ω, or inf
            3.8,2e-8,0.1          | line 2: resistance_shunt is missing
            1e308,1,0,inf,1e300   | line 2: the answer is beyond the range
            """)
    void refusesARowThatIsNoDiode(String row, String message) throws IOException {
        run("solve", Files.writeString(folder.resolve("d.csv"), HEADER + row)).assertRefused(message);
    }

    private static double[] numbers(JsonObject object, String... keys) {
        return Arrays.stream(keys).mapToDouble(key -> number(object, key)).toArray();
    }
}
