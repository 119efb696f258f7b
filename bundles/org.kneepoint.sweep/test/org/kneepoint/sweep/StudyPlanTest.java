package org.kneepoint.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.Design;
import org.kneepoint.sweep.plan.StudyPlan;

class StudyPlanTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            site.tilt=                | 0 cases
            site.tilt=90:0:10         | backward
            site.tilt=0:90:0          | the step is zero
            site.tilt=0:90:-5         | 0 cases
            site.tilt=0::5            | incomplete
            site.tilt=0:90            | a grid cannot count
            site.tilt=0,ten           | "ten" is not a number
            site.tlit=0,10            | The nearest are: site.tilt
            site.tilt=0:90:0.00001    | 9000001 cases, and the limit is 5000000
            site.tilt=0:90:1e-300     | 9e301 cases
            *.panel.library=Nonesuch  | 0 panels that match
            """)
    void aBadStudyIsRefusedBeforeAnyCaseRuns(String variation, String cause) {
        assertSays(
                assertThrows(BadInputException.class, () -> Studies.plan(Studies.design("roof-year"), "", variation))
                        .getMessage(),
                cause);
    }

    @Test
    void aGridTurnsItsLastPathFastestAndStepsInDecimals() {
        StudyPlan plan = Studies.plan(Studies.design("roof-year"), "", "site.albedo=0.1:0.3:0.1", "site.tilt=0,90");

        assertEquals(
                "[0.1, 0] [0.1, 90] [0.2, 0] [0.2, 90] [0.3, 0] [0.3, 90]",
                plan.cases().stream().map(each -> each.values().toString()).collect(Collectors.joining(" ")));
    }

    private static double[] draws(int seed, int path) {
        return Studies.plan(
                        Studies.design("msx60-battery", "*.battery.voltage=12"),
                        "sampling=latin-hypercube samples=200 seed=" + seed,
                        "buck.battery.voltage=±10%",
                        "site.air_temperature=20~4")
                .cases()
                .stream()
                .mapToDouble(each -> Double.parseDouble(each.values().get(path)))
                .toArray();
    }

    @Test
    void aLatinHypercubeHasOneDrawInEachSlice() {
        assertArrayEquals(
                IntStream.range(0, 200).toArray(),
                DoubleStream.of(draws(5, 0))
                        .mapToInt(volts -> (int) ((volts - 10.8) / 2.4 * 200))
                        .sorted()
                        .toArray());
        // 68.27 % of a normal distribution lies within one deviation.
        assertEquals(
                136.5,
                DoubleStream.of(draws(5, 1))
                        .filter(air -> Math.abs(air - 20) < 4)
                        .count(),
                1.5);
        assertArrayEquals(draws(5, 0), draws(5, 0));
        assertFalse(Arrays.equals(draws(5, 0), draws(6, 0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"msx60-battery", "variable-step", "roof-year", "off-grid"})
    void theExamplesStudiesCanBePlanned(String name) {
        Design design = Studies.design(name);

        assertFalse(design.getStudies().isEmpty());
        design.getStudies()
                .forEach(study -> assertFalse(new StudyPlan(design, study, Path.of("d.kpd"), Studies.CATALOG)
                        .variations()
                        .isEmpty()));
    }
}
