package org.kneepoint.api.diode;

/**
 * The five numbers of {@code I = IL - I0 (exp((V + I Rs) / a) - 1) - (V + I Rs) / Rsh}.
 *
 * @param photocurrent IL in amperes, 0 or more
 * @param saturationCurrent I0 in amperes, above 0
 * @param resistanceSeries Rs in ohms, 0 or more
 * @param resistanceShunt Rsh in ohms, above 0 and possibly infinite
 * @param nNsVth a in volts: ideality, times cells in series, times {@code kT/q}
 */
public record Diode(
        double photocurrent, double saturationCurrent, double resistanceSeries, double resistanceShunt, double nNsVth) {
    public Diode {
        boolean physical = photocurrent >= 0
                && saturationCurrent > 0
                && resistanceSeries >= 0
                && resistanceShunt > 0
                && nNsVth > 0
                && Double.isFinite(photocurrent + saturationCurrent + resistanceSeries + nNsVth);
        if (!physical) {
            throw new IllegalArgumentException("No panel has IL %s A, I0 %s A, Rs %s Ω, Rsh %s Ω and a %s V."
                    .formatted(photocurrent, saturationCurrent, resistanceSeries, resistanceShunt, nNsVth));
        }
    }
}
