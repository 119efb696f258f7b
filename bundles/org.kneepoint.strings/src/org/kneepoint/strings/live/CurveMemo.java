package org.kneepoint.strings.live;

import java.util.Arrays;

/**
 * A curve in one light, as quintics that are made where they are first needed. A capacitor holds an array
 * within a narrow band for thousands of steps, and one solution of a deep network can take a millisecond.
 */
final class CurveMemo {
    /** Writes the current at some volts, and its first two derivatives. */
    interface Curve {
        void expand(double volts, double[] out);
    }

    /** In darkness there is no open-circuit voltage to divide, so these volts are. */
    private static final double LEAST_SPAN = 1;

    /** Smaller currents than this share of the rated one are held only as well as that. */
    private static final double LEAST_CURRENT = 0.01;

    private static final double[] CORNER = {};

    private static final double[] UNMADE = {};

    private final Curve curve;
    private final int count;
    private final double tolerance;
    private final double leastCurrent;

    /** From half the open-circuit voltage below zero, once any is needed. */
    private double[][] pieces = {};

    private double width;
    private double perWidth;
    private int unheeded;

    /**
     * Takes the number of pieces up to the open circuit, and the share of its current by which one may miss the curve.
     * One that misses by more has a corner in it, and is not used.
     */
    CurveMemo(Curve curve, int count, double tolerance, double ratedCurrent) {
        this.curve = curve;
        this.count = count;
        this.tolerance = tolerance;
        leastCurrent = LEAST_CURRENT * ratedCurrent;
    }

    /** Takes another light, with its open-circuit voltage, and how often it must be asked before it makes any piece. */
    void restart(double openVoltage, int patience) {
        width = Math.max(LEAST_SPAN, openVoltage) / count;
        perWidth = 1 / width;
        unheeded = patience + 1;
    }

    /** Writes the current at some volts, and its first two derivatives, unless only the curve itself can give them. */
    boolean expand(double volts, double[] out) {
        if (unheeded > 0 && --unheeded == 0) {
            pieces = pieces.length == 0 ? new double[3 * count][] : pieces;
            Arrays.fill(pieces, UNMADE);
        }
        double place = volts * perWidth + count / 2;
        if (unheeded > 0 || !(place >= 0 && place < pieces.length)) {
            return false;
        }
        int index = (int) place;
        if (pieces[index] == UNMADE) {
            pieces[index] = piece(index - count / 2);
        }
        double[] terms = pieces[index];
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
        double guess = found[0];
        curve.expand((index + share) * width, found);
        return Math.abs(guess - found[0]) <= tolerance * Math.max(leastCurrent, Math.abs(guess));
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
        out[1] = slope * perWidth;
        out[2] = 2 * halfBend * perWidth * perWidth;
    }
}
