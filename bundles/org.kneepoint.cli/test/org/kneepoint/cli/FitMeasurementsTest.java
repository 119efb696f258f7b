package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Json.number;
import static org.kneepoint.testing.TestFiles.inRepository;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitMeasurementsTest {
    private static final Path TRACED = inRepository("examples/traced-curve.csv");

    @TempDir
    Path folder;

    @Test
    void aFittedCurveDropsIntoADesignAtItsOwnConditions() {
        fit(TRACED, "--diodes", "2", "--irradiance", "800", "--save", folder.resolve("d.kpd"));
        // The example's points are a diode's with these values, which are explicit in the junction's voltage.
        double peak = IntStream.range(0, 20_000)
                .mapToDouble(i -> i / 1000d)
                .map(u -> {
                    double current = 3.8 - 2e-7 * Math.expm1(u / 1.184) - u / 250;
                    return (u - 0.3 * current) * current;
                })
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
            curve  | V,P~0,1~1,1                                               | no column is named as current
            curve  | V,I (W)~0,1~1,1                                           | --current-column
            matrix | G,T,Isc,Voc,Imp~1000,25,3,20,2                            | no column is named as v_mp
            matrix | G,T,Isc,Voc,Imp,Vmp~1000,25,3,20,2,25                     | line 2: no panel has these values
            matrix | G,T,Isc,Voc,Imp,Vmp~1000,25,3,20,2,15~500,25,1.5,19,1,15  | more than one irradiance and temperature
            """)
    void explainsAFileThatCannotBeFitted(String kind, String text, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("m.csv"), text.replace('~', '\n'));
        Stream<Object> more = kind.equals("curve") ? Stream.of("--temperature", 25) : Stream.empty();
        run(Stream.concat(Stream.of("fit", kind, file, "--cells", 36), more).toArray())
                .assertRefused(message);
    }

    private static JsonObject fit(Path file, Object... more) {
        return Command.object(
                Stream.concat(Stream.of("fit", "curve", file, "--cells", 36, "--temperature", 45), Stream.of(more))
                        .toArray());
    }

    @Test
    void theSameFileGivesTheSameFitWithItsIntervals() {
        JsonObject fit = fit(TRACED, "--sweep", "1", "--set", "objective=residual");

        assertTrue(
                number(fit, "confidence_95.resistance_series.low") < 0.3
                        && number(fit, "confidence_95.resistance_series.high") > 0.3,
                fit.toString());
        assertEquals(fit, fit(TRACED, "--sweep", "1", "--set", "objective=residual"));
    }
}
