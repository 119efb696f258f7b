package org.kneepoint.circuit.stage;

import org.kneepoint.api.diode.KeyPoints;

/**
 * How a converter is steered.
 *
 * @param perfect whether it ignores commands, and aims at the best point in reach
 * @param dutyCodes the number of steps of the PWM, or 0 if it takes any value
 * @param rated the array at standard conditions, which sets the scale of gains and tolerances
 */
public record Control(boolean perfect, double dutyCodes, KeyPoints rated) {
    public boolean isQuantised() {
        return dutyCodes > 0;
    }

    /** Returns the nearest duty cycle that the PWM has. */
    public double nearestDuty(double duty) {
        return dutyCodes > 0 ? Math.rint(duty * dutyCodes) / dutyCodes : duty;
    }

    /** Returns the mean of the two nearest codes that passes the charge of some duty cycle, where that goes with its square. */
    public double ditheredFromZero(double duty) {
        double code = duty * dutyCodes;
        double below = Math.floor(code);
        return (below + (code * code - below * below) / (2 * below + 1)) / dutyCodes;
    }
}
