package org.kneepoint.api.diode;

/**
 * What some panels lose beside the single diode, at the junction voltage {@code u = V + I Rs}:
 * {@code I02 (exp(u / a2) - 1)} in a second diode, and {@code IL d / (Vbi - u)} to recombination.
 *
 * @param saturationCurrent I02 in amperes, or 0
 * @param nNsVth a2 in volts, above 0
 * @param recombination d in volts, or 0
 * @param builtInVoltage Vbi in volts, of all cells in series, above d
 */
public record ExtraTerms(double saturationCurrent, double nNsVth, double recombination, double builtInVoltage) {
    public static final ExtraTerms NONE = new ExtraTerms(0, 1, 0, Double.POSITIVE_INFINITY);
}
