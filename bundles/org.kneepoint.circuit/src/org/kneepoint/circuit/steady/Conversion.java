package org.kneepoint.circuit.steady;

/**
 * What a settled converter makes of its input on one bus. It is filled again for each point. A {@link SwitchingCell}
 * keeps its balance of power here, {@code a c² + b c = p} in its output current c, since the bus seldom changes.
 */
final class Conversion {
    /** Below this share of the output, two terms of a series move the root to within 1e-8. */
    private static final double SMALL_MOVE = 3e-3;

    /** The amperes into the bus, and its volts then. */
    double current;

    double voltage;

    /** The watts that the converter's parts burn. */
    double heat;

    /** About how many amperes the output carries for each that flows back into the array. */
    double backwardRatio;

    double busVoltage = Double.NaN;
    double busResistance;

    // The direction that the terms below hold for, the share of c that reaches the bus, and the ohms that c sees.
    boolean backwards;
    double passed;
    double load;

    double a;
    double bAlone;
    double bPerAmpere;
    double bPerVolt;
    double pPerAmpere;
    double pPerWatt;

    /** 1/b where neither the converter nor the bus has resistance or edges, so that c is p/b. Otherwise 0. */
    double perVolt;

    void set(double amperes, double volts, double watts) {
        current = amperes;
        voltage = volts;
        heat = watts;
    }

    /** Takes an output of some amperes, with all else of some watts as heat. */
    void setLosingTheRest(double amperes, double watts) {
        double volts = amperes == 0 ? busVoltage : busVoltage + busResistance * amperes;
        set(amperes, volts, watts - volts * amperes);
    }

    /**
     * Returns the slope of the left side at the root. Both roots are possible for a current that flows back: beyond the
     * bus's most power, more current brings the array less.
     */
    double slope(double b, double p, double iIn) {
        double slope = Math.sqrt(b * b + 4 * a * p);
        return backwards && 2 * a * backwardRatio * iIn + b < 0 ? -slope : slope;
    }

    /** Returns the root with that slope, in the form that does not cancel, or NaN if there is none. */
    double root(double b, double p, double slope) {
        return b > 0 ? 2 * p / (b + slope) : a > 0 ? (slope - b) / (2 * a) : Double.NaN;
    }

    /** Returns where such a root moves to when p loses some watts. */
    double moved(double root, double slope, double watts) {
        double perSlope = 1 / slope;
        double move = watts * perSlope;
        if (Math.abs(move) < SMALL_MOVE * root) {
            return root - move - move * move * (a * perSlope);
        }
        return root - 2 * watts / (slope + Math.copySign(Math.sqrt(slope * slope - 4 * a * watts), slope));
    }
}
