package org.kneepoint.api.diode;

/** Exact SI constants, and the standard test conditions (STC) of a datasheet. */
public final class Physics {
    /** Boltzmann's constant over the elementary charge, in V/K. */
    public static final double K_OVER_Q = 1.380649e-23 / 1.602176634e-19;

    /** In W/m². */
    public static final double STC_IRRADIANCE = 1000;

    /** In °C. */
    public static final double STC_TEMPERATURE = 25;

    private Physics() {}

    public static double kelvin(double celsius) {
        return celsius + 273.15;
    }

    /** Returns {@code kT/q} in volts. */
    public static double thermalVoltage(double celsius) {
        return K_OVER_Q * kelvin(celsius);
    }
}
