package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.object;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.Json.number;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.tables.TableFile;

class SweepTest {
    private static final String ROOF = Runs.example("roof-year");

    @TempDir
    Path folder;

    private static List<JsonObject> rows(Object... args) {
        return json(
                "rows",
                Stream.concat(Stream.of("sweep", "--fresh"), Stream.of(args)).toArray());
    }

    private static double[] column(List<JsonObject> rows, String key) {
        return rows.stream().mapToDouble(row -> row.get(key).getAsDouble()).toArray();
    }

    @Test
    void aGridHasARowForEachCaseAndCircuitWithTheNumbersOfRun() {
        List<String> lines = run(
                        "sweep",
                        MSX60,
                        "--vary",
                        "*.battery.voltage=12:12.3:0.1",
                        "--vary",
                        "weather.peak_irradiance=500,1 k")
                .out()
                .lines()
                .toList();
        assertEquals(1 + 4 * 2 * 3, lines.size());
        List<String> single = run(
                        "run",
                        MSX60,
                        "--set",
                        "*.battery.voltage=12.3",
                        "--set",
                        "weather.peak_irradiance=500",
                        "--format",
                        "csv")
                .out()
                .lines()
                .toList();
        assertEquals(
                "*.battery.voltage,weather.peak_irradiance," + single.get(0).replace("best_day,worst_day", "error"),
                lines.get(0));
        assertEquals(
                single.stream()
                        .skip(1)
                        .map(line -> "12.3,500," + line.replaceFirst("[^,]*,[^,]*$", ""))
                        .toList(),
                lines.subList(19, 22));
    }

    @Test
    void casesThatShareAPlantGiveWhatEachDoesWithItsOwn() {
        List<String> plane = List.of(
                Runs.example("van"),
                "--threads=1",
                "--set=simulation.duration=864000",
                "--set=simulation.settle=no",
                "--vary=site.tilt=0,60",
                "--vary=site.azimuth=90,180",
                "--vary=site.albedo=0.1,0.8");
        // Any other path has the plant built for each case.
        List<JsonObject> own = rows(Stream.concat(plane.stream(), Stream.of("--vary=simulation.start=0"))
                .toArray());
        own.forEach(row -> row.remove("simulation.start"));
        assertEquals(own, rows(plane.toArray()));
        assertEquals(5, DoubleStream.of(column(own, "available_wh")).distinct().count());
    }

    @Test
    void aFailedCircuitIsARowWithItsReasonAndTheRestGoOn() {
        List<JsonObject> rows =
                rows(MSX60, "--vary", "buck.converter.type=boost,buck", "--vary", "*.battery.voltage=-1,13");
        List<String> errors =
                rows.stream().map(row -> row.get("error").getAsString()).toList();
        assertSays(errors.get(0), "-1 V", "above 0");
        assertSays(errors.get(4), "boost converter cannot control");
        assertEquals(
                List.of(3, 5, 9, 10, 11),
                IntStream.range(0, 12)
                        .filter(i -> errors.get(i).isEmpty())
                        .boxed()
                        .toList());
        assertTrue(rows.get(4).get("delivered_wh").isJsonNull());
        run("sweep", MSX60, "--vary", "*.battery.voltage=-1,-2").assertRefused("Every case failed", "-1 V");
    }

    @Test
    void p90IsWhatNineInTenCasesReach() {
        String out = run(
                        "sweep",
                        MSX60,
                        "--circuit",
                        "buck",
                        "--set",
                        "weather.step=3600",
                        "--sampling",
                        "latin-hypercube",
                        "--samples",
                        1000,
                        "--vary",
                        "site.air_temperature=0:10",
                        "--measure",
                        "site.air_temperature",
                        "--format",
                        "table")
                .out();
        Matcher spread = Pattern.compile("P50 (\\S+), P90 (\\S+)\\.").matcher(out);
        assertTrue(spread.find(), out);
        assertEquals(5, Double.parseDouble(spread.group(1)), 0.02);
        assertEquals(1, Double.parseDouble(spread.group(2)), 0.02);
    }

    @Test
    void listsTakePanelsAndWeatherFiles() throws IOException {
        Path dull = Files.writeString(
                folder.resolve("dull, cold.csv"), "time (h),irradiance,cell temperature\n0,100,25\n1,0,25\n");
        Path bright = Files.writeString(
                folder.resolve("bright.csv"), "time (h),irradiance,cell temperature\n0,1000,25\n1,0,25\n");
        List<JsonObject> rows =
                rows(ROOF, "--vary", "weather.file=" + dull + "|" + bright, "--vary", "*.panel.library=MSX-60,KC200GT");
        assertArrayEquals(new double[] {0.1, 0.1, 1, 1}, column(rows, "plane_kwh_m2"), 1e-12);
        assertRelative(60, column(rows, "available_wh")[2], 0.01);
        assertRelative(200, column(rows, "available_wh")[3], 0.01);
        assertEquals(
                column(rows, "available_wh")[3],
                number(
                        Runs.circuits(ROOF, "--weather=" + bright, "*.panel.library=KC200GT")
                                .get("roof"),
                        "available_wh"));
    }

