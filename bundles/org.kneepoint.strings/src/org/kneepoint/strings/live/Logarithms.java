package org.kneepoint.strings.live;

import java.util.stream.IntStream;

/**
 * The logarithm and the reciprocal of a positive, normal number, from the nearest of 256 anchors in each octave.
 * A shaded string needs a dozen of each at every step, where {@code Math.log} and a division are too slow.
 */
final class Logarithms {
    private static final int FRACTION_BITS = 52;
    private static final int ANCHOR_BITS = 8;
    private static final int ANCHORS = 1 << ANCHOR_BITS;
    private static final double LN_2 = Math.log(2);

    private static final double[] RECIPROCALS = IntStream.range(0, ANCHORS)
            .mapToDouble(i -> ANCHORS / (ANCHORS + i + 0.5))
            .toArray();
    private static final double[] LOGS = IntStream.range(0, ANCHORS)
            .mapToDouble(i -> -Math.log(RECIPROCALS[i]))
            .toArray();

    private Logarithms() {}

    /** Errs by less than 4e-12. */
    static double log(double number) {
        long bits = Double.doubleToRawLongBits(number);
        double r = number * perAnchor(bits) - 1;
        int exponent = (int) (bits >>> FRACTION_BITS) - Double.MAX_EXPONENT;
        return exponent * LN_2 + LOGS[index(bits)] + (r + r * r * (r * (1 / 3d) - 0.5));
    }

    /** Errs by a share of less than 8e-9. */
    static double reciprocal(double number) {
        double perAnchor = perAnchor(Double.doubleToRawLongBits(number));
        double r = number * perAnchor - 1;
        return perAnchor * (1 - r + r * r);
    }

    private static double perAnchor(long bits) {
        long opposite = 2L * Double.MAX_EXPONENT - (bits >>> FRACTION_BITS);
        return RECIPROCALS[index(bits)] * Double.longBitsToDouble(opposite << FRACTION_BITS);
    }

    private static int index(long bits) {
        return (int) (bits >>> FRACTION_BITS - ANCHOR_BITS) & ANCHORS - 1;
    }
}
