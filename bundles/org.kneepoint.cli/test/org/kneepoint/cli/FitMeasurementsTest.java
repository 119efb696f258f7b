package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.testing.Workbooks;

class FitMeasurementsTest {
    private static final Path TRACED = inRepository("examples/traced-curve.csv");

    @TempDir
    Path folder;

    /** The best values in the literature. */
    @ParameterizedTest
    @CsvSource({
        "RTFrance, 1, 33, 1, current, rmse, 7.730063e-4",
        "RTFrance, 1, 33, 2, current, rmse, 7.419371e-4",
        "RTFrance, 1, 33, 1, residual, rmse_residual, 9.860219e-4",
        "Photowatt25, 36, 45, 1, current, rmse, 2.052961e-3",
        "Photowatt25, 36, 45, 1, residual, rmse_residual, 2.425075e-3"
    })
    void reachesTheBestKnownError(
            String name, int cells, int temperature, int diodes, String objective, String key, double best) {
        Object[] command = {
            "fit",
            "curve",
            sharedData("curves/" + name + ".csv"),
            "--cells",
            cells,
            "--temperature",
            temperature,
            "--diodes",
            diodes,
            "--set",
            "objective=" + objective
        };
        JsonObject fit = Command.object(command);
        assertRelative(best, number(fit, key), 3e-7);
        assertEquals(fit, Command.object(command));
    }

    /** With 95 % intervals, 200 fits miss the truth 10 times on average, and nearly always 2 to 22 times. */
    @Test
    void theIntervalsHoldTheTruthAsOftenAsTheyClaim() throws IOException {
        Random random = new Random(5);
        Map<String, Double> truth = Map.of(
                "photocurrent",
                3.8,
                "saturation_current",
                2e-7,
                "resistance_series",
                0.3,
                "resistance_shunt",
                250d,
                "nNsVth",
                1.18);
        Map<String, Integer> misses = new HashMap<>();
        Extractor extractor =
                Catalog.onClassPath().find(Extractor.class, "least-squares").orElseThrow();
        for (int round = 0; round < 200; round++) {
            String text = "V,I\n"
                    + points(1, 60).stream()
                            .map(point -> point[0] + "," + (point[1] + 0.004 * random.nextGaussian()))
                            .collect(Collectors.joining("\n"));
            for (Fit.Figure figure : extractor
                    .fit(Settings.of(extractor.parameters(), Map.of("cells", "36", "temperature", "45")), "", text)
                    .figures()) {
                double value = truth.getOrDefault(figure.id(), figure.value());
                misses.merge(figure.id(), value < figure.low() || value > figure.high() ? 1 : 0, Integer::sum);
            }
        }
        truth.keySet().forEach(id -> assertTrue(misses.get(id) >= 2 && misses.get(id) <= 22, misses::toString));
    }