    @Test
    void aStudyCanMeasureAScore() {
        List<JsonObject> rows = rows(
                Runs.example("constant-voltage"),
                "--circuit",
                "battery",
                "--score",
                "--set",
                "*.tracker.type=fixed-voltage",
                "--set",
                "*.tracker.period=0.1",
                "--vary",
                "battery.tracker.voltage=16,19");
        assertEquals(0.98571, column(rows, "static_european")[0], 5e-5);
        assertTrue(column(rows, "static_european")[1] < 0.8);
    }

    @Test
    void theOptimiserFindsWhatAFineGridDoes() {
        Object[] station = {
            "sweep",
            Runs.example("off-grid"),
            "--circuit",
            "mppt",
            "--set",
            "simulation.fidelity=ideal",
            "--set",
            "weather.flicker=no",
            "--set",
            "simulation.start=335 d"
        };
        Function<String, JsonObject> sweep = more -> object(
                Stream.concat(Stream.of(station), Stream.of(more.split(" "))).toArray());
        double smallest = sweep.apply("--vary mppt.battery.capacity=20:120:1").getAsJsonArray("rows").asList().stream()
                .map(row -> row.getAsJsonObject())
                .filter(row -> number(row, "unserved_hours") == 0)
                .findFirst()
                .orElseThrow()
                .get("mppt.battery.capacity")
                .getAsDouble();
        JsonObject found = sweep.apply(
                "--vary mppt.battery.capacity=20:400 --sampling optimise --measure mppt.battery.capacity --goal lowest --limit unserved_hours<=0");
        assertTrue(smallest > 20 && found.getAsJsonArray("rows").size() <= 100);
        assertEquals(
                smallest - 0.5,
                found.getAsJsonObject("best").get("mppt.battery.capacity").getAsDouble(),
                0.52);
        run(Stream.concat(
                                Stream.of(station),
                                Stream.of(
                                        "--vary", "site.tilt=0:90", "--sampling", "optimise", "--measure", "unserved"))
                        .toArray())
                .assertRefused("unserved_hours");
    }

    @ParameterizedTest
    @CsvSource({"lines, against Azimuth", "heat-map, Tilt (°)", "histogram, P90", "pareto, front"})
    void eachChartAndTheTablesAreWritten(String chart, String text) throws IOException {
        Command command = run(
                "sweep",
                ROOF,
                "--vary",
                "site.tilt=0:60:30",
                "--vary",
                "site.azimuth=90:270:45",
                "--chart",
                chart,
                "--plot",
                folder.resolve("c.svg"),
                "--tables",
                folder.resolve("t.xlsx"));
        assertEquals(0, command.status(), command.err());
        assertSays(Files.readString(folder.resolve("c.svg")), text);
        assertEquals(16, TableFile.read(folder.resolve("t.xlsx")).lines().count());
    }

    @Test
    void theParetoFrontHoldsOnlyWhatNothingBeats() throws IOException {
        run(
                "sweep",
                ROOF,
                "--vary",
                "site.tilt=0,30,80",
                "--vary",
                "site.azimuth=0,180",
                "--chart",
                "pareto",
                "--against",
                "site.tilt",
                "--plot",
                folder.resolve("c.csv"));
        assertEquals(
                List.of("0", "30"),
                Files.readAllLines(folder.resolve("c.csv")).stream()
                        .filter(line -> line.startsWith("front,"))
                        .map(line -> line.split(",")[1])
                        .distinct()
                        .toList());
    }

    @Test
    void theExamplesStudiesFindWhatTheLiteratureDoes() {
        assertEquals(
                0.81,
                object("sweep", Runs.example("constant-voltage"), "--set", "simulation.fidelity=tracking")
                        .getAsJsonObject("best")
                        .get("battery.tracker.voltage_factor")
                        .getAsDouble());
    }

    @Test
    void aBadVariationIsRefused() {
        run("sweep", ROOF, "--vary", "site.tilt").assertRefused("PATH=FROM:TO:STEP");
        run("sweep", ROOF, "--vary", "site.tilt=90:0:10").assertRefused("backward");
    }
}
