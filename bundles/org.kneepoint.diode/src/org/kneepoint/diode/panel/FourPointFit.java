package org.kneepoint.diode.panel;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BisectionSolver;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.kneepoint.api.diode.Diode;

/**
 * For a chosen {@code a = n Ns kT/q}, finds the diode that passes through the three datasheet points
 * and peaks at the middle one. Given Rs the points are linear in the rest, so only Rs is searched.
 */
final class FourPointFit {
    private static final int MAX_EVALUATIONS = 500;

    private final Ratings ratings;

    /** The diode's current at open circuit, {@code I0 exp(Voc / a)}, and the shunt's conductance. */
    private record Junction(double atOpenCircuit, double shunt) {}

    FourPointFit(Ratings ratings) {
        this.ratings = ratings;
    }

    /** Returns the diode, unless it would need a negative resistance. */
    Optional<Diode> diode(double a) {
        double highest = (ratings.vOc() - ratings.vMp()) / ratings.iMp() * (1 - 1e-7);
        Optional<Double> found = root(rs -> peakError(a, rs), 0, highest);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        double rs = found.get();
        Junction junction = junction(a, rs);
        double i0 = junction.atOpenCircuit() * Math.exp(-ratings.vOc() / a);
        if (!(junction.shunt() > 0 && i0 > 0)) {
            return Optional.empty();
        }
        double il = junction.atOpenCircuit() - i0 + junction.shunt() * ratings.vOc();
        return Optional.of(new Diode(il, i0, rs, 1 / junction.shunt(), a));
    }

    /** Returns an {@code a} below that of any real panel. */
    double smallestA() {
        return ratings.vOc() / 300;
    }

    /** Returns the largest {@code a} that has a diode, if any has. A rounder knee leaves no room for losses. */
    Optional<Double> largestA() {
        if (diode(smallestA()).isEmpty()) {
            return Optional.empty();
        }
        double beyond = ratings.vOc();
        if (diode(beyond).isPresent()) {
            return Optional.of(beyond);
        }
        double edge = new BisectionSolver(1e-10 * ratings.vOc())
                .solve(MAX_EVALUATIONS, a -> diode(a).isPresent() ? -1 : 1, smallestA(), beyond);
        return Optional.of(edge - 1e-9 * ratings.vOc());
    }

    /** Returns the root between two ends, if the function changes sign there. */
    static Optional<Double> root(DoubleUnaryOperator function, double low, double high) {
        if (!(function.applyAsDouble(low) * function.applyAsDouble(high) < 0)) {
            return Optional.empty();
        }
        return Optional.of(
                new BrentSolver(1e-15, 1e-15 * high, 0).solve(MAX_EVALUATIONS, function::applyAsDouble, low, high));
    }

    private Junction junction(double a, double rs) {
        double belowAtShort = ratings.vOc() - ratings.iSc() * rs;
        double belowAtPeak = ratings.vOc() - ratings.vMp() - ratings.iMp() * rs;
        double reliefAtShort = -Math.expm1(-belowAtShort / a);
        double reliefAtPeak = -Math.expm1(-belowAtPeak / a);
        double determinant = reliefAtShort * belowAtPeak - reliefAtPeak * belowAtShort;
        return new Junction(
                (ratings.iSc() * belowAtPeak - ratings.iMp() * belowAtShort) / determinant,
                (reliefAtShort * ratings.iMp() - reliefAtPeak * ratings.iSc()) / determinant);
    }

    /** Is zero when {@code dP/dV} is, at the datasheet's peak. */
    private double peakError(double a, double rs) {
        Junction junction = junction(a, rs);
        double drop = ratings.iMp() * rs;
        double diode = junction.atOpenCircuit() * Math.exp((ratings.vMp() + drop - ratings.vOc()) / a);
        return (diode / a + junction.shunt()) * (ratings.vMp() - drop) / ratings.iMp() - 1;
    }
}
