package org.kneepoint.extraction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;
import static org.kneepoint.testing.TestFiles.sharedData;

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
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.tables.TableFile;
import org.kneepoint.testing.Workbooks;

class MeasuredTest {
    private static final Path TRACED = inRepository("examples/traced-curve.csv");

    @TempDir
    Path folder;

    private static Fit fit(Path file, String words) {
        return Fits.fit("least-squares", "cells=36 temperature=45 " + words, TableFile.read(file));
    }

    private static void assertShaded(Path file, String words) {
        assertSays(assertThrows(BadInputException.class, () -> fit(file, words)).getMessage(), "shaded");
    }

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
        Fit fit = fit(
                sharedData("curves/" + name + ".csv"),
                "cells=%d temperature=%d diodes=%d objective=%s".formatted(cells, temperature, diodes, objective));

        assertRelative(best, fit.figure(key), 3e-7);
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
        Fit clean = fit(TRACED, "");
        List<Path> files =
                new ArrayList<>(List.of(Workbooks.write(folder.resolve("c.xlsx"), Files.readString(TRACED))));
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + ".csv"), text));
        }
        for (Path file : files) {
            Stream.of("rmse", "resistance_series", "nNsVth")
                    .forEach(key ->
                            assertRelative(clean.figure(key), fit(file, "").figure(key), 1e-6, file));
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
        assertRelative(3.8, fit(file, "").figure("photocurrent"), 1e-6);
        assertSays(fit(file, "").panel().notes().toString(), "3 sweeps differ", "sweep 2");
        assertRelative(0.7 * 3.8, fit(file, "sweep=3").figure("photocurrent"), 1e-6);
    }

    @Test
    void aCurveWithAStepIsReportedAsShaded() throws IOException {
        String text = "V,I\n"
                + points(1, 80).stream()
                        .map(point -> point[0] + "," + Math.min(point[1], point[0] < 9 ? 9 : 3.5))
                        .collect(Collectors.joining("\n"));

        assertShaded(Files.writeString(folder.resolve("s.csv"), text), "");
    }

    @Test
    void ofTwoMeasuredCurvesOnlyTheSteppedOneIsShaded() {
        assertShaded(sharedData("curves/IV_step3.csv"), "cells=60 temperature=25");
        assertTrue(fit(sharedData("curves/IV_5M_1.csv"), "").figure("rmse") < 0.01);
    }

    @Test
    void aMatrixInCapitalsIsTheSameMatrix() throws IOException {
        String clean = Files.readString(inRepository("examples/matrix.csv"));

        assertEquals(
                Fits.fit("pvsyst", "cells=36", clean).figures(),
                Fits.fit("pvsyst", "cells=36", clean.toUpperCase(Locale.ROOT)).figures());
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
}
