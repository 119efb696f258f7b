package org.kneepoint.diode.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertRelative;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;

/** Random diodes from 1e-16 to 1e4 suns, judged by the equation itself in 40-digit arithmetic. */
class SolverPropertyTest {
    private static final DfpField DIGITS = new DfpField(40);
    private static final DiodeSolver SCALAR = new ScalarSolver();
    private static final DiodeSolver VECTOR = new VectorSolver(0);

    private final Random random = new Random(20_261_220);

    static Stream<DiodeSolver> solvers() {
        return Stream.of(SCALAR, VECTOR);
    }

    @Test
    void theVectorPathIsInUse() {
        assertTrue(VectorSolver.lanes() > 1);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void pointsOnBothSidesOfZeroSatisfyTheEquation(DiodeSolver solver) {
        DiodeBatch diodes = diodes(500);
        double[] voltages = around(diodes, KeyPoints::vOc);
        double[] currents = around(diodes, KeyPoints::iSc);
        double[] foundCurrents = new double[diodes.size()];
        double[] foundVoltages = new double[diodes.size()];
        solver.currents(diodes, voltages, foundCurrents);
        solver.voltages(diodes, currents, foundVoltages);
        for (int i = 0; i < diodes.size(); i++) {
            Diode diode = diodes.get(i);
            KeyPoints ends = SCALAR.keyPoints(diode);
            Exact atVoltage = Exact.at(diode, voltages[i], foundCurrents[i]);
            double currentError = atVoltage
                    .residual()
                    .divide(atVoltage
                            .conductance()
                            .multiply(diode.resistanceSeries())
                            .add(1))
                    .toDouble();
            assertEquals(0, currentError, 1e-12 * Math.max(ends.iSc(), Math.abs(foundCurrents[i])), diode::toString);
            if (Double.isInfinite(diode.resistanceShunt())
                    && currents[i] > diode.photocurrent() + diode.saturationCurrent()) {
                assertEquals(Double.NEGATIVE_INFINITY, foundVoltages[i]);
            } else {
                Exact atCurrent = Exact.at(diode, foundVoltages[i], currents[i]);
                double voltageError =
                        atCurrent.residual().divide(atCurrent.conductance()).toDouble();
                assertEquals(
                        0, voltageError, 1e-12 * Math.max(ends.vOc(), Math.abs(foundVoltages[i])), diode::toString);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void thePeakLiesOnTheCurveWherePowerIsLevel(DiodeSolver solver) {
        DiodeBatch diodes = diodes(500);
        List<KeyPoints> peaks = solver.keyPoints(diodes);
        for (int i = 0; i < diodes.size(); i++) {
            Diode diode = diodes.get(i);
            KeyPoints peak = peaks.get(i);
            Exact exact = Exact.at(diode, peak.vMp(), peak.iMp());
            Dfp damping = exact.conductance().multiply(diode.resistanceSeries()).add(1);
            assertEquals(0, exact.residual().divide(damping).toDouble(), 1e-12 * peak.iMp(), diode::toString);
            assertRelative(exact.conductance().divide(damping).toDouble(), peak.iMp() / peak.vMp(), 1e-12, diode);
        }
    }

    @Test
    void bothPathsGiveTheSameAnswers() {
        DiodeBatch diodes = diodes(20_001);
        List<KeyPoints> scalar = SCALAR.keyPoints(diodes);
        List<KeyPoints> vector = VECTOR.keyPoints(diodes);
        for (int i = 0; i < diodes.size(); i++) {
            assertRelative(scalar.get(i).iSc(), vector.get(i).iSc(), 1e-13, diodes.get(i));
            assertRelative(scalar.get(i).vOc(), vector.get(i).vOc(), 1e-13, diodes.get(i));
            assertRelative(scalar.get(i).iMp(), vector.get(i).iMp(), 1e-13, diodes.get(i));
            assertRelative(scalar.get(i).vMp(), vector.get(i).vMp(), 1e-13, diodes.get(i));
        }
    }

    @Test
    void anAnswerDoesNotDependOnWhetherTheVectorsHaveStarted() {
        DiodeSolver oneLane = new VectorSolver(Long.MAX_VALUE);
        DiodeBatch diodes = diodes(20_001);
        assertIterableEquals(VECTOR.keyPoints(diodes), oneLane.keyPoints(diodes));
        double[] voltages = around(diodes, KeyPoints::vOc);
        double[] currents = around(diodes, KeyPoints::iSc);
        double[] expected = new double[diodes.size()];
        double[] found = new double[diodes.size()];
        VECTOR.currents(diodes, voltages, expected);
        oneLane.currents(diodes, voltages, found);
        assertArrayEquals(expected, found);
        VECTOR.voltages(diodes, currents, expected);
        oneLane.voltages(diodes, currents, found);
        assertArrayEquals(expected, found);
    }

    @Test
    void anAnswerDoesNotDependOnItsPlaceInTheBatch() {
        DiodeBatch diodes = diodes(300);
        List<KeyPoints> together = VECTOR.keyPoints(diodes);
        for (int i = 0; i < diodes.size(); i++) {
            DiodeBatch alone = new DiodeBatch(1);
            alone.add(diodes.get(i));
            assertEquals(together.get(i), VECTOR.keyPoints(alone).get(0));
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void absurdArgumentsNeverGiveNaNAndTheCurveAlwaysFalls(DiodeSolver solver) {
        double[] rising = {
            -Double.MAX_VALUE, -1e300, -1e30, -1e6, -900, -1, 0, 1, 900, 1e6, 1e30, 1e300, Double.MAX_VALUE
        };
        DiodeBatch sample = diodes(400);
        for (int d = 0; d < sample.size(); d++) {
            Diode lit = sample.get(d);
            Diode diode = d % 4 > 0
                    ? lit
                    : new Diode(
                            0, lit.saturationCurrent(), lit.resistanceSeries(), lit.resistanceShunt(), lit.nNsVth());
            DiodeBatch batch = new DiodeBatch(rising.length);
            Arrays.stream(rising).forEach(each -> batch.add(diode));
            double[] currents = new double[rising.length];
            double[] voltages = new double[rising.length];
            solver.currents(batch, rising, currents);
            solver.voltages(batch, rising, voltages);
            for (int i = 1; i < rising.length; i++) {
                assertTrue(isFalling(currents[i - 1], currents[i]), () -> diode + Arrays.toString(currents));
                assertTrue(isFalling(voltages[i - 1], voltages[i]), () -> diode + Arrays.toString(voltages));
            }
        }
    }

    private static boolean isFalling(double before, double after) {
        return after <= before || after - before <= 1e-13 * Math.abs(before);
    }

    private DiodeBatch diodes(int count) {
        DiodeBatch diodes = new DiodeBatch(count);
        for (int i = 0; i < count; i++) {
            double cells = decades(0, 3.2);
            diodes.add(
                    10 * decades(-16, 4),
                    decades(-18, -4),
                    random.nextInt(8) == 0 ? 0 : cells * decades(-5, 0),
                    random.nextInt(8) == 0 ? Double.POSITIVE_INFINITY : cells * decades(-2, 12),
                    cells * random.nextDouble(0.02, 0.07));
        }
        return diodes;
    }

    private double decades(double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }

    private double[] around(DiodeBatch diodes, ToDoubleFunction<KeyPoints> end) {
        return SCALAR.keyPoints(diodes).stream()
                .mapToDouble(points -> end.applyAsDouble(points) * random.nextDouble(-2, 2))
                .toArray();
    }

    /** What the equation leaves over at a point, in amperes, and the junction's conductance there. */
    private record Exact(Dfp residual, Dfp conductance) {
        static Exact at(Diode d, double voltage, double current) {
            Dfp junction = DIGITS.newDfp(current).multiply(d.resistanceSeries()).add(voltage);
            Dfp x = junction.divide(d.nNsVth());
            Dfp growth = x.toDouble() < -200 ? DIGITS.getZero() : x.exp();
            Dfp shunt = Double.isInfinite(d.resistanceShunt())
                    ? DIGITS.getZero()
                    : DIGITS.getOne().divide(d.resistanceShunt());
            return new Exact(
                    DIGITS.newDfp(d.photocurrent())
                            .subtract(growth.subtract(1).multiply(d.saturationCurrent()))
                            .subtract(junction.multiply(shunt))
                            .subtract(current),
                    growth.multiply(d.saturationCurrent()).divide(d.nNsVth()).add(shunt));
        }
    }
}
