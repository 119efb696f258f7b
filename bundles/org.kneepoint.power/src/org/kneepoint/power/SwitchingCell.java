package org.kneepoint.power;

import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.SteadyState;

/**
 * The steady state of one switch, one diode and the inductance between them. I is the mean current that the two
 * take turns to carry. Conduction is discontinuous where its ripple would exceed 2 I.
 */
final class SwitchingCell implements SteadyState {
    private final Limits limits;
    private final double g;
    private final double h;

    /** 1 for a SEPIC, whose two like inductors carry the input's and the output's current. */
    private final double split;

    private final double efficiency;
    private final double inductorOhms;
    private final double switchOhms;
    private final double diodeOhms;
    private final double drop;
    private final double edgeShare;
    private final double amperesPerVolt;
    private final boolean resistive;
    private final double fixedOhms;
    private final double inductorAndDiodeOhms;
    private final double rippleOhms;

    SwitchingCell(CurrentPath path, SwitchingParts parts) {
        Settings settings = parts.settings();
        double frequency = settings.number(SwitchingParts.FREQUENCY);
        limits = parts.limits();
        g = path.outputWhileOn;
        h = path.inputWhileOff;
        split = path == CurrentPath.SEPIC ? 1 : 0;
        efficiency = settings.number(SwitchingParts.EFFICIENCY);
        inductorOhms = settings.number(SwitchingParts.INDUCTOR_RESISTANCE);
        switchOhms = settings.number(SwitchingParts.SWITCH_RESISTANCE);
        diodeOhms = settings.number(SwitchingParts.DIODE_RESISTANCE);
        drop = settings.number(SwitchingParts.DIODE_DROP);
        edgeShare = settings.number(SwitchingParts.TRANSITION_TIME) * frequency;
        amperesPerVolt = (1 + split) / (settings.number(SwitchingParts.INDUCTANCE) * frequency);
        resistive = inductorOhms + switchOhms + diodeOhms > 0;
        fixedOhms = (1 - g) * inductorOhms + switchOhms - g * diodeOhms;
        inductorAndDiodeOhms = (1 - h) * inductorOhms + diodeOhms - h * switchOhms;
        rippleOhms = inductorOhms * (1 - split / 2) + diodeOhms;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    @Override
    public Coupling coupling(double duty) {
        double in = duty + h * (1 - duty);
        double out = g * duty + 1 - duty;
        double ohms =
                duty * switchOhms + (1 - duty) * diodeOhms + inductorOhms * (split == 0 ? 1 : in * in + out * out);
        return in == 0 ? Coupling.OPEN : new Coupling(out / in, (1 - duty) * drop / in, ohms / (in * in), efficiency);
    }

    /** Every current in the cell is linear in the output's, c, so the balance of power is {@code a c² + b c = p}. */
    @Override
    public double outputCurrent(double vIn, double iIn, double busVoltage, double busResistance) {
        double load = busResistance * efficiency;
        double a = load + (1 - h) * inductorAndDiodeOhms;
        double b = busVoltage + drop;
        double p = (vIn + g * drop) * iIn;
        if (resistive || edgeShare > 0) {
            double fixedVolts = fixedOhms * iIn + edgeShare * ((1 - h) * vIn + (1 - g) * busVoltage);
            double edgeOhms = edgeShare * (1 - g) * load;
            double fromInput = (1 - g) * iIn;
            a += (1 - h) * edgeOhms;
            b += fromInput * (inductorAndDiodeOhms + edgeOhms) + (1 - h) * fixedVolts - 2 * split * inductorOhms * iIn;
            p -= fromInput * fixedVolts;
        }
        if (!(p > 0)) {
            return 0;
        }
        if (a == 0 && !resistive) {
            return efficiency * p / b;
        }
        double slope = Math.sqrt(b * b + 4 * a * p);
        double c = 2 * p / (b + slope);
        if (resistive) {
            c -= rippleCost(vIn, busVoltage + load * c, (1 - g) * iIn + (1 - h) * c, slope);
        }
        return c > 0 ? efficiency * c : 0;
    }

    /** Returns the amperes that the resistances take beyond what a smooth current would cost, at some watts each. */
    private double rippleCost(double vIn, double vOut, double current, double wattsPerAmpere) {
        double on = vIn - g * vOut;
        double off = vOut - h * vIn + drop;
        if (on <= 0 || off <= 0) {
            return 0;
        }
        // The swing and the ohms are both left multiplied by the period's volts, so that one division serves.
        double both = on + off;
        double swing = on * off * amperesPerVolt;
        double ohms = both * rippleOhms + off * (switchOhms - diodeOhms);
        if (swing <= 2 * current * both) {
            return swing * swing * ohms / (12 * both * both * both * wattsPerAmpere);
        }
        return current * (2 / 3d * Math.sqrt(2 * current * swing / both) - current) * ohms / (both * wattsPerAmpere);
    }

    @Override
    public double duty(double vIn, double iIn, double vOut) {
        if (!(iIn > 0)) {
            return 0;
        }
        double current = cellCurrent(vIn, iIn, vOut);
        double on = onVoltage(vIn, iIn, vOut, current);
        double blocked = (1 - h) * vIn
                + (1 - g) * vOut
                + drop
                + (diodeOhms - switchOhms) * current
                + split * inductorOhms * (current - 2 * iIn);
        if (on <= 0 || on >= blocked) {
            return on <= 0 ? 1 : 0;
        }
        double continuous = 1 - on / blocked;
        double swing = on * continuous * amperesPerVolt;
        if (swing <= 2 * current) {
            return continuous;
        }
        // A triangle that starts from zero loses a third of what its peak would in the resistances.
        double ohms = inductorOhms * (1 - split / 2) + switchOhms;
        double peak = Math.sqrt(2 * current * swing);
        double rise = Math.max(on / 2, on + ohms * (current - peak / 3));
        double throughSwitch = h == 0 ? iIn * (1 - edgeShare / continuous) : continuous * current;
        return Math.min(
                continuous, Math.sqrt(2 * Math.max(throughSwitch, iIn * continuous / 2) / (rise * amperesPerVolt)));
    }

    /** A lossless converter into a dead short would carry any current, so the output is given a microvolt. */
    private double cellCurrent(double vIn, double iIn, double vOut) {
        return (1 - g) * iIn + (1 - h) * outputCurrent(vIn, iIn, Math.max(vOut, 1e-6), 0) / efficiency;
    }

    private double onVoltage(double vIn, double iIn, double vOut, double current) {
        return vIn - g * vOut - switchOhms * current - inductorOhms * (split == 0 ? current : iIn);
    }

    @Override
    public double inductorCurrent(double iIn, double iOut) {
        return (1 - g) * iIn + (1 - h) * (1 - split) * iOut / efficiency;
    }

    @Override
    public double inductorRipple(double vIn, double iIn, double vOut) {
        double duty = duty(vIn, iIn, vOut);
        double current = cellCurrent(vIn, iIn, vOut);
        double lossless = Math.max(0, vIn - g * vOut) * duty * amperesPerVolt;
        double whileOn = Math.max(current, lossless / 2);
        return Math.max(0, onVoltage(vIn, iIn, vOut, whileOn)) * duty * amperesPerVolt / (1 + split);
    }
}
