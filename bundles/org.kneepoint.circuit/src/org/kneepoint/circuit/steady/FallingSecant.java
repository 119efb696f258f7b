package org.kneepoint.circuit.steady;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function falls through zero, starting from the last root and slope. It allocates nothing. */
public final class FallingSecant {
    private static final int MOST_STEPS = 200;

    private final DoubleUnaryOperator function;
    private double root = Double.NaN;
    private double slope = Double.NaN;
    private boolean jumped;

    public FallingSecant(DoubleUnaryOperator function) {
        this.function = function;
    }

    /** Returns whether the last search closed on a place at which the function jumps across zero, between its bounds. */
    public boolean endedOnJump() {
        return jumped;
    }

    /** The function's last call is at the root, which lies between two bounds. */
    public void solve(double lowest, double highest, double tolerance) {
        double low = lowest;
        double high = highest;
        double x = root > low && root < high ? root : (low + high) / 2;
        double value = function.applyAsDouble(x);
        double width = high - low;
        for (int i = 1; i < MOST_STEPS && Math.abs(value) > tolerance && high - low > 1e-13 * highest; i++) {
            low = value > 0 ? x : low;
            high = value > 0 ? high : x;
            double next = x - value / slope;
            boolean stalled = i % 6 == 0 && high - low > width / 2;
            if (stalled || !(next > low && next < high)) {
                next = (low + high) / 2;
            }
            width = i % 6 == 0 ? high - low : width;
            double nextValue = function.applyAsDouble(next);
            slope = (nextValue - value) / (next - x);
            x = next;
            value = nextValue;
        }
        root = x;
        jumped = Math.abs(value) > tolerance && low > lowest && high < highest;
    }
}
