package org.kneepoint.diode.panel;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.kneepoint.api.diode.Diode;

/**
 * For a chosen {@code a = n Ns kT/q}, finds the diode that passes through the three datasheet points
 * and peaks at the middle one. Given Rs the points are linear in the rest, so only Rs is searched.
 */
public final class FourPointFit {
    private static final int MAX_EVALUATIONS = 500;
    private static final double INSIDE = 1 - 1e-8;

    private final Ratings ratings;

    /** The diode's current at open circuit, {@code I0 exp(Voc / a)}, and the shunt's conductance. */
    private record Junction(double atOpenCircuit, double shunt) {}

    public FourPointFit(Ratings ratings) {
        this.ratings = ratings;
    }

    /** Returns the diode, unless it would need a negative resistance. */
    public Optional<Diode> diode(double a) {
        Optional<Double> found = resistance(a);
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
    public double smallestA() {
        return ratings.vOc() / 300;
    }

    /** Returns the largest {@code a} that has a diode, if any has. A rounder knee leaves no room for losses. */
    public Optional<Double> largestA() {
        // Rs reaches zero at one a, and the shunt's conductance at another. Each falls as a rises.
        double withSeries =
                INSIDE * root(a -> peakError(a, 0), smallestA(), ratings.vOc()).orElse(ratings.vOc());
        double largest = root(
                        a -> resistance(a).map(rs -> junction(a, rs).shunt()).orElse(Double.NaN),
                        smallestA(),
                        withSeries)
                .map(a -> INSIDE * a)
                .orElse(withSeries);
        return Optional.of(largest).filter(a -> diode(a).isPresent());
    }

    private Optional<Double> resistance(double a) {
        return root(rs -> peakError(a, rs), 0, (ratings.vOc() - ratings.vMp()) / ratings.iMp() * (1 - 1e-3));
    }

    /** Returns the root between two ends, if the function changes sign there. */
    public static Optional<Double> root(DoubleUnaryOperator function, double low, double high) {
        if (!(function.applyAsDouble(low) * function.applyAsDouble(high) < 0)) {
            return Optional.empty();
        }
        return Optional.of(
                new BrentSolver(1e-13, 1e-15 * high, 0).solve(MAX_EVALUATIONS, function::applyAsDouble, low, high));
    }

    private Junction junction(double a, double rs) {
        double belowAtShort = ratings.vOc() - ratings.iSc() * rs;
        double belowAtPeak = ratings.vOc() - ratings.vMp() - ratings.iMp() * rs;
        double reliefAtShort = 1 - Math.exp(-belowAtShort / a);
        double reliefAtPeak = 1 - Math.exp(-belowAtPeak / a);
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
