package org.kneepoint.diode.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static org.kneepoint.diode.solver.VectorMath.LOG_OFFSET;
import static org.kneepoint.diode.solver.VectorMath.LOG_PER_BIT;
import static org.kneepoint.diode.solver.VectorMath.SPECIES;
import static org.kneepoint.diode.solver.VectorMath.TWO_POW_52;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;

/**
 * Current from voltage and voltage from current, for a block of diodes. Both are the root of
 * {@code x + k (exp(x) - 1) = c}, with {@code x = (V + I Rs) / a}. A guess within about 0.1 and two
 * fourth-order steps reach it. A lane whose last step was not small is answered with NaN.
 */
final class RootKernel {
    /** A step errs by a quarter of its fourth power, here 1e-17. */
    static final double LAST_STEP = 8e-5;

    private final Columns in;
    private final double[] shunt = Columns.column();
    private final double[] scale = Columns.column();
    private final double[] k = Columns.column();
    private final double[] c = Columns.column();
    private final double[] x = Columns.column();
    private final double[] expm1 = Columns.column();
    private final double[] previous = Columns.column();

    RootKernel(Columns in) {
        this.in = in;
    }

    /** Writes the currents at the given voltages to {@code in.current}. */
    void currents(int length) {
        poseForCurrent(length);
        approach(length);
        finishCurrent(length);
    }

    /** Writes the voltages at the given currents to {@code in.voltage}. */
    void voltages(int length) {
        poseForVoltage(length);
        approach(length);
        finishVoltage(length);
    }

