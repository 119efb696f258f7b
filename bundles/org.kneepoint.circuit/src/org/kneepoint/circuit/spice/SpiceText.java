package org.kneepoint.circuit.spice;

import java.util.stream.Stream;
import org.kneepoint.api.Quantities;

/** The lines of a netlist for ngspice. */
public final class SpiceText {
    /** SPICE cannot do with no resistance at all, or with an infinite one. */
    private static final double LEAST_OHMS = 1e-5;

    static final double OFF_OHMS = 1e8;

    private final StringBuilder text = new StringBuilder();

    /** Adds a line. Each {@code %s} takes a value, and numbers are written to twelve digits. */
    public void line(String pattern, Object... values) {
        Object[] written = Stream.of(values)
                .map(value -> value instanceof Double number ? Quantities.format(number, 12, "") : value)
                .toArray();
        text.append(pattern.formatted(written)).append('\n');
    }

    /** Returns the nearest resistance that SPICE can take. */
    public static double ohms(double wanted) {
        return Math.max(LEAST_OHMS, Math.min(OFF_OHMS, wanted));
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
