package org.kneepoint.diode.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.kneepoint.diode.solver.VectorMath.SPECIES;

import jdk.incubator.vector.DoubleVector;

/**
 * Maximum power for a block of diodes: the root of {@code F(x) = I (1 + 2 H Rs / a) - x H}, with
 * {@code x = (V + I Rs) / a} and {@code H = -dI/dx}, by a guess and three steps of Halley's method.
 * A lane whose last step was not small is answered with NaN.
 */
final class PeakKernel {
    /** A step errs by about its cube. */
    static final double LAST_STEP = 1e-5;

    private final Columns in;
    private final double[] shunt = Columns.column();
    private final double[] twiceRsOverA = Columns.column();
    private final double[] logLight = Columns.column();
    private final double[] work = Columns.column();
    private final double[] x = Columns.column();
    private final double[] step = Columns.column();
    private final double[] expm1 = Columns.column();

    PeakKernel(Columns in) {
        this.in = in;
    }

    /** Writes the peaks to {@code in.voltage} and {@code in.current}. */
    void maximumPower(int length) {
        pose(length);
        VectorMath.roughLog(work, logLight, length);
        diodeShare(length);
        VectorMath.roughLog(work, work, length);
        guess(length);
        for (int round = 0; round < 2; round++) {
            VectorMath.roughExpm1(x, expm1, length);
            halley(length);
        }
        VectorMath.expm1(x, expm1, length);
        halley(length);
        finish(length);
    }

    private void pose(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector a = fromArray(SPECIES, in.nNsVth, i);
            a.div(fromArray(SPECIES, in.resistanceShunt, i)).intoArray(shunt, i);
            fromArray(SPECIES, in.resistanceSeries, i).mul(2).div(a).intoArray(twiceRsOverA, i);
            fromArray(SPECIES, in.photocurrent, i)
                    .div(fromArray(SPECIES, in.saturationCurrent, i))
                    .add(1)
                    .intoArray(work, i);
        }
    }

    /**
     * Estimates the share of the light that the diode takes at the peak. F is a quadratic in H once x
     * is fixed, and x is close to 0.86 of its open-circuit value for every real panel.
     */
    private void diodeShare(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector near = fromArray(SPECIES, logLight, i).mul(0.86);
            DoubleVector light =
                    fromArray(SPECIES, in.photocurrent, i).add(fromArray(SPECIES, in.saturationCurrent, i));
            DoubleVector leak = fromArray(SPECIES, shunt, i);
            DoubleVector r = fromArray(SPECIES, twiceRsOverA, i);
            DoubleVector left = light.sub(leak.mul(near.sub(1)));
            DoubleVector rLeft = r.mul(left);
            DoubleVector b = near.add(1).sub(rLeft);
            DoubleVector sum = b.mul(b).add(rLeft.mul(4)).sqrt().add(b);
            left.add(left).sub(leak.mul(sum)).div(sum.mul(light)).intoArray(work, i);
        }
    }

    private void guess(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            fromArray(SPECIES, logLight, i).add(fromArray(SPECIES, work, i)).intoArray(x, i);
        }
    }

    private void halley(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector from = fromArray(SPECIES, x, i);
            DoubleVector i0 = fromArray(SPECIES, in.saturationCurrent, i);
            DoubleVector leak = fromArray(SPECIES, shunt, i);
            DoubleVector r = fromArray(SPECIES, twiceRsOverA, i);
            DoubleVector diode = i0.mul(fromArray(SPECIES, expm1, i));
            DoubleVector growth = diode.add(i0);
            DoubleVector h = growth.add(leak);
            DoubleVector current =
                    fromArray(SPECIES, in.photocurrent, i).sub(leak.mul(from)).sub(diode);
            DoubleVector rh = r.mul(h);
            DoubleVector lever = from.sub(r.mul(current));
            DoubleVector f = current.sub(h.mul(lever));
            // The first and second derivatives of F, each with its sign turned.
            DoubleVector slope = h.mul(rh.add(2)).add(growth.mul(lever));
            DoubleVector halfCurve = growth.mul(rh.add(1).mul(1.5).add(lever.mul(0.5)));
            DoubleVector move = f.mul(slope).div(slope.mul(slope).add(f.mul(halfCurve)));
            move.intoArray(step, i);
            from.add(move).intoArray(x, i);
        }
    }

    private void finish(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector root = fromArray(SPECIES, x, i);
            DoubleVector move = fromArray(SPECIES, step, i);
            DoubleVector growth = fromArray(SPECIES, expm1, i)
                    .add(1)
                    .mul(fromArray(SPECIES, in.saturationCurrent, i))
                    .mul(move.mul(0.5).add(1).mul(move).add(1));
            DoubleVector h = growth.add(fromArray(SPECIES, shunt, i));
            DoubleVector current =
                    root.mul(h).div(h.mul(fromArray(SPECIES, twiceRsOverA, i)).add(1));
            DoubleVector voltage = root.mul(fromArray(SPECIES, in.nNsVth, i))
                    .sub(current.mul(fromArray(SPECIES, in.resistanceSeries, i)));
            // The step must be small against both 1 and x, and x within the range of the exponential.
            DoubleVector margin =
                    root.mul(root.mul(-1 / VectorMath.EXP_LIMIT).add(1)).mul(LAST_STEP);
            DoubleVector doubt = move.abs().mul(root.abs().add(1));
            voltage.intoArray(in.voltage, i);
            DoubleVector.broadcast(SPECIES, Double.NaN)
                    .blend(current, doubt.lt(margin))
                    .intoArray(in.current, i);
        }
    }
}
