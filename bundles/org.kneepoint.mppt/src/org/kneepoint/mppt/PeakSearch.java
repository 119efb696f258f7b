package org.kneepoint.mppt;

/**
 * Finds the highest peak by probing only where a higher one is still possible. Current never rises with voltage, so
 * between two known points the power is at most the right one's voltage times the left one's current. Each probe
 * goes into the gap where that bound is highest, until no bound is above the best power seen.
 *
 * <p>The points stay as witnesses: reading one again tells whether the curve has changed far from the peak.
 */
final class PeakSearch {
    private static final int MOST_POINTS = 32;

    /** Two points nearer than this share leave no room for a probe. */
    private static final double NARROW = 0.01;

    /** A thorough search leaves no gap above the peak wider than this share of the range, so that steps show. */
    private static final double WIDE = 0.3;

    /** A current this far under its neighbours' chord, as a share, is a step that only shade can make. */
    private static final double DENT = 0.03;

    /** A witness whose current is off by this share has changed. */
    private static final double CHANGED = 0.015;

    /** A witness is at least this many times the voltage of the peak, or it would be on the same hill. */
    private static final double ABOVE = 1.29;

    private final double[] voltages = new double[MOST_POINTS];
    private final double[] currents = new double[MOST_POINTS];
    private final double noCurrent;
    private boolean thorough;
    private int count;
    private int gap;
    private double probed;
    private double unprobedCurrent;
    private double bestVoltage;
    private double bestCurrent;
    private int witness;

    private int checks;

    PeakSearch(double noCurrent) {
        this.noCurrent = noCurrent;
    }

    /** Begins from one point, and from the most current and the most voltage that a peak could have. */
    void begin(boolean isThorough, double voltage, double current, double mostCurrent, double mostVoltage) {
        thorough = isThorough;
        unprobedCurrent = Math.max(mostCurrent, current);
        set(0, 0, unprobedCurrent);
        set(1, voltage, current);
        set(2, Math.max(mostVoltage, voltage), 0);
        count = 3;
        bestVoltage = voltage;
        bestCurrent = current;
    }

    private void set(int point, double voltage, double current) {
        voltages[point] = voltage;
        currents[point] = current;
    }

    /** Returns the voltage to probe, or 0 when the search is over. */
    double next() {
        if (count == MOST_POINTS) {
            return 0;
        }
        double best = bestVoltage * bestCurrent;
        // A peak that could be higher by less than this is not worth a probe.
        double highest = (thorough ? 1.02 : 1.06) * best;
        gap = -1;
        for (int i = 0; i + 1 < count; i++) {
            double bound = voltages[i + 1] * currents[i];
            if (bound > highest && currents[i] > noCurrent && voltages[i + 1] > voltages[i] * (1 + NARROW)) {
                highest = bound;
                gap = i;
            }
        }
        if (gap < 0) {
            return thorough ? nextInWideGap() : 0;
        }
        double right = voltages[gap + 1];
        double lowestRival = Math.max(voltages[gap], best / currents[gap]);
        // The first gap's current is only a bound, and a probe at its low end settles it for good.
        double lean = thorough ? 0.21 : 0.29;
        probed = gap == 0 ? Math.max(1.02 * lowestRival, 0.02 * right) : lowestRival + lean * (right - lowestRival);
        probed = Math.min(probed, right / (1 + NARROW / 2));
        return probed;
    }

    private double nextInWideGap() {
        for (int i = 1; i + 1 < count; i++) {
            double width = voltages[i + 1] - voltages[i];
            if (voltages[i] >= bestVoltage && currents[i] > noCurrent && width > WIDE * voltages[count - 1]) {
                gap = i;
                probed = voltages[i] + 0.6 * width;
                return probed;
            }
        }
        return 0;
    }

    /** Takes what the last probe read. A converter that could not get there shows that nothing beyond is in reach. */
    void take(double voltage, double current) {
        if (gap == 0) {
            unprobedCurrent = 0;
        }
        double slack = 0.01 * voltages[count - 1];
        if (voltage * current > bestVoltage * bestCurrent) {
            bestVoltage = Math.abs(voltage - probed) > slack ? voltage : probed;
            bestCurrent = current;
        }
        if (voltage > probed + slack) {
            while (gap + 2 < count && voltages[gap + 1] <= voltage) {
                gap++;
            }
            shift(gap + 1, 1);
            set(0, Math.min(voltage, voltages[1]), current);
        } else if (voltage < probed - slack) {
            count = gap + 2;
            set(gap + 1, Math.max(voltage, voltages[gap]), current);
        } else {
            shift(gap + 1, gap + 2);
            set(gap + 1, probed, current);
        }
    }

    private void shift(int from, int to) {
        System.arraycopy(voltages, from, voltages, to, count - from);
        System.arraycopy(currents, from, currents, to, count - from);
        count += to - from;
    }

    double bestVoltage() {
        return bestVoltage;
    }

    double bestCurrent() {
        return bestCurrent;
    }

    /** Returns the most current that the last search left possible. */
    double mostCurrent() {
        return Math.max(currents[1], unprobedCurrent);
    }

    /** Returns whether the points show a step. An evenly lit array's curve bulges outwards everywhere. */
    boolean sawStep() {
        for (int i = 2; i + 2 < count; i++) {
            for (int left = 1; left < i; left++) {
                double share = (voltages[i] - voltages[left]) / (voltages[i + 1] - voltages[left]);
                double chord = currents[left] + share * (currents[i + 1] - currents[left]);
                if (currents[i] < chord - DENT * bestCurrent - noCurrent) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Returns the voltage of the next witness. A change at a lower voltage mostly shows at the peak too, so those take
     * only every third turn, unless {@code eitherSide}.
     */
    double nextWitness(boolean eitherSide) {
        checks = eitherSide ? checks : (checks + 1) % 3;
        boolean found = findWitness(eitherSide || checks == 0) || findWitness(true);
        return found ? voltages[witness] : 0.7 * bestVoltage;
    }

    private boolean findWitness(boolean alsoBelow) {
        // A stride that shares no factor with the count visits every point, and neighbours seldom in a row.
        int stride = count % 3 != 0 ? 3 : count % 5 != 0 ? 5 : 7;
        for (int i = 0; i < count; i++) {
            witness = (witness + stride) % count;
            double share = voltages[witness] / bestVoltage;
            if (currents[witness] > noCurrent && (share > ABOVE || alsoBelow && share > 0 && share < 0.91)) {
                return true;
            }
        }
        witness = 0;
        return false;
    }

    /** Returns whether the witness's current is still what it was. */
    boolean confirms(double current) {
        return Math.abs(current - currents[witness]) < CHANGED * bestCurrent + 2 * noCurrent;
    }

    /** Returns the share of a period's energy that reading the witness has cost. */
    double witnessCost() {
        return 1 - voltages[witness] * currents[witness] / (bestVoltage * bestCurrent);
    }
}
