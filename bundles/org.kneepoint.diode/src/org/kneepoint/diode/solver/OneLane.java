package org.kneepoint.diode.solver;

import static org.kneepoint.diode.solver.VectorMath.EXP_LIMIT;
import static org.kneepoint.diode.solver.VectorMath.LN2;
import static org.kneepoint.diode.solver.VectorMath.LN2_HEAD;
import static org.kneepoint.diode.solver.VectorMath.LN2_TAIL;
import static org.kneepoint.diode.solver.VectorMath.LOG_OFFSET;
import static org.kneepoint.diode.solver.VectorMath.LOG_PER_BIT;
import static org.kneepoint.diode.solver.VectorMath.ROUNDER;
import static org.kneepoint.diode.solver.VectorMath.TWO_POW_52;

import org.kneepoint.api.diode.DiodeBatch;

/**
 * What {@link RootKernel} and {@link PeakKernel} do in one lane, without the Vector API. They explain the steps. Each
 * operation is theirs and in their order, so the answers are the same to the last bit, and a test holds that.
 */
final class OneLane {
    private OneLane() {}

    static double current(DiodeBatch d, int i, double voltage) {
        double il = d.photocurrent()[i];
        double i0 = d.saturationCurrent()[i];
        double rs = d.resistanceSeries()[i];
        double a = d.nNsVth()[i];
        double leak = a / d.resistanceShunt()[i];
        double scale = 1 / (leak * rs + a);
        double k = i0 * rs * scale;
        double c = (voltage + il * rs) * scale;
        double x = approach(k, c);
        double e = expm1(x);
        double w = k * e + k;
        double inverseSlope = 1 / (w + 1);
        double t = (c - x - k * e) * inverseSlope;
        double bend = ((w * inverseSlope - 1 / 3d) * t * -0.5 + 0.5) * (t * t);
        double growth = i0 * e + i0;
        double fromJunction = il - i0 * e - (leak * x + growth * bend);
        double current = (a * fromJunction + (growth + leak) * (a * x - voltage)) * (inverseSlope * scale);
        return isSettled(x, t) && Double.isFinite(current) ? current : ScalarSolver.currentAt(d, i, voltage);
    }

    static double voltage(DiodeBatch d, int i, double current) {
        double i0 = d.saturationCurrent()[i];
        double leak = d.nNsVth()[i] / d.resistanceShunt()[i] + i0 * 1e-30;
        double k = i0 / leak;
        double c = (d.photocurrent()[i] - current) / leak;
        double x = approach(k, c);
        double root = step(k, c, x, expm1(x));
        double voltage = root * d.nNsVth()[i] - current * d.resistanceSeries()[i];
        return isSettled(x, root - x) && Double.isFinite(voltage) ? voltage : ScalarSolver.voltageAt(d, i, current);
    }

    private static boolean isSettled(double x, double step) {
        return Math.abs(step) + Math.abs(x) * (RootKernel.LAST_STEP / EXP_LIMIT) < RootKernel.LAST_STEP;
    }

    private static double approach(double k, double c) {
        double x = Math.abs(c) * 12 - k < 1 ? 0 : guess(k, c);
        return step(k, c, x, roughExpm1(x));
    }

    private static double guess(double k, double c) {
        double z = roughLog(k) + (c + k);
        if (z > 2) {
            double w = z * 0.865 - 1 + Math.abs(z * 0.105 - 1);
            return (bitsOf(w) - bitsOf(k)) * LOG_PER_BIT;
        }
        double twiceKneeOrZero = z + 3 + Math.abs(z + 3);
        return c + k - twiceKneeOrZero * twiceKneeOrZero * (0.063 / 4);
    }

    private static double step(double k, double c, double x, double expm1) {
        double w = k * expm1 + k;
        double inverseSlope = 1 / (w + 1);
        double t = (c - x - k * expm1) * inverseSlope;
        double halfMt = w * inverseSlope * t * 0.5;
        return x + t + t * ((halfMt + halfMt - t * (1 / 3d) - 1) * halfMt);
    }

    static void maximumPower(DiodeBatch d, int i, double[] voltagesOut, double[] currentsOut) {
        double il = d.photocurrent()[i];
        double i0 = d.saturationCurrent()[i];
        double a = d.nNsVth()[i];
        double leak = a / d.resistanceShunt()[i];
        double r = d.resistanceSeries()[i] * 2 / a;
        double x = guessPeak(il, i0, leak, r);
        for (int round = 0; round < 2; round++) {
            x += halley(il, i0, leak, r, x, roughExpm1(x));
        }
        double e = expm1(x);
        double move = halley(il, i0, leak, r, x, e);
        x += move;
        double h = (e + 1) * i0 * ((move * 0.5 + 1) * move + 1) + leak;
        currentsOut[i] = x * h / (h * r + 1);
        voltagesOut[i] = x * a - currentsOut[i] * d.resistanceSeries()[i];
        double margin = x * (x * (-1 / EXP_LIMIT) + 1) * PeakKernel.LAST_STEP;
        if (!(Math.abs(move) * (Math.abs(x) + 1) < margin && Double.isFinite(currentsOut[i]))) {
            ScalarSolver.maximumPowerAt(d, i, voltagesOut, currentsOut);
        }
    }

    private static double guessPeak(double il, double i0, double leak, double r) {
        double logLight = roughLog(il / i0 + 1);
        double near = logLight * 0.86;
        double left = il + i0 - leak * (near - 1);
        double b = near + 1 - r * left;
        double sum = Math.sqrt(b * b + r * left * 4) + b;
        return logLight + roughLog((left + left - leak * sum) / (sum * (il + i0)));
    }

    private static double halley(double il, double i0, double leak, double r, double x, double expm1) {
        double growth = i0 * expm1 + i0;
        double h = growth + leak;
        double current = il - leak * x - i0 * expm1;
        double lever = x - r * current;
        double f = current - h * lever;
        double slope = h * (r * h + 2) + growth * lever;
        double halfCurve = growth * ((r * h + 1) * 1.5 + lever * 0.5);
        return f * slope / (slope * slope + f * halfCurve);
    }

    private static double expm1(double x) {
        double biased = x * (1 / LN2) + ROUNDER;
        double n = biased - ROUNDER;
        double r = x - n * LN2_HEAD - n * LN2_TAIL;
        double r2 = r * r;
        double r4 = r2 * r2;
        double low = r * (1 / 6d) + 1 / 2d + (r * (1 / 120d) + 1 / 24d) * r2;
        double middle = r * (1 / 5040d) + 1 / 720d + (r * (1 / 362_880d) + 1 / 40_320d) * r2;
        double high = r * (1 / 39_916_800d) + 1 / 3_628_800d + r2 * (1 / 479_001_600d);
        return scaled(((high * r4 + middle) * r4 + low) * r2 + r, biased);
    }

    private static double roughExpm1(double x) {
        double biased = x * (1 / LN2) + ROUNDER;
        double r = x - (biased - ROUNDER) * LN2;
        double r2 = r * r;
        return scaled(((r * (1 / 120d) + 1 / 24d) * r2 + (r * (1 / 6d) + 1 / 2d)) * r2 + r, biased);
    }

    private static double scaled(double series, double biased) {
        double scale = Double.longBitsToDouble(Double.doubleToRawLongBits(biased) << 52);
        return series * scale + (scale - 1);
    }

    private static double roughLog(double x) {
        return bitsOf(x) * LOG_PER_BIT + LOG_OFFSET;
    }

    private static double bitsOf(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) >>> 12 | TWO_POW_52);
    }
}
