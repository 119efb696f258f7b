package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;
import static org.kneepoint.testing.TestFiles.example;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.tables.TableFile;

class RunCommandTest {
    @TempDir
    Path folder;

    /** The references are pvlib's, to six digits. */
    @ParameterizedTest
    @CsvSource({
        "midc_20181014.txt, 156.502, 159.378, 159.786",
        "surfrad-slv16001.dat, 173.172, 176.892, 177.158",
        "723170TYA.CSV, 79737.2, 81701.0, 81933.5"
    })
    void comparesDirectBuckAndBoostOnMeasuredSunlight(String weather, double direct, double buck, double boost) {
        assertHarvest(
                json("circuits", "run", MSX60, "--weather", sharedData("weather/" + weather)), direct, buck, boost);
    }

    @ParameterizedTest
    @CsvSource({
        "1000, vector, 387.083, 399.994, 400.216",
        "1000, scalar, 387.083, 399.994, 400.216",
        "90, vector, 28.8005, 28.8005, 30.7759"
    })
    void comparesThemOnAGeneratedDay(int peak, String solver, double direct, double buck, double boost) {
        assertHarvest(
                json(
                        "circuits",
                        "run",
                        MSX60,
                        "--set",
                        "weather.peak_irradiance=" + peak,
                        "--set",
                        "simulation.solver=" + solver),
                direct,
                buck,
                boost);
    }

    private static void assertHarvest(List<JsonObject> circuits, double... expected) {
        assertEquals(
                List.of("direct", "buck", "boost"),
                circuits.stream().map(each -> each.get("name").getAsString()).toList());
        for (int i = 0; i < expected.length; i++) {
            assertRelative(expected[i], number(circuits.get(i), "harvested_wh"), 5e-6);
            assertRelative(expected[i] / 13.8, number(circuits.get(i), "battery_ah"), 5e-6);
            assertRelative(expected[i] / expected[2], number(circuits.get(i), "matching_efficiency"), 1e-5);
        }
    }

    @Test
    void totalsEachDayAndNamesTheBestAndWorstWholeOnes() throws IOException {
        StringBuilder table = new StringBuilder("time,irradiance\n2024-03-01 23:00,1000\n");
        for (int hour = 0; hour < 72; hour++) {
            table.append("2024-03-%02d %02d:00,%d\n"
                    .formatted(2 + hour / 24, hour % 24, new int[] {150, 1000, 50}[hour / 24]));
        }
        Path weather = Files.writeString(folder.resolve("days.csv"), table);
        JsonObject boost = json("circuits", "run", MSX60, "--weather", weather).get(2);
        double[] days = boost.getAsJsonArray("days").asList().stream()
                .mapToDouble(day -> number(day.getAsJsonObject(), "delivered_wh"))
                .toArray();
        assertArrayEquals(new double[] {53.9034, 24 * 7.3246, 24 * 53.9034, 24 * 2.2256}, days, 24 * 5e-5);
        assertEquals("2024-03-03", boost.get("best_day").getAsString());
        assertEquals("2024-03-04", boost.get("worst_day").getAsString());
        assertSays(
                run("run", MSX60, "--weather", weather, "--by-day").out(),
                "4 days from 2024-03-01",
                "Worst day",
                "  best\n");
    }

    /** Peak powers from {@code tests/references/panels.py}: at 57 °C, which NOCT 47 gives in air at 30 °C, and at 45 °C. */
    @ParameterizedTest
    @CsvSource({"air temp, 30, 20, 41.427215275", "wind, 3, 30, 41.427215275", "cell temp, 45, 20, 44.0025143429"})
    void cellTemperatureFollowsTheWeather(String column, int value, int siteAir, double watts) throws IOException {
        Path weather = Files.writeString(
                folder.resolve("w.csv"), "time (min),irradiance,%s\n0,800,%d\n30,800,%2$d\n".formatted(column, value));
        List<JsonObject> circuits = json(
                "circuits",
                "run",
                MSX60,
                "--weather",
                weather,
                "--set",
                "*.panel.thermal=weather",
                "--set",
                "*.panel.noct=47",
                "--set",
                "site.air_temperature=" + siteAir);
        assertRelative(watts, number(circuits.get(0), "available_wh"), 1e-10);
    }

