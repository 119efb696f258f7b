package org.kneepoint.assembly.offgrid;

import java.util.stream.DoubleStream;
import org.kneepoint.api.Quantities;

/** Rounds to the sizes in which parts are sold, and to the digits that people read. */
final class Sizes {
    private Sizes() {}

    /** Returns the first of some rising sizes that is enough, or beyond them a multiple of a step. */
    static double atLeast(double needed, double step, double... sold) {
        return DoubleStream.of(sold).filter(size -> size >= needed).findFirst().orElse(step * Math.ceil(needed / step));
    }

    /** Returns three digits, or a whole number if that has more. */
    static String text(double value, String unit) {
        return Math.abs(value) >= 1000
                ? Quantities.format(Math.rint(value), 9, unit)
                : Quantities.format(value, 3, unit);
    }

    /** Returns a number as a design holds it. */
    static String setting(double value) {
        return Quantities.format(value, 9, "");
    }
}
