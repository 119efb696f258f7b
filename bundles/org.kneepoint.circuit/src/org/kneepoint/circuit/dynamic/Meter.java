package org.kneepoint.circuit.dynamic;

import java.util.Arrays;
import org.kneepoint.circuit.stage.Channel;

/** The integrals over time of a simulated converter's {@link Channel}s and two more quantities, and the former's extremes. */
final class Meter {
    /** The current of all legs together. */
    static final int LEGS = Channel.COUNT;

    static final int HEAT = LEGS + 1;
    static final int COUNT = HEAT + 1;

    final double[] sums = new double[COUNT];
    final double[] lows = new double[COUNT];
    final double[] highs = new double[COUNT];

    Meter() {
        clear();
    }

    void clear() {
        Arrays.fill(sums, 0);
        Arrays.fill(lows, Double.POSITIVE_INFINITY);
        Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    }

    /** Adds integrals that stand after an offset. */
    void add(double[] integrals, int offset) {
        for (int i = 0; i < COUNT; i++) {
            sums[i] += integrals[offset + i];
        }
    }

    /** Notes the values of one instant, which stand after an offset. */
    void see(double[] values, int offset) {
        for (int i = 0; i < Channel.COUNT; i++) {
            see(i, values[offset + i]);
        }
    }

    void see(int quantity, double value) {
        if (value < lows[quantity]) {
            lows[quantity] = value;
        }
        if (value > highs[quantity]) {
            highs[quantity] = value;
        }
    }

    /** Takes over all that another has, and clears that. */
    void absorb(Meter other) {
        add(other.sums, 0);
        for (int i = 0; i < Channel.COUNT; i++) {
            lows[i] = other.lows[i] < lows[i] ? other.lows[i] : lows[i];
            highs[i] = other.highs[i] > highs[i] ? other.highs[i] : highs[i];
        }
        other.clear();
    }
}
