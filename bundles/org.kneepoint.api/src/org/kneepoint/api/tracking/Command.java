package org.kneepoint.api.tracking;

/** What a tracker asks of its converter, which comes as near to it as it can. It begins as a disconnection. */
public final class Command {
    /** What {@link #value()} means. */
    public enum Kind {
        VOLTAGE,
        CURRENT,
        DUTY,
        DISCONNECT
    }

    // An ordinal, since storing a reference at each step costs a write barrier.
    private static final Kind[] KINDS = Kind.values();
    private int kind = Kind.DISCONNECT.ordinal();
    private double value;
    private boolean probing = true;

    /** Holds the array at some volts. */
    public void holdVoltage(double volts) {
        set(Kind.VOLTAGE, volts, false);
    }

    /** Does as {@link #holdVoltage}, and marks it as a look around, whose cost is reported as probing. */
    public void probeVoltage(double volts) {
        set(Kind.VOLTAGE, volts, true);
    }

    /** Draws some amperes from the array. */
    public void holdCurrent(double amperes) {
        set(Kind.CURRENT, amperes, false);
    }

    /** Sets the switch's duty cycle, from 0 to 1. A higher one pulls the array's voltage down. */
    public void holdDuty(double duty) {
        set(Kind.DUTY, duty, false);
    }

    /** Leaves the array at open circuit. That counts as probing. */
    public void disconnect() {
        set(Kind.DISCONNECT, 0, true);
    }

    private void set(Kind newKind, double newValue, boolean isProbe) {
        kind = newKind.ordinal();
        value = newValue;
        probing = isProbe;
    }

    public Kind kind() {
        return KINDS[kind];
    }

    public double value() {
        return value;
    }

    public boolean isProbing() {
        return probing;
    }
}