    @Test
    void aCurveIsTheSameHoweverItWasSaved() throws IOException {
        List<String> rows = Files.readAllLines(TRACED).stream().skip(2).toList();
        List<String> shuffled = new ArrayList<>(rows);
        Collections.shuffle(shuffled, new Random(2));
        List<String> backwards = new ArrayList<>(rows);
        Collections.reverse(backwards);
        Function<String, String> milliampsOfALoad = row -> row.split(",")[0].replace('.', ',') + ";"
                + new BigDecimal(row.split(",")[1])
                        .movePointRight(3)
                        .negate()
                        .toPlainString()
                        .replace('.', ',');
        List<String> texts = List.of(
                "Voltage,Current\n" + String.join("\n", shuffled),
                "U [V];I_mA\n" + rows.stream().map(milliampsOfALoad).collect(Collectors.joining("\n")),
                "V,I\n" + String.join("\n", rows) + "\n" + String.join("\n", backwards),
                "V,I\n" + String.join("\n", rows) + "\n\nV,I\n" + String.join("\n", rows),
                "V1,I1,V2,I2\n" + rows.stream().map(row -> row + "," + row).collect(Collectors.joining("\n")));
        JsonObject clean = fit(TRACED);
        List<Path> files =
                new ArrayList<>(List.of(Workbooks.write(folder.resolve("c.xlsx"), Files.readString(TRACED))));
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + ".csv"), text));
        }
        for (Path file : files) {
            Stream.of("rmse", "resistance_series", "nNsVth")
                    .forEach(key -> assertRelative(number(clean, key), number(fit(file), key), 1e-6, file));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ofSweepsInDifferentLightTheBrightestOrTheChosenOneIsFitted(boolean numbered) throws IOException {
        StringBuilder text = new StringBuilder(numbered ? "V,I,Sweep\n" : "V,I\n");
        for (double light : new double[] {0.4, 1, 0.7}) {
            points(light, 40)
                    .forEach(point -> text.append(point[0] + "," + point[1] + (numbered ? ",s" + light : "") + "\n"));
        }
        Path file = Files.writeString(folder.resolve("s.csv"), text);
        assertRelative(3.8, number(fit(file), "photocurrent"), 1e-6);
        assertSays(fit(file).get("notes").toString(), "3 sweeps differ", "sweep 2");
        assertRelative(0.7 * 3.8, number(fit(file, "--sweep", "3"), "photocurrent"), 1e-6);
    }

    @Test
    void aCurveWithAStepIsReportedAsShaded() throws IOException {
        String text = "V,I\n"
                + points(1, 80).stream()
                        .map(point -> point[0] + "," + Math.min(point[1], point[0] < 9 ? 9 : 3.5))
                        .collect(Collectors.joining("\n"));
        run("fit", "curve", Files.writeString(folder.resolve("s.csv"), text), "--cells", 36, "--temperature", 45)
                .assertRefused("shaded");
    }

    @Test
    void ofTwoMeasuredCurvesOnlyTheSteppedOneIsShaded() {
        run("fit", "curve", sharedData("curves/IV_step3.csv"), "--cells", 60, "--temperature", 25)
                .assertRefused("shaded");
        assertTrue(number(fit(sharedData("curves/IV_5M_1.csv")), "rmse") < 0.01);
    }

    @Test
    void aFittedCurveDropsIntoADesignAtItsOwnConditions() {
        fit(TRACED, "--diodes", "2", "--irradiance", "800", "--save", folder.resolve("d.kpd"));
        // The example's own a is 1.184 V, which lifts its peak 0.4 % above that of these points.
        double peak = 1.004
                * points(1, 4000).stream()
                        .mapToDouble(point -> point[0] * point[1])
                        .max()
                        .orElseThrow();
        assertRelative(
                peak,
                number(
                        json("curves", "curve", folder.resolve("d.kpd"), "--irradiance", 800, "--temperature", 45)
                                .get(0),
                        "p_mp"),
                2e-3);
    }

    @Test
    void aMatrixGivesBackTheModelThatMadeIt() {
        JsonObject fit = Command.object(
                "fit", "matrix", inRepository("examples/matrix.csv"), "--cells", 36, "--save", folder.resolve("d.kpd"));
        Map.of(
                        "ideality",
                        1.1,
                        "resistance_series",
                        0.3,
                        "resistance_shunt",
                        400d,
                        "band_gap",
                        1.121,
                        "alpha_sc",
                        0.0024)
                .forEach((key, value) -> assertRelative(value, number(fit, key), 0.02, key));
        assertRelative(
                3.8 / (1 + 0.3 / 400),
                number(json("curves", "curve", folder.resolve("d.kpd")).get(0), "i_sc"),
                1e-4);
    }

    @Test
    void aMatrixInCapitalsIsTheSameMatrix() throws IOException {
        Path clean = inRepository("examples/matrix.csv");
        Path loud = Files.writeString(
                folder.resolve("m.csv"), Files.readString(clean).toUpperCase(Locale.ROOT));
        assertEquals(
                Command.object("fit", "matrix", clean, "--cells", 36),
                Command.object("fit", "matrix", loud, "--cells", 36));
    }

    @Test
    void theMeasuredMatricesAreMetWithinTheTarget() throws IOException {
        Map<String, Integer> cells = Map.of(
                "CIGS1-001",
                66,
                "CdTe75638",
                116,
                "HIT05662",
                72,
                "aSiTandem72-46",
                38,
                "aSiTriple28324",
                11,
                "mSi0166",
                36,
                "mSi460A8",
                36,
                "xSi12922",
                36);
        List<Double> errors = new ArrayList<>();
        for (String name : cells.keySet()) {
            Path file = sharedData("matrices/" + name + ".txt");
            Path design = folder.resolve(name + ".kpd");
            double claimed = number(
                    Command.object("fit", "matrix", file, "--cells", cells.get(name), "--save", design),
                    "p_mp_rms_error");
            errors.add(Math.sqrt(Files.readAllLines(file).stream()
                    .filter(line -> line.matches("\\d+,20.*"))
                    .map(line -> line.split(","))
                    .mapToDouble(row -> Math.pow(
                            number(
                                                    json(
                                                                    "curves",
                                                                    "curve",
                                                                    design,
                                                                    "--irradiance",
                                                                    row[3],
                                                                    "--temperature",
                                                                    row[2])
                                                            .get(0),
                                                    "p_mp")
                                            / Double.parseDouble(row[8])
                                    - 1,
                            2))
                    .average()
                    .orElseThrow()));
            assertRelative(errors.get(errors.size() - 1), claimed, 1e-9);
        }
        Collections.sort(errors);
        assertTrue((errors.get(3) + errors.get(4)) / 2 <= 0.008, errors::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            curve  | V,I~0,1~1,1~2,0                                           | at least 8 different voltages
            curve  | V,P~0,1~1,1                                               | no table of voltage and current
            curve  | V,I (W)~0,1~1,1                                           | must be in A
            matrix | G,T,Isc,Voc,Imp~1000,25,3,20,2                            | no column v_mp
            matrix | G,T,Isc,Voc,Imp,Vmp~1000,25,3,20,2,25                     | line 2: no panel has these values
            matrix | G,T,Isc,Voc,Imp,Vmp~1000,25,3,20,2,15~500,25,1.5,19,1,15  | more than one irradiance and temperature
            """)
    void explainsAFileThatCannotBeFitted(String kind, String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), text.replace('~', '\n'));
        Stream<Object> more = kind.equals("curve") ? Stream.of("--temperature", 25) : Stream.empty();
        run(Stream.concat(Stream.of("fit", kind, file, "--cells", 36), more).toArray())
                .assertRefused(message);
    }

    /** Returns points of a known diode, which are explicit in the junction's voltage. */
    private static List<double[]> points(double light, int count) {
        double open = 1.18 * Math.log(3.8 * light / 2e-7);
        return IntStream.range(0, count)
                .mapToDouble(i -> open - (open - 1.2 * light) * Math.pow(1 - i / (count - 1d), 1.5))
                .mapToObj(u -> {
                    double current = 3.8 * light - 2e-7 * Math.expm1(u / 1.18) - u / 250;
                    return new double[] {u - 0.3 * current, current};
                })
                .toList();
    }

    private static JsonObject fit(Path file, Object... more) {
        return Command.object(
                Stream.concat(Stream.of("fit", "curve", file, "--cells", 36, "--temperature", 45), Stream.of(more))
                        .toArray());
    }
}
