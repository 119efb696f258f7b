package org.kneepoint.diode.solver;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Exponentials and logarithms of whole columns, whose length is a multiple of the lane count.
 *
 * <p>The JDK's own vector EXP and LOG change their last digit once compiled, and are scalar on some
 * processors. These use only exactly rounded operations, so they give the same bits everywhere.
 *
 * <p>Here and in the kernels each loop is a method, and no method takes or returns a vector. A call
 * that the JIT declines to inline would box every vector and run fifty times slower.
 */
final class VectorMath {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;

    /** The exponentials are valid for arguments of smaller magnitude, and meaningless beyond. */
    static final double EXP_LIMIT = 700;

    static final double LN2 = 0.6931471805599453;

    /** The first 32 bits of ln 2, so that a multiple of it is exact, and the remainder. */
    static final double LN2_HEAD = 0x1.62e42feep-1;

    static final double LN2_TAIL = 0x1.a39ef35793c76p-33;

    /** Adding this rounds to an integer and leaves it, with the exponent's bias, in the lowest bits. */
    static final double ROUNDER = 0x1.8p52 + 1023;

    /** A number's bits, shifted right by 12 and set into those of 2^52, are a linear function of its logarithm. */
    static final long TWO_POW_52 = 0x4330000000000000L;

    static final double LOG_PER_BIT = LN2 * 0x1p-40;
    static final double LOG_OFFSET = 0.03 - (4096 + 1023) * LN2;

    private VectorMath() {}

    static int lanes() {
        return SPECIES.length();
    }

    /** Writes {@code exp(x) - 1} within a few units in the last place, as {@code 2^n (1 + Taylor(r)) - 1}. */
    static void expm1(double[] in, double[] out, int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector x = fromArray(SPECIES, in, i);
            DoubleVector biased = x.mul(1 / LN2).add(ROUNDER);
            DoubleVector n = biased.sub(ROUNDER);
            DoubleVector r = x.sub(n.mul(LN2_HEAD)).sub(n.mul(LN2_TAIL));
            DoubleVector r2 = r.mul(r);
            DoubleVector r4 = r2.mul(r2);
            // Estrin's scheme: three short chains instead of one long one.
            DoubleVector low =
                    r.mul(1 / 6d).add(1 / 2d).add(r.mul(1 / 120d).add(1 / 24d).mul(r2));
            DoubleVector middle = r.mul(1 / 5040d)
                    .add(1 / 720d)
                    .add(r.mul(1 / 362_880d).add(1 / 40_320d).mul(r2));
            DoubleVector high = r.mul(1 / 39_916_800d).add(1 / 3_628_800d).add(r2.mul(1 / 479_001_600d));
            DoubleVector series =
                    high.mul(r4).add(middle).mul(r4).add(low).mul(r2).add(r);
            DoubleVector scale = biased.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 52)
                    .reinterpretAsDoubles();
            series.mul(scale).add(scale.sub(1)).intoArray(out, i);
        }
    }

    /** Writes {@code exp(x) - 1}, with the exponential within 4e-6. */
    static void roughExpm1(double[] in, double[] out, int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            DoubleVector x = fromArray(SPECIES, in, i);
            DoubleVector biased = x.mul(1 / LN2).add(ROUNDER);
            DoubleVector r = x.sub(biased.sub(ROUNDER).mul(LN2));
            DoubleVector r2 = r.mul(r);
            DoubleVector series = r.mul(1 / 120d)
                    .add(1 / 24d)
                    .mul(r2)
                    .add(r.mul(1 / 6d).add(1 / 2d))
                    .mul(r2)
                    .add(r);
            DoubleVector scale = biased.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 52)
                    .reinterpretAsDoubles();
            series.mul(scale).add(scale.sub(1)).intoArray(out, i);
        }
    }

    /** Writes {@code ln x} within 0.03, by reading the bits of x as a number. Zero gives about -709. */
    static void roughLog(double[] in, double[] out, int length) {
        for (int i = 0; i < length; i += SPECIES.length()) {
            fromArray(SPECIES, in, i)
                    .reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHR, 12)
                    .or(TWO_POW_52)
                    .reinterpretAsDoubles()
                    .mul(LOG_PER_BIT)
                    .add(LOG_OFFSET)
                    .intoArray(out, i);
        }
    }

    /** Returns whether all values are finite, several times as fast as looking at each. */
    static boolean allFinite(double[] values, int length) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int i = 0; i < length; i += SPECIES.length()) {
            sum = sum.add(fromArray(SPECIES, values, i));
        }
        return Double.isFinite(sum.reduceLanes(VectorOperators.ADD));
    }
}
