package org.kneepoint.api.power;

/**
 * Columns that a converter fills, one entry for each step. Currents are means over the step, and the
 * output voltage follows from the bus.
 *
 * @param inputVoltage the array's voltage, in volts
 * @param inputCurrent the array's current, in amperes
 * @param outputCurrent the current into the bus, in amperes
 * @param withheldPower watts that a regulator leaves in the array; zero unless written
 * @param divertedPower watts that a regulator takes from the array and burns; zero unless written
 */
public record OperatingPoints(
        double[] inputVoltage,
        double[] inputCurrent,
        double[] outputCurrent,
        double[] withheldPower,
        double[] divertedPower) {
    public OperatingPoints(int capacity) {
        this(
                new double[capacity],
                new double[capacity],
                new double[capacity],
                new double[capacity],
                new double[capacity]);
    }
}
