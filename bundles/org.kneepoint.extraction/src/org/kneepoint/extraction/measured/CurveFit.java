package org.kneepoint.extraction.measured;

import static org.kneepoint.extraction.measured.CurveModel.CONDUCTANCE;
import static org.kneepoint.extraction.measured.CurveModel.FIRST_DIODE;
import static org.kneepoint.extraction.measured.CurveModel.PHOTOCURRENT;
import static org.kneepoint.extraction.measured.CurveModel.SERIES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.extraction.measured.LeastSquares.Solution;

/** The least-squares fit of one or two diodes to a sweep, from a fixed set of starts. */
record CurveFit(LeastSquares problem, Solution best) {
    private static final int SCOUTING_STEPS = 25;
    private static final int STEPS = 2000;
    private static final double MICROAMPERE = 1e-6;

    static CurveFit oneDiode(CurveModel model, Sweep sweep) {
        double iSc = sweep.shortCircuit();
        double vOc = sweep.openCircuit();
        double open = Double.POSITIVE_INFINITY;
        LeastSquares problem =
                new LeastSquares(model, sweep.size(), new double[] {0, 0, 0, -600, 1 / vOc}, new double[] {
                    open, open, open, 10, 200 / vOc
                });
        // Real curves have Voc at 10 to 30 times a, and drop 2 to 15 % of it across Rs.
        Stream<double[]> starts = DoubleStream.of(10, 18, 28)
                .boxed()
                .flatMap(x -> DoubleStream.of(0.02, 0.15).mapToObj(drop ->
                        new double[] {iSc, drop * vOc / iSc, 0.01 * iSc / vOc, Math.log(iSc) - x, x / vOc}));
        return best(problem, starts);
    }

    /**
     * Two diodes can trade places and mimic each other, so they are held to the customary limits: an
     * ideality from 1 to 2, and a saturation current up to 1 µA. Both widen to take in the single diode.
     *
     * @param unitA the diode voltage at an ideality of 1
     */
    CurveFit withSecondDiode(CurveModel model, Sweep sweep, double unitA, OptionalDouble saturationLimit) {
        double[] one = best.parameters();
        double vOc = sweep.openCircuit();
        double sharpest = Math.max(1 / unitA, 1.1 * one[FIRST_DIODE + 1]);
        double softest = Math.min(0.5 / unitA, 0.9 * one[FIRST_DIODE + 1]);
        double most = Math.log(saturationLimit.orElse(Math.max(MICROAMPERE, 3 * Math.exp(one[FIRST_DIODE]))));
        double open = Double.POSITIVE_INFINITY;
        LeastSquares problem = new LeastSquares(
                model, sweep.size(), new double[] {0, 0, 0, -600, softest, -600, softest}, new double[] {
                    open, open, open, most, sharpest, most, sharpest
                });
        double atOpenCircuit = one[FIRST_DIODE] + vOc * one[FIRST_DIODE + 1];
        // Each start hands a share of the single diode's current at Voc to a second, softer or sharper one.
        Stream<double[]> starts = DoubleStream.of(softest, (softest + one[FIRST_DIODE + 1]) / 2, sharpest)
                .boxed()
                .flatMap(second -> DoubleStream.of(1e-6, 0.1).mapToObj(share -> new double[] {
                    one[PHOTOCURRENT],
                    one[SERIES],
                    one[CONDUCTANCE],
                    one[FIRST_DIODE] + Math.log1p(-share),
                    one[FIRST_DIODE + 1],
                    atOpenCircuit + Math.log(share) - vOc * second,
                    second
                }));
        CurveFit fit = best(problem, starts);
        double[] x = fit.best().parameters();
        return x[FIRST_DIODE + 1] >= x[FIRST_DIODE + 3]
                ? fit
                : new CurveFit(
                        problem,
                        new Solution(
                                new double[] {x[0], x[1], x[2], x[5], x[6], x[3], x[4]},
                                fit.best().rms()));
    }

    /** Follows every start a little way, and the two best to the end. */
    private static CurveFit best(LeastSquares problem, Stream<double[]> starts) {
        Comparator<Solution> byError = Comparator.comparingDouble(Solution::rms);
        return new CurveFit(
                problem,
                starts.map(start -> problem.minimise(start, SCOUTING_STEPS))
                        .sorted(byError)
                        .limit(2)
                        .map(scout -> problem.minimise(scout.parameters(), STEPS))
                        .min(byError)
                        .orElseThrow());
    }

    /** Returns the parameters under their usual names, each with its interval cut to what is physical. */
    List<Fit.Figure> figures() {
        double[] widths = problem.halfWidths(best);
        DoubleUnaryOperator plain = value -> Math.max(0, value);
        DoubleUnaryOperator inverse = value -> 1 / Math.max(0, value);
        List<Fit.Figure> figures = new ArrayList<>(List.of(
                figure("photocurrent", "A", PHOTOCURRENT, widths, plain),
                figure("saturation_current", "A", FIRST_DIODE, widths, Math::exp),
                figure("resistance_series", "Ω", SERIES, widths, plain),
                figure("resistance_shunt", "Ω", CONDUCTANCE, widths, inverse),
                figure("nNsVth", "V", FIRST_DIODE + 1, widths, inverse)));
        if (widths.length > FIRST_DIODE + 2) {
            figures.add(figure("saturation_current_2", "A", FIRST_DIODE + 2, widths, Math::exp));
            figures.add(figure("nNsVth_2", "V", FIRST_DIODE + 3, widths, inverse));
        }
        return figures;
    }

    private Fit.Figure figure(String id, String unit, int index, double[] widths, DoubleUnaryOperator meaning) {
        double x = best.parameters()[index];
        double one = meaning.applyAsDouble(x - widths[index]);
        double other = meaning.applyAsDouble(x + widths[index]);
        return new Fit.Figure(id, meaning.applyAsDouble(x), unit, Math.min(one, other), Math.max(one, other));
    }

    /** Returns whether a second diode's fit ended on one of the limits. */
    boolean diodesAreAtALimit() {
        double[] x = best.parameters();
        return IntStream.range(FIRST_DIODE, x.length)
                .anyMatch(i -> x[i] == problem.low()[i] || x[i] == problem.high()[i]);
    }
}
