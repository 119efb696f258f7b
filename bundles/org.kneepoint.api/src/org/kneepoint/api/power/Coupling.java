package org.kneepoint.api.power;

/**
 * How a converter in continuous conduction ties its input to its output at one duty cycle:
 *
 * <pre>
 * Vin = ratio Vout + drop + resistance Iin          Iout = efficiency ratio Iin
 * </pre>
 */
public record Coupling(double ratio, double drop, double resistance, double efficiency) {
    /** A converter that draws nothing. */
    public static final Coupling OPEN = new Coupling(0, Double.POSITIVE_INFINITY, 0, 1);

    /** Returns the input's voltage at no current, given the bus's. */
    public double inputVoltage(double busVoltage) {
        return ratio * busVoltage + drop;
    }

    /** Returns the volts that the input gains for each ampere, given the same of the bus. */
    public double inputResistance(double busResistance) {
        return resistance + efficiency * ratio * ratio * busResistance;
    }

    /** Returns a bus as the array sees it. */
    public LoadLine inputLine(LoadLine bus) {
        return bus.isOpen() || Double.isInfinite(drop)
                ? LoadLine.OPEN
                : new LoadLine(inputVoltage(bus.voltage()), inputResistance(bus.resistance()));
    }
}
