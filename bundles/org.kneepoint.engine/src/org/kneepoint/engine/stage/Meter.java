package org.kneepoint.engine.stage;

import java.util.Arrays;
import org.kneepoint.engine.result.Signal;

/** The integrals over time of a simulated converter's quantities, and their extremes. Most share a {@link Signal}'s place. */
final class Meter {
    static final int V_IN = 0;
    static final int I_IN = 1;
    static final int V_OUT = 2;
    static final int I_OUT = 3;
    static final int I_L = 4;
    static final int HARVESTED = 5;
    static final int DELIVERED = 6;
    static final int DUTY = 7;

    /** The current that switch and diode share. */
    static final int SHARED = 8;

    static final int HEAT = 9;
    static final int COUNT = 10;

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
        for (int i = 0; i <= DUTY; i++) {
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
        for (int i = 0; i <= DUTY; i++) {
            lows[i] = other.lows[i] < lows[i] ? other.lows[i] : lows[i];
            highs[i] = other.highs[i] > highs[i] ? other.highs[i] : highs[i];
        }
        other.clear();
    }
}
