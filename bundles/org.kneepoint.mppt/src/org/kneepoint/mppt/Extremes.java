package org.kneepoint.mppt;

/** The lesser and the greater of two numbers. Those of {@link Math} mind NaN, which slows each round of climbing. */
final class Extremes {
    /** Keeps a mean that fades from sinking to subnormal numbers, on which a processor is many times slower. */
    static final double TRACE = 1e-30;

    private Extremes() {}

    static double least(double a, double b) {
        return a < b ? a : b;
    }

    static double most(double a, double b) {
        return a > b ? a : b;
    }
}
