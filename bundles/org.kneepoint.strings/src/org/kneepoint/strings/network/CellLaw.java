package org.kneepoint.strings.network;

import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.ExtraTerms;

/**
 * The current of a cell, or of like cells in series, as a function of its junction voltage u:
 *
 * <pre>
 * I = IL - I0 (exp(u/a) - 1) - I02 (exp(u/a2) - 1) - IL d / (Vbi - u) - (u / Rsh) (1 + b (1 - u / Vbr)^-m)
 * </pre>
 *
 * The last factor is Bishop's breakdown (1988). The current falls steadily from the breakdown voltage to the built-in one.
 */
public record CellLaw(Diode diode, ExtraTerms extra, Breakdown breakdown) {
    /**
     * With no shunt a curve would end in an upright wall, which Newton's method cannot climb down. So for each a of
     * voltage, every cell leaks at least this share of {@code IL + I0}.
     */
    public static final double LEAST_LEAK = 5e-11;

    /** Bishop's avalanche term (1988): Vbr in volts and negative, the share b of the shunt's current, and the exponent m. */
    public record Breakdown(double voltage, double fraction, double exponent) {
        public static final Breakdown NONE = new Breakdown(Double.NEGATIVE_INFINITY, 0, 1);
    }

    /** Returns the law of a part that has some share of this one's voltage and of its current. */
    public CellLaw scaled(double voltage, double current) {
        return new CellLaw(
                new Diode(
                        diode.photocurrent() * current,
                        Math.max(Double.MIN_NORMAL, diode.saturationCurrent() * current),
                        diode.resistanceSeries() * voltage / current,
                        diode.resistanceShunt() * voltage / current,
                        diode.nNsVth() * voltage),
                new ExtraTerms(
                        extra.saturationCurrent() * current,
                        extra.nNsVth() * voltage,
                        extra.recombination() * voltage,
                        extra.builtInVoltage() * voltage),
                new Breakdown(breakdown.voltage() * voltage, breakdown.fraction(), breakdown.exponent()));
    }

    boolean breaksDown() {
        return breakdown.fraction() > 0;
    }

    /** Writes the current and its first two derivatives at a junction voltage. */
    void evaluate(double u, Slopes out) {
        double perVolt = 1 / diode.nNsVth();
        double x = u * perVolt;
        double forward = diode.saturationCurrent() * (Math.abs(x) > 0.1 ? Math.exp(x) - 1 : Math.expm1(x));
        double growth = (forward + diode.saturationCurrent()) * perVolt;
        double shunt = 1 / diode.resistanceShunt();
        out.set(diode.photocurrent() - forward - u * shunt, -growth - shunt, -growth * perVolt);
        if (extra.saturationCurrent() > 0) {
            double second = extra.saturationCurrent() * Math.expm1(u / extra.nNsVth());
            double secondGrowth = (second + extra.saturationCurrent()) / extra.nNsVth();
            out.subtract(second, secondGrowth, secondGrowth / extra.nNsVth());
        }
        if (extra.recombination() > 0) {
            double inverseField = 1 / (extra.builtInVoltage() - u);
            double lost = diode.photocurrent() * extra.recombination() * inverseField;
            out.subtract(lost, lost * inverseField, 2 * lost * inverseField * inverseField);
        }
        if (breaksDown()) {
            double left = breakdown.voltage() - u;
            double avalanche =
                    shunt * breakdown.fraction() * Math.pow(left / breakdown.voltage(), -breakdown.exponent());
            double rate = breakdown.exponent() / left;
            out.subtract(
                    u * avalanche,
                    avalanche * (1 + u * rate),
                    avalanche * rate * (2 + u * (breakdown.exponent() + 1) / left));
        }
    }
}
