package org.kneepoint.api.power;

/**
 * The line {@code V = voltage + resistance I}. A battery is a line with no resistance and a resistor
 * one with no voltage. Both are 0 or more; an infinite value is an open circuit.
 */
public record LoadLine(double voltage, double resistance) {
    public static final LoadLine OPEN = new LoadLine(Double.POSITIVE_INFINITY, 0);

    public double voltageAt(double current) {
        return voltage + resistance * current;
    }

    public boolean isOpen() {
        return Double.isInfinite(voltage + resistance);
    }

    /**
     * Returns this line as seen from the input of a converter.
     *
     * @param ratio output voltage over input voltage, from 0 to infinity
     * @param efficiency output power over input power
     */
    public LoadLine through(double ratio, double efficiency) {
        return ratio == 0 ? OPEN : new LoadLine(voltage / ratio, efficiency * resistance / (ratio * ratio));
    }
}
