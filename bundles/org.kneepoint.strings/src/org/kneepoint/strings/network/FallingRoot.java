package org.kneepoint.strings.network;

/** Newton's method inside a bracket, for functions that fall through zero and may be nearly flat or nearly upright. */
final class FallingRoot {
    private static final int MAX_STEPS = 400;

    /** Writes a value and its first derivative. */
    @FunctionalInterface
    interface Function {
        void evaluate(double x, Slopes out);
    }

    private FallingRoot() {}

    /**
     * Returns the root. The function's last evaluation is at it.
     *
     * @param lowest a bound of the root, or minus infinity, and {@code highest} likewise
     * @param reach how far to step at first when there is no bound and Newton fails
     * @param tolerance the value that counts as zero
     */
    static double find(Function function, double guess, double lowest, double highest, double reach, double tolerance) {
        Slopes at = new Slopes();
        double low = lowest;
        double high = highest;
        double stride = reach;
        double x = guess;
        double lastMove = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MAX_STEPS; i++) {
            function.evaluate(x, at);
            if (Math.abs(at.value) <= tolerance || Math.abs(at.value / at.first) <= 2 * Math.ulp(x)) {
                return x;
            }
            if (at.value > 0) {
                low = x;
            } else {
                high = x;
            }
            double next = x - at.value / at.first;
            if (Double.isInfinite(high - low)) {
                // These functions bulge outwards, so only a step up can overshoot.
                next = next > low && next < high && next - x < stride ? next : x + Math.copySign(stride, at.value);
                stride *= 2;
            } else if (!(next > low && next < high) || (i % 4 == 3 && Math.abs(next - x) > 0.5 * lastMove)) {
                next = (low + high) / 2;
            }
            if (next == x || next == low || next == high) {
                return x;
            }
            lastMove = Math.abs(next - x);
            x = next;
        }
        function.evaluate(x, at);
        return x;
    }
}
