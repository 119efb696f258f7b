package org.kneepoint.engine.result;

import java.util.Arrays;

/** A trace whose every interval is one steady point, on a bus that holds its voltage or has no battery. */
public final class StepTrace implements Trace {
    // The places in a row, first of the bus's values, and then of each feed's.
    private static final int START = 0;
    private static final int DURATION = 1;
    private static final int IRRADIANCE = 2;
    private static final int V_OUT = 3;
    private static final int I_BATTERY = 4;
    private static final int OF_BUS = 5;

    private static final int V_IN = 0;
    private static final int I_IN = 1;
    private static final int I_OUT = 2;
    private static final int AVAILABLE = 3;
    private static final int TEMPERATURE = 4;
    private static final int OF_FEED = 5;

    private final int feeds;
    private final int width;
    private double[] rows;
    private int size;

    /** Makes an empty trace, with room for some intervals. It grows if there are more. */
    public StepTrace(int feeds, int expected) {
        this.feeds = feeds;
        width = OF_BUS + feeds * OF_FEED;
        rows = new double[expected * width];
    }

    /** Appends an interval. {@link #setFeed} must follow for each feed. */
    public void add(double start, double duration, double irradiance, double vOut, double batteryCurrent) {
        int row = size++ * width;
        if (row == rows.length) {
            rows = Arrays.copyOf(rows, (size + size / 8) * width);
        }
        rows[row + START] = start;
        rows[row + DURATION] = duration;
        rows[row + IRRADIANCE] = irradiance;
        rows[row + V_OUT] = vOut;
        rows[row + I_BATTERY] = batteryCurrent;
    }

    public void setFeed(int feed, double vIn, double iIn, double iOut, double available, double temperature) {
        int at = (size - 1) * width + OF_BUS + feed * OF_FEED;
        rows[at + V_IN] = vIn;
        rows[at + I_IN] = iIn;
        rows[at + I_OUT] = iOut;
        rows[at + AVAILABLE] = available;
        rows[at + TEMPERATURE] = temperature;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int feeds() {
        return feeds;
    }

    @Override
    public double start(int interval) {
        return rows[interval * width + START];
    }

    @Override
    public double duration(int interval) {
        return rows[interval * width + DURATION];
    }

    @Override
    public double mean(Signal signal, int feed, int interval) {
        int row = interval * width;
        int at = row + OF_BUS + feed * OF_FEED;
        return switch (signal) {
            case V_IN -> rows[at + V_IN];
            case I_IN -> rows[at + I_IN];
            case V_OUT -> rows[row + V_OUT];
            case I_OUT -> rows[at + I_OUT];
            case P_HARVESTED -> rows[at + V_IN] * rows[at + I_IN];
            case P_DELIVERED -> rows[row + V_OUT] * rows[at + I_OUT];
            case P_AVAILABLE -> rows[at + AVAILABLE];
            case IRRADIANCE -> rows[row + IRRADIANCE];
            case TEMPERATURE -> rows[at + TEMPERATURE];
            case I_BATTERY -> rows[row + I_BATTERY];
            case CUT_OFF -> 0;
            case I_L, DUTY, CHARGE -> Double.NaN;
        };
    }
}
