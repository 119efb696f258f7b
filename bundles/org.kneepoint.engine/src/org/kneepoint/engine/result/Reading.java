package org.kneepoint.engine.result;

/** What a meter on one component shows, in volts and amperes. A converter or an inverter is metered at its output. */
public record Reading(double voltage, double current) {
    public double power() {
        return voltage * current;
    }
}
