package org.kneepoint.extraction.measured;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.Quantities;

/** Finds the few points of a sweep that lie far from the curve which all the others follow. */
final class Strays {
    /** A stray point is at least this share of the curve's size away from it, and so many times the others' scatter. */
    private static final double LEAST_DISTANCE = 0.02;

    private static final double LEAST_SCATTERS = 8;
    private static final int MOST = 12;

    private Strays() {}

    /** Returns a sweep without them, and adds a note if it had any. The fit is that of one diode to all of it. */
    static Sweep removed(Sweep all, CurveFit fit, List<String> notes) {
        Sweep kept = all;
        Sweep best = all;
        double[] parameters = fit.best().parameters();
        List<double[]> dropped = new ArrayList<>();
        int accepted = 0;
        // One stray point can hide another, so several are tried before any is judged.
        while (dropped.size() < Math.min(MOST, 1 + all.size() / 15)) {
            double[] distances = distances(kept, kept, parameters);
            int worst = IntStream.range(0, distances.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> distances[i]))
                    .orElseThrow();
            if (!(distances[worst] > LEAST_DISTANCE / 2)) {
                break;
            }
            List<double[]> points = new ArrayList<>(kept.points());
            dropped.add(points.remove(worst));
            kept = Sweep.of(points);
            if (!kept.isLit()) {
                break;
            }
            parameters = CurveFit.oneDiode(new CurveModel(kept.voltages(), kept.currents(), true), kept)
                    .best()
                    .parameters();
            double scatter = Math.sqrt(DoubleStream.of(distances(kept, kept, parameters))
                    .map(distance -> distance * distance)
                    .average()
                    .orElse(0));
            if (DoubleStream.of(distances(Sweep.of(dropped), kept, parameters))
                    .allMatch(distance -> distance > Math.max(LEAST_DISTANCE, LEAST_SCATTERS * scatter))) {
                best = kept;
                accepted = dropped.size();
            }
        }
        if (accepted > 0) {
            notes.add((accepted == 1 ? "A stray point is left out: " : accepted + " stray points are left out: ")
                    + dropped.stream()
                            .limit(accepted)
                            .map(point ->
                                    Quantities.format(point[1], 4, "A") + " at " + Quantities.format(point[0], 4, "V"))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return best;
    }

    /** Returns how far each point lies across the curve, where Isc and Voc are both 1. On the steep part, that forgives an error in volts. */
    private static double[] distances(Sweep points, Sweep scale, double[] parameters) {
        double[] errors = new double[points.size()];
        double[] further = new double[points.size()];
        double nudge = 1e-4 * scale.openCircuit();
        new CurveModel(points.voltages(), points.currents(), true).evaluate(parameters, errors, new double[0][]);
        new CurveModel(
                        DoubleStream.of(points.voltages())
                                .map(volts -> volts + nudge)
                                .toArray(),
                        points.currents(),
                        true)
                .evaluate(parameters, further, new double[0][]);
        double amperes = scale.shortCircuit();
        return IntStream.range(0, errors.length)
                .mapToDouble(i -> Math.abs(errors[i]) / Math.hypot(amperes, (further[i] - errors[i]) / 1e-4))
                .map(distance -> Double.isNaN(distance) ? Double.POSITIVE_INFINITY : distance)
                .toArray();
    }
}