    private void poseForCurrent(int length) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector a = fromArray(SPECIES, in.nNsVth, i);
            DoubleVector rs = fromArray(SPECIES, in.resistanceSeries, i);
            DoubleVector leak = a.div(fromArray(SPECIES, in.resistanceShunt, i));
            DoubleVector inverse = one.div(leak.mul(rs).add(a));
            DoubleVector ilRs = fromArray(SPECIES, in.photocurrent, i).mul(rs);
            leak.intoArray(shunt, i);
            inverse.intoArray(scale, i);
            fromArray(SPECIES, in.saturationCurrent, i).mul(rs).mul(inverse).intoArray(k, i);
            fromArray(SPECIES, in.voltage, i).add(ilRs).mul(inverse).intoArray(c, i);
        }
    }

    private void poseForVoltage(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector i0 = fromArray(SPECIES, in.saturationCurrent, i);
            // With no shunt k would be infinite. One that leaks 1e-30 of I0 changes no digit.
            DoubleVector leak = fromArray(SPECIES, in.nNsVth, i)
                    .div(fromArray(SPECIES, in.resistanceShunt, i))
                    .add(i0.mul(1e-30));
            i0.div(leak).intoArray(k, i);
            fromArray(SPECIES, in.photocurrent, i)
                    .sub(fromArray(SPECIES, in.current, i))
                    .div(leak)
                    .intoArray(c, i);
        }
    }

    /** Leaves x within about 3e-5 of the root, with its exact exponential. */
    private void approach(int length) {
        guess(length);
        VectorMath.roughExpm1(x, expm1, length);
        step(length);
        VectorMath.expm1(x, expm1, length);
    }

    /**
     * With {@code w = k exp(x)} the equation is {@code w + ln w = z}, Wright's omega function. Below
     * z = 2, w is taken as a parabola that ends at z = -3, and above as two straight lines.
     */
    private void guess(int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector factor = fromArray(SPECIES, k, i);
            DoubleVector constant = fromArray(SPECIES, c, i);
            DoubleVector sum = constant.add(factor);
            DoubleVector bitsOfK = factor.reinterpretAsLongs()
                    .lanewise(LSHR, 12)
                    .or(TWO_POW_52)
                    .reinterpretAsDoubles();
            DoubleVector z = bitsOfK.mul(LOG_PER_BIT).add(LOG_OFFSET).add(sum);
            DoubleVector knee = z.add(3);
            DoubleVector twiceKneeOrZero = knee.add(knee.abs());
            DoubleVector below = sum.sub(twiceKneeOrZero.mul(twiceKneeOrZero).mul(0.063 / 4));
            DoubleVector w = z.mul(0.865).sub(1).add(z.mul(0.105).sub(1).abs());
            DoubleVector bitsOfW =
                    w.reinterpretAsLongs().lanewise(LSHR, 12).or(TWO_POW_52).reinterpretAsDoubles();
            // A root near zero starts from zero, which keeps its relative accuracy in near darkness.
            below.blend(bitsOfW.sub(bitsOfK).mul(LOG_PER_BIT), z.compare(VectorOperators.GT, 2))
                    .blend(0d, constant.abs().mul(12).sub(factor).lt(1))
                    .intoArray(x, i);
        }
    }

    /** Inverts the Taylor series of the equation up to the third power of the Newton step t. */
    private void step(int length) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector from = fromArray(SPECIES, x, i);
            DoubleVector factor = fromArray(SPECIES, k, i);
            DoubleVector diode = factor.mul(fromArray(SPECIES, expm1, i));
            DoubleVector w = diode.add(factor);
            DoubleVector inverseSlope = one.div(w.add(1));
            DoubleVector t = fromArray(SPECIES, c, i).sub(from).sub(diode).mul(inverseSlope);
            DoubleVector halfMt = w.mul(inverseSlope).mul(t).mul(0.5);
            DoubleVector bend = halfMt.add(halfMt).sub(t.mul(1 / 3d)).sub(1).mul(halfMt);
            from.add(t).add(t.mul(bend)).intoArray(x, i);
        }
    }

    /** Takes the last step in the current itself, weighted as in {@link DiodeEquation#current}. */
    private void finishCurrent(int length) {
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector from = fromArray(SPECIES, x, i);
            DoubleVector e = fromArray(SPECIES, expm1, i);
            DoubleVector factor = fromArray(SPECIES, k, i);
            DoubleVector w = factor.mul(e).add(factor);
            DoubleVector inverseSlope = one.div(w.add(1));
            DoubleVector t =
                    fromArray(SPECIES, c, i).sub(from).sub(factor.mul(e)).mul(inverseSlope);
            // What exp gains over its tangent in the step.
            DoubleVector bend =
                    w.mul(inverseSlope).sub(1 / 3d).mul(t).mul(-0.5).add(0.5).mul(t.mul(t));
            DoubleVector a = fromArray(SPECIES, in.nNsVth, i);
            DoubleVector i0 = fromArray(SPECIES, in.saturationCurrent, i);
            DoubleVector leak = fromArray(SPECIES, shunt, i);
            DoubleVector diode = i0.mul(e);
            DoubleVector growth = diode.add(i0);
            DoubleVector fromJunction = fromArray(SPECIES, in.photocurrent, i)
                    .sub(diode)
                    .sub(leak.mul(from).add(growth.mul(bend)));
            DoubleVector drop = a.mul(from).sub(fromArray(SPECIES, in.voltage, i));
            DoubleVector current = a.mul(fromJunction)
                    .add(growth.add(leak).mul(drop))
                    .mul(inverseSlope.mul(fromArray(SPECIES, scale, i)));
            DoubleVector doubt = t.abs().add(from.abs().mul(LAST_STEP / VectorMath.EXP_LIMIT));
            DoubleVector.broadcast(SPECIES, Double.NaN)
                    .blend(current, doubt.lt(LAST_STEP))
                    .intoArray(in.current, i);
        }
    }

    private void finishVoltage(int length) {
        System.arraycopy(x, 0, previous, 0, length);
        step(length);
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector from = fromArray(SPECIES, previous, i);
            DoubleVector root = fromArray(SPECIES, x, i);
            DoubleVector drop = fromArray(SPECIES, in.current, i).mul(fromArray(SPECIES, in.resistanceSeries, i));
            DoubleVector voltage = root.mul(fromArray(SPECIES, in.nNsVth, i)).sub(drop);
            DoubleVector doubt = root.sub(from).abs().add(from.abs().mul(LAST_STEP / VectorMath.EXP_LIMIT));
            DoubleVector.broadcast(SPECIES, Double.NaN)
                    .blend(voltage, doubt.lt(LAST_STEP))
                    .intoArray(in.voltage, i);
        }
    }
}
