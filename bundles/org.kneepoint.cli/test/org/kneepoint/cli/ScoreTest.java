package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.cli.Command.MSX60;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.cli.Command.run;
import static org.kneepoint.testing.Checks.assertSays;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference scores are those of a separate C program. */
class ScoreTest {
    private static List<JsonObject> scores(Object... more) {
        return json(
                "trackers",
                Stream.concat(Stream.of("score", MSX60), Stream.of(more)).toArray());
    }

    @Test
    void matchesTheReferenceScores() {
        List<JsonObject> scores = scores(
                "--tracker",
                "fixed-voltage:voltage=16",
                "--tracker",
                "perturb-observe:step=0,2",
                "--tracker",
                "dp-perturb-observe:step=0.1");
        List<String> keys = List.of("dynamic_100_500", "dynamic_300_1000", "dynamic");
        double[][] expected = {{99.203, 98.262, 98.871, 0.003}, {99.50, 99.48, 99.49, 0.3}, {99.98, 99.98, 99.98, 0.01}
        };
        assertEquals(98.571, 100 * number(scores.get(0), "static_european"), 0.003);
        for (int i = 0; i < expected.length; i++) {
            for (int k = 0; k < keys.size(); k++) {
                assertEquals(expected[i][k], 100 * number(scores.get(i), keys.get(k)), expected[i][3]);
            }
        }
        assertEquals(7 + 11 + 6 + 1 + 20, scores.get(0).getAsJsonArray("rows").size());
    }

    @Test
    void scoresEveryTrackerByDefaultAndOursLeads() {
        Map<String, Double> shade = new TreeMap<>();
        scores().forEach(score -> shade.put(score.get("id").getAsString(), number(score, "shade")));
        assertEquals(
                "[constant-voltage, dp-perturb-observe, fixed-voltage, global-scan, incremental-conductance, kneepoint, particle-swarm, perturb-observe, variable-step]",
                shade.keySet().toString());
        assertEquals(Collections.max(shade.values()), shade.get("kneepoint"));
        assertTrue(
                Math.min(shade.get("global-scan"), shade.get("particle-swarm")) > shade.get("perturb-observe") + 0.05);
    }

    @ParameterizedTest
    @CsvSource({
        "msx60-battery, *.panel.series=1", "msx60-battery, *.panel.series=71", "msx60-battery, *.panel.substrings=1",
        "shading, *.panel.parallel=40", "variable-step, *.panel.substrings=4", "panel-models, simulation.seed=1"
    })
    void ourTrackerMeetsItsTargetsOnAnyPanelAndSeed(String example, String change) {
        for (int seed = 1; seed <= 3; seed++) {
            for (boolean noisy : new boolean[] {false, true}) {
                JsonObject score = json(
                                "trackers",
                                "score",
                                Runs.example(example),
                                "--set",
                                change,
                                "--tracker",
                                "kneepoint",
                                "--seed",
                                1000 * seed + change.length(),
                                "--sensors",
                                noisy ? "noisy" : "ideal")
                        .get(0);
                Map.of(
                                "static_european",
                                noisy ? 0.997 : 0.999,
                                "static_cec",
                                noisy ? 0.997 : 0.999,
                                "dynamic",
                                noisy ? 0.996 : 0.999,
                                "shade",
                                noisy ? 0.988 : 0.99)
                        .forEach((key, least) -> assertTrue(
                                number(score, key) >= least && number(score, key) < 1, key + " " + number(score, key)));
            }
        }
    }

    @Test
    void aSeedRepeatsAndAnotherDiffers() {
        Function<Integer, List<JsonObject>> seeded =
                seed -> scores("--tracker", "particle-swarm", "--sensors", "noisy", "--seed", seed);
        assertEquals(seeded.apply(5), seeded.apply(5));
        assertNotEquals(
                number(seeded.apply(5).get(0), "shade"), number(seeded.apply(6).get(0), "shade"));
    }

    @Test
    void aLongerPeriodDoesWorseOnRamps() {
        assertTrue(
                number(scores("--tracker", "perturb-observe", "--period", "1").get(0), "dynamic")
                        < number(scores("--tracker", "perturb-observe").get(0), "dynamic") - 0.01);
    }

    @Test
    void printsEveryRowAsATableOrCsv() {
        assertSays(
                run("score", MSX60, "--tracker", "fixed-voltage:voltage=16", "--rows")
                        .out(),
                "98.57",
                "0.5 W/m²/s × 2",
                "pattern 20, fading in");
        assertEquals(
                46,
                run("score", MSX60, "--tracker", "kneepoint", "--rows", "--format", "csv")
                        .out()
                        .lines()
                        .count());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tracker=hill                            | no tracker "hill". The installed ones are: constant-voltage
            --tracker=perturb-observe:stpe=1          | no parameter "stpe". The nearest are: step
            --tracker=perturb-observe:step            | "step" is no setting
            --tracker=perturb-observe:step=-1         | must be above 0
            --tracker=constant-voltage:voc_from=pilot | Set pilot to yes
            --sensors=loud                            | one of ideal, noisy
            --period=1e-6                             | would take about
            """)
    void refusesBadInput(String option, String message) {
        run("score", MSX60, option).assertRefused(message);
    }
}
