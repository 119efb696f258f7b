package org.kneepoint.circuit.stage;

/** The places of a converter's signals in an array of values. */
public final class Channel {
    public static final int V_IN = 0;
    public static final int I_IN = 1;
    public static final int V_OUT = 2;
    public static final int I_OUT = 3;
    public static final int I_L = 4;
    public static final int HARVESTED = 5;
    public static final int DELIVERED = 6;
    public static final int DUTY = 7;
    public static final int COUNT = 8;

    private Channel() {}
}
