package org.kneepoint.diode.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;

class SolverReferenceTest {
    /** Name, the five parameters, and the key points that {@code tests/references/solver.py} computes. */
    private static final String HARD_CASES = """
            closed form overflows,5.136695,1.8739e-09,1.065,381.68,2.68153,5.12240197218849,58.1932841977776,4.70097960509295,45.6769834541927,214.726567640328
            no series resistance,2.13644,2.10906e-05,0,406.7,9.91332,2.13644,112.879741007476,1.74732957300325,89.1617280561231,155.794924212538
            no shunt,3.8,2.2e-08,0.2828,Infinity,1.11,3.79999996407283,21.053619146282,3.55357933814722,17.0120219505864,60.4535697037107
            ideal,3.8,2.2e-08,0,Infinity,1.11,3.8,21.053619146282,3.57812283835731,17.9005172382784,64.0502495486925
            huge shunt,9.3,2.5e-10,0.37,1000000000000000.0,1.587,9.29999999806427,38.6269048874265,8.79266432700893,30.7576759374494,270.441919996912
            almost dark,1.3e-19,2.5e-11,0.3,3e+22,1.5,1.2999999999935e-19,7.7999999797044e-09,6.5000000041925e-20,3.8999999923872e-09,2.53499999668676e-28
            dark,0,2.5e-10,0.37,Infinity,1.587,0,0,0,0,0
            series resistance dominates,9.3,2.5e-10,25,1440,1.587,1.53342011609471,38.6223213913631,0.76684617474612,19.3142023372277,14.8110221805756
            shunt dominates,9.3,2.5e-10,0.37,0.5,1.587,5.34482758585103,4.64999999778391,2.67241379308368,2.32499999913352,6.21336206660395
            1500 V string,14,1e-11,6,9000,54.4,13.9906728847067,1520.77105696117,13.2507994923012,1270.5006184943,16835.1489505127
            one cold cell,14,1e-18,0.0014,5,0.0201,13.9960810972928,0.88586434609164,13.4913059633881,0.792874825704269,10.6969168642443
            """;

    @ParameterizedTest
    @CsvSource(textBlock = HARD_CASES)
    void solvesTheHardCases(ArgumentsAccessor row) {
        Diode diode =
                new Diode(row.getDouble(1), row.getDouble(2), row.getDouble(3), row.getDouble(4), row.getDouble(5));
        double[] expected = IntStream.range(6, 11).mapToDouble(row::getDouble).toArray();
        assertKeyPoints(expected, diode, 1e-13);
    }

    @Test
    void matchesSandiasPreciseCurves() throws IOException {
        List<String> sets = Files.readAllLines(sharedData("curves/precise_iv_curves_parameter_sets1.csv"));
        JsonArray curves = JsonParser.parseString(Files.readString(sharedData("curves/precise_iv_curves1.json")))
                .getAsJsonObject()
                .getAsJsonArray("IV Curves");
        assertEquals(32, curves.size());
        for (JsonElement element : curves) {
            JsonObject curve = element.getAsJsonObject();
            double[] p = Arrays.stream(sets.get(curve.get("Index").getAsInt()).split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Diode diode = new Diode(p[1], p[2], p[3], p[4], p[5] * p[6] * 1.380649e-23 * 298.15 / 1.602176634e-19);
            double[] expected = Stream.of("i_sc", "v_oc", "i_mp", "v_mp", "p_mp")
                    .mapToDouble(key -> curve.get(key).getAsDouble())
                    .toArray();
            assertKeyPoints(expected, diode, 1e-12);
            assertCurve(diode, numbers(curve, "Voltages"), numbers(curve, "Currents"));
        }
    }

    private static double[] numbers(JsonObject curve, String key) {
        return curve.getAsJsonArray(key).asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    /**
     * Each current is held to 1e-12 of itself, except the zero at open circuit. Where the curve is
     * flat, rounding the given current to a double already moves the voltage, so that is allowed for.
     */
    private static void assertCurve(Diode diode, double[] voltages, double[] currents) {
        int last = voltages.length - 1;
        DiodeBatch batch = new DiodeBatch(voltages.length);
        Arrays.stream(voltages).forEach(each -> batch.add(diode));
        for (DiodeSolver solver : List.of(new ScalarSolver(), new VectorSolver(), new VectorSolver(0))) {
            double[] foundCurrents = new double[voltages.length];
            double[] foundVoltages = new double[voltages.length];
            solver.currents(batch, voltages, foundCurrents);
            solver.voltages(batch, currents, foundVoltages);
            for (int i = 0; i <= last; i++) {
                assertEquals(currents[i], foundCurrents[i], 1e-12 * currents[i == last ? 0 : i]);
                assertEquals(
                        voltages[i],
                        foundVoltages[i],
                        1e-12 * voltages[i] + Math.ulp(currents[i]) * diode.resistanceShunt());
            }
        }
    }

    private static void assertKeyPoints(double[] expected, Diode diode, double tolerance) {
        DiodeBatch batch = new DiodeBatch(1);
        batch.add(diode);
        for (KeyPoints found : List.of(
                new ScalarSolver().keyPoints(diode),
                new VectorSolver().keyPoints(batch).get(0),
                new VectorSolver(0).keyPoints(batch).get(0))) {
            double[] actual = {found.iSc(), found.vOc(), found.iMp(), found.vMp(), found.pMp()};
            for (int i = 0; i < actual.length; i++) {
                assertRelative(expected[i], actual[i], tolerance, diode);
            }
        }
    }
}
