package org.kneepoint.diode.solver;

/**
 * Solves {@code I = IL - I0 (exp(x) - 1) - a x / Rsh}, where {@code x = (V + I Rs) / a}, one diode
 * at a time, in volts and amperes. Every iteration here converges by construction, so this is also
 * the last resort of the vector kernels.
 */
final class DiodeEquation {
    /** Newton squares its error, so a step this small leaves less than a double can hold. */
    private static final double LAST_STEP = 1e-9;

    /** At worst a step moves x by 1, and exp spans 1,455 of those. */
    private static final int MAX_STEPS = 1500;

    private static final double EXP_OVERFLOWS = 700;
    private static final double EXP_VANISHES = -750;

    private DiodeEquation() {}

    static double current(double il, double i0, double rs, double rsh, double a, double voltage) {
        double shunt = a / rsh;
        double x = root(a + shunt * rs, i0 * rs, voltage + il * rs);
        if (x < EXP_VANISHES) {
            return (il + i0 - voltage / rsh) / (1 + rs / rsh);
        }
        double diode = scaledExpm1(i0, x);
        double fromJunction = il - diode - (shunt == 0 ? 0 : shunt * x);
        if (rs == 0) {
            return fromJunction;
        }
        // The junction and the resistor each give a current, and each cancels where the other is
        // sound. Weighted by conductance, the error of x drops out as well.
        double conductance = (diode + i0 + shunt) / a;
        double drop = a * x - voltage;
        double current = (fromJunction + conductance * drop) / (1 + conductance * rs);
        return Double.isFinite(current) && Double.isFinite(conductance * rs) ? current : drop / rs;
    }

    static double voltage(double il, double i0, double rs, double rsh, double a, double current) {
        return a * root(a / rsh, i0, il - current) - current * rs;
    }

    /**
     * Returns x at maximum power: the one root of {@code I(x) - x H / (1 + 2 H Rs / a)}, where
     * {@code H = -dI/dx}. That falls from short to open circuit, so Newton is kept inside a bracket.
     */
    static double peakJunction(double il, double i0, double rs, double rsh, double a) {
        double shunt = a / rsh;
        double low = 0;
        double high = root(shunt, i0, il);
        double x = Math.max(high / 2, high - Math.log1p(high));
        for (int i = 0; i < MAX_STEPS && high > low; i++) {
            double diode = scaledExpm1(i0, x);
            double slope = diode + i0 + shunt;
            double damping = 1 / (1 + 2 * slope * rs / a);
            double excess = il - diode - shunt * x - x * slope * damping;
            double step = excess / (slope * (1 + damping) + x * (diode + i0) * damping * damping);
            if (isLast(Math.abs(step), x)) {
                return x + step;
            }
            if (excess > 0) {
                low = x;
            } else {
                high = x;
            }
            x = x + step > low && x + step < high ? x + step : (low + high) / 2;
        }
        return x;
    }

    /** Returns the current at maximum power from {@code dP/dV = 0}, which, unlike I(x), never cancels. */
    static double peakCurrent(double i0, double rs, double rsh, double a, double peakJunction) {
        double slope = scaledExpm1(i0, peakJunction) + i0 + a / rsh;
        return peakJunction * slope / (1 + 2 * slope * rs / a);
    }

    /**
     * Returns the root of {@code p x + q (exp(x) - 1) = c}, for p and q of 0 or more. The left side
     * is convex and rising, so Newton from an upper bound falls straight to the root and cannot overflow.
     */
    private static double root(double p, double q, double c) {
        if (q == 0) {
            return c / p;
        }
        if (p == 0) {
            return c > -q ? log1pRatio(c, q) : Double.NEGATIVE_INFINITY;
        }
        double x = Math.min(c / (p + q), c > 0 ? log1pRatio(c, q) : (c + q) / p);
        for (int i = 0; i < MAX_STEPS && Double.isFinite(x); i++) {
            double step;
            if (x < -1) {
                double exponential = q * Math.exp(x);
                step = (p * x + exponential - (c + q)) / (p + exponential);
            } else {
                double exponential = scaledExpm1(q, x);
                step = (p * x + (exponential - c)) / (p + q + exponential);
            }
            if (!Double.isFinite(step)) {
                break;
            }
            x -= step;
            if (isLast(step, x)) {
                break;
            }
        }
        return x;
    }

    private static boolean isLast(double step, double x) {
        return step <= LAST_STEP * Math.min(1, Math.abs(x)) + 2 * Math.ulp(x);
    }

    private static double scaledExpm1(double scale, double x) {
        if (x > EXP_OVERFLOWS) {
            return Math.exp(x + Math.log(scale));
        }
        // Above 1 the subtraction is harmless, and exp is several times as fast as expm1.
        return scale * (x > 1 ? Math.exp(x) - 1 : Math.expm1(x));
    }

    private static double log1pRatio(double numerator, double denominator) {
        double ratio = numerator / denominator;
        return Double.isFinite(ratio) ? Math.log1p(ratio) : Math.log(numerator) - Math.log(denominator);
    }
}
