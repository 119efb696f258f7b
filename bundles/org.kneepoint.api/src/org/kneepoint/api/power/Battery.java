package org.kneepoint.api.power;

/** A battery with its values. It sets the voltage of its bus. */
public interface Battery {
    /** Returns the terminal voltage in volts, above 0. */
    double voltage();
}