    @Test
    void aDurationCutsTheWeatherEvenWithinAStep() throws IOException {
        Path weather = Files.writeString(folder.resolve("w.csv"), "time (h),irradiance\n5,1000\n6,1000\n");
        List<JsonObject> circuits =
                json("circuits", "run", MSX60, "--weather", weather, "--set", "simulation.duration=90 min");
        assertRelative(1.5 * 53.9034, number(circuits.get(0), "available_wh"), 1e-6);
    }

    @Test
    void darknessHasNoMatchingEfficiency() {
        JsonObject direct = json("circuits", "run", MSX60, "--set", "weather.peak_irradiance=0")
                .get(0);
        assertEquals(0, number(direct, "delivered_wh"));
        assertTrue(direct.get("matching_efficiency").isJsonNull());
    }

    @Test
    void aDesignFindsItsWeatherBesideIt() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("data")).resolve("w.csv"), "time (h),irradiance\n0,1000\n1,0\n");
        Path design = Files.writeString(
                folder.resolve("d.kpd"),
                Files.readString(Path.of(MSX60)).replace("<weather ", "<weather file=\"data\\w.csv\" "));
        assertRelative(53.9034, number(json("circuits", "run", design).get(0), "available_wh"), 1e-6);
    }

    @Test
    void warnsWhenAFileHasNoTemperatureToFollow() throws IOException {
        Path weather = Files.writeString(folder.resolve("w.csv"), "time (h),irradiance\n0,1000\n1,0\n");
        assertSays(
                run("run", MSX60, "--weather", weather, "--set", "*.panel.thermal=weather")
                        .err(),
                "site's air temperature");
    }

    @Test
    void warnsOfASettingThatHasNoEffect() {
        Command command = run("run", MSX60, "--set", "*.panel.noct=47");
        assertEquals(0, command.status());
        assertEquals(
                "Warning: *.panel.noct has no effect unless thermal is weather.",
                command.err().strip());
    }

    @Test
    void aTraceFileShowsTheOpenCircuitAndTheHeldVoltage() throws IOException {
        Path file = folder.resolve("trace.csv");
        assertEquals(
                0,
                run("run", Runs.example("constant-voltage"), "--trace", file, "--set", "simulation.trace_points=380")
                        .status());
        List<String> lines = Files.readAllLines(file);
        List<String> header = List.of(lines.get(0).split(","));
        BiFunction<Integer, String, Double> cell =
                (row, name) -> Double.valueOf(lines.get(1 + row).split(",", -1)[header.indexOf(name)]);
        assertEquals(1 + 4 * 380, lines.size());
        assertRelative(21.06, cell.apply(100, "v_in"), 1e-6);
        assertEquals(0, cell.apply(100, "i_in"));
        assertRelative(0.71 * 21.06, cell.apply(90, "v_in"), 1e-3);
        assertRelative(0.9296 * 60.4756, cell.apply(90, "p_harvested"), 1e-3);
        assertTrue(cell.apply(90, "i_l_max") - cell.apply(90, "i_l_min") > 0.2);
    }

    @Test
    void aRunOfHoursSaysSoFirst() {
        run(Runs.words("run", MSX60, "weather.days=365", "simulation.fidelity=switched"))
                .assertRefused("At switched fidelity this run would take about", "Use tracking fidelity", "--force");
    }

    @Test
    void namesStayTextInEveryOutput() throws IOException {
        String name = "=<script>alert(1)</script>";
        Path design = Files.writeString(
                folder.resolve("d.kpd"),
                Files.readString(example("off-grid"))
                        .replace("name=\"direct\"", "name=\"" + name.replace("<", "&lt;") + "\""));
        Command command = run(
                "run",
                design,
                "--set",
                "simulation.fidelity=ideal",
                "--set",
                "weather.flicker=no",
                "--report",
                folder.resolve("r.html"),
                "--tables",
                folder.resolve("t.xlsx"),
                "--format",
                "csv");
        assertSays(command.out(), "\n'" + name + ",");
        String page = Files.readString(folder.resolve("r.html"));
        assertSays(page, "From sunlight to load", "&lt;script&gt;");
        assertFalse(page.contains("<script"));
        assertSays(TableFile.read(folder.resolve("t.xlsx")), name);
    }
}
