package org.kneepoint.api.power;

import java.util.OptionalDouble;

/**
 * A converter once it has settled, in continuous or discontinuous conduction. Values are means over a switching
 * period, in volts and amperes. Implementations are immutable.
 */
public interface SteadyState {
    /** What a converter does when its output may take no more. */
    enum Regulation {
        /** It has no switch, so nothing. */
        NONE,
        /** It opens a switch in series with the array for part of the time. */
        SERIES,
        /** It burns the surplus. */
        SHUNT,
        /** It lets the array's voltage rise. Only such a converter takes a tracker's commands. */
        BACKS_OFF
    }

    /**
     * What a converter never exceeds. The voltage and current are the output's, and may be infinite.
     *
     * @param fixedDuty the duty cycle to hold when no tracker is wired, if there is one
     */
    record Limits(
            Regulation regulation, double maxDuty, double maxVoltage, double maxCurrent, OptionalDouble fixedDuty) {}

    Limits limits();

    Coupling coupling(double duty);

    /** Returns the current into a bus whose voltage is {@code busVoltage + busResistance I}, given the input. */
    double outputCurrent(double vIn, double iIn, double busVoltage, double busResistance);

    /** Returns the duty cycle, from 0 to 1, that holds a point. It never rises with {@code vIn} along a curve. */
    double duty(double vIn, double iIn, double vOut);

    /**
     * Returns the mean current of the first inductor, or NaN if there is none.
     *
     * @param iIn the array's current
     * @param iOut the bus's
     */
    default double inductorCurrent(double iIn, double iOut) {
        return Double.NaN;
    }

    /**
     * Returns that current's ripple from peak to peak, or NaN.
     *
     * @param vIn the array's voltage
     * @param iIn its current
     * @param vOut the bus's voltage
     */
    default double inductorRipple(double vIn, double iIn, double vOut) {
        return Double.NaN;
    }
}
