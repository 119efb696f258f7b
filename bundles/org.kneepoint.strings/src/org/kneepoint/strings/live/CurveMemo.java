package org.kneepoint.strings.live;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.kneepoint.strings.network.IvCurve;

/**
 * A network's curve in steady light, as quintics that are made where they are first needed. A capacitor holds an array
 * within a narrow band for thousands of steps, and one solution of a deep network can take a millisecond.
 */
final class CurveMemo {
    /** In light that changes at each step, no piece would be used twice. */
    private static final int ASKED_BEFORE_USE = 32;

    /** Up to the open-circuit voltage. */
    private static final int PIECES = 2048;

    /** In darkness there is no open-circuit voltage to divide, so these volts are. */
    private static final double LEAST_SPAN = 1;

    /** A piece that misses the curve by this share of its current has a corner in it, and is not used. */
    private static final double TOLERANCE = 1e-9;

    /** Smaller currents than this share of the rated one are held only as well as that. */
    private static final double LEAST_CURRENT = 0.01;

    private static final double[] CORNER = {};

    private final IvCurve curve;
    private final double width;
    private final double leastCurrent;
    private final Map<Integer, double[]> pieces = new HashMap<>();
    private int asked;

    CurveMemo(IvCurve curve, double ratedCurrent) {
        this.curve = curve;
        leastCurrent = LEAST_CURRENT * ratedCurrent;
        width = Math.max(LEAST_SPAN, curve.keyPoints().vOc()) / PIECES;
    }

    /** Writes the current at some volts, and its first two derivatives, unless only the network can give them. */
    boolean expand(double volts, double[] out) {
        double place = volts / width;
        if (asked < ASKED_BEFORE_USE || !(Math.abs(place) < Integer.MAX_VALUE)) {
            asked++;
            return false;
        }
        int index = (int) Math.floor(place);
        double[] terms = Objects.requireNonNull(pieces.computeIfAbsent(index, this::piece));
        if (terms != CORNER) {
            evaluate(terms, place - index, out);
        }
        return terms != CORNER;
    }

    /** Hermite's quintic, which meets the curve and its two derivatives at both ends. */
    private double[] piece(int index) {
        double[] left = new double[3];
        double[] right = new double[3];
        curve.expand(index * width, left);
        curve.expand((index + 1) * width, right);
        double slope = left[1] * width;
        double bend = left[2] * width * width;
        double valueGap = right[0] - left[0] - slope - bend / 2;
        double slopeGap = right[1] * width - slope - bend;
        double bendGap = right[2] * width * width - bend;
        double[] terms = {
            left[0],
            slope,
            bend / 2,
            10 * valueGap - 4 * slopeGap + bendGap / 2,
            -15 * valueGap + 7 * slopeGap - bendGap,
            6 * valueGap - 3 * slopeGap + bendGap / 2
        };
        return meets(terms, index, 1 / 3d) && meets(terms, index, 2 / 3d) ? terms : CORNER;
    }

    private boolean meets(double[] terms, int index, double share) {
        double[] found = new double[3];
        evaluate(terms, share, found);
        return Math.abs(found[0] - curve.current((index + share) * width))
                <= TOLERANCE * Math.max(leastCurrent, Math.abs(found[0]));
    }

    private void evaluate(double[] terms, double share, double[] out) {
        double value = 0;
        double slope = 0;
        double halfBend = 0;
        for (int k = terms.length - 1; k >= 0; k--) {
            halfBend = halfBend * share + slope;
            slope = slope * share + value;
            value = value * share + terms[k];
        }
        out[0] = value;
        out[1] = slope / width;
        out[2] = 2 * halfBend / (width * width);
    }
}
