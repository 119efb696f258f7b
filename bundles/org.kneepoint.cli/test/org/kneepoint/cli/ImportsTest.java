package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.cli.Command.object;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.example;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' tables, from the command that shows them to the run that follows them. */
class ImportsTest {
    @TempDir
    Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), text);
    }

    private Path day(String header, IntFunction<String> cells) throws IOException {
        return write(header
                + IntStream.range(0, 24)
                        .mapToObj(hour -> "\n" + hour + ":00," + cells.apply(hour))
                        .collect(Collectors.joining()));
    }

    private static Command twoDaysWith(Path table, String... changes) {
        return run(Stream.concat(
                        Stream.of("run", example("off-grid"), "--format", "json"),
                        Stream.concat(
                                        Stream.of(
                                                "simulation.fidelity=ideal",
                                                "simulation.start=180 d",
                                                "simulation.duration=2 d",
                                                "*.radio.level=0",
                                                "*.logger.type=constant-power",
                                                "*.logger.power=1",
                                                "*.logger.table=" + table),
                                        Stream.of(changes))
                                .map(change -> "--set=" + change))
                .toArray());
    }

    @Test
    void loadSaysWhatItRead() throws IOException {
        Path file = day("Uhrzeit,PV (kW),Verbrauch kW", hour -> hour / 10d + "," + (hour < 6 ? 0.002 : 0.004));

        assertEquals(84, object("load", file).get("total_wh").getAsDouble(), 1e-9);
        assertSays(run("load", file).out(), "every 60 min", "\"Verbrauch kW\", in kW", "84 Wh");
        assertRelative(
                168, twoDaysWith(file).list("circuits").get(0).get("load_wh").getAsDouble(), 2e-4);
    }

    @Test
    void aDoubtNamesTheOptionOfTheCommandOrTheDesign() throws IOException {
        Path file = day("time,Fridge (W),Pump (W)", hour -> 1 + hour % 2 + "," + hour % 3);

        run("load", file).assertRefused("\"Fridge (W)\" or \"Pump (W)\"", "--load-column");
        twoDaysWith(file).assertRefused("logger.table_load_column=");
        assertRelative(
                48,
                twoDaysWith(file, "*.logger.table_load_column=Pump")
                        .list("circuits")
                        .get(0)
                        .get("load_wh")
                        .getAsDouble(),
                2e-4);
    }

    @ParameterizedTest
    @CsvSource({"kW, Check the table's column and unit", "mW, far below the panels"})
    void aLoadFarOutOfScaleGetsAWarning(String unit, String warning) throws IOException {
        assertSays(
                twoDaysWith(day("time,load (" + unit + ")", hour -> "" + (2 + hour % 2)))
                        .err(),
                warning);
        assertFalse(twoDaysWith(day("time,load (W)", hour -> "" + (2 + hour % 2)))
                .err()
                .contains("on average"));
    }

    @Test
    void monthlyTotalsDriveAGeneratedYearThatMeetsThem() throws IOException {
        int[] totals = {30, 50, 90, 130, 160, 175, 180, 150, 105, 65, 32, 24};
        Path file = write("Latitude: 48\nLongitude: 9\nyear,month,GHI (kWh/m2)"
                + IntStream.range(0, 12)
                        .mapToObj(month -> "\n2021," + (month + 1) + "," + totals[month])
                        .collect(Collectors.joining()));

        Command flat = run(
                "run",
                example("roof-year"),
                "--weather",
                file,
                "--set=site.tilt=0",
                "--set=site.reflection=no",
                "--format=json");
        List<JsonElement> months =
                flat.list("circuits").get(0).getAsJsonArray("months").asList();

        assertArrayEquals(
                IntStream.of(totals).asDoubleStream().toArray(),
                months.stream()
                        .mapToDouble(month ->
                                month.getAsJsonObject().get("plane_kwh_m2").getAsDouble())
                        .toArray(),
                1e-6);
        assertSays(flat.err(), "the hours are generated");
    }

    /** A cell of 20 mA/cm² with no resistances, by the diode's own equation. */
    private Path cell(String header, double perAmpere, DoubleUnaryOperator spoil, double... volts) throws IOException {
        return write(header
                + DoubleStream.of(volts)
                        .mapToObj(v -> "\n" + v + ","
                                + perAmpere * spoil.applyAsDouble(v) * (0.02 - 1e-9 * Math.expm1(v / 0.04)))
                        .collect(Collectors.joining()));
    }

    private static double[] sweep() {
        return IntStream.rangeClosed(0, 68).mapToDouble(i -> i / 100d).toArray();
    }

    private static JsonObject fit(Path file, String... options) {
        return object(
                Stream.concat(Stream.of("fit", "curve", file, "--cells=1", "--temperature=25"), Stream.of(options))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   Voltaje (V),Corriente (A)                     | 1     | --diodes=1 | 0.02
   U in V,I in mA                                | 1000  | --diodes=1 | 0.02
   V,mA                                          | 1000  | --diodes=1 | 0.02
   Voltage (V),J (mA/cm²)                        | -1000 | --diodes=1 | 0.02
   Voltage (V),J (mA/cm²)                        | -1000 | --area=0.5 | 0.01
   Area (cm2): 4~Voc (V): 0.67~~V (V),J (A/m2)   | 10000 | --diodes=1 | 0.08
   Sample 12, after annealing                    | 1     | --diodes=1 | 0.02
   """)
    void aCurveIsReadInAnyUnit(String header, double perAmpere, String option, double photocurrent) throws IOException {
        JsonObject fitted = fit(cell(header.replace('~', '\n'), perAmpere, v -> 1, sweep()), option);

        assertRelative(photocurrent, fitted.get("photocurrent").getAsDouble(), 1e-3);
        assertRelative(0.04, fitted.get("nNsVth").getAsDouble(), 1e-3);
    }

    @Test
    void aStrayPointIsLeftOutWithANote() throws IOException {
        JsonObject fitted = fit(cell("V,I", 1, v -> v == 0.3 ? 0.4 : 1, sweep()));

        assertRelative(0.04, fitted.get("nNsVth").getAsDouble(), 1e-3);
        assertSays(fitted.toString(), "A stray point is left out", "at 0.3 V");
    }

    @Test
    void aCurveWithNoPointNearItsKneeGetsAWarning() throws IOException {
        Path file = cell("V,I", 1, v -> 1, 0, 0.02, 0.04, 0.06, 0.08, 0.664, 0.666, 0.668, 0.67, 0.672);

        assertSays(fit(file).toString(), "knee");
    }
}
