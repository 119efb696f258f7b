package org.kneepoint.api.tracking;

/**
 * What firmware is told when it is set up, so that its defaults can scale with the array. The ratings are those
 * at 1000 W/m² and 25 °C, with no shade.
 *
 * @param vOc the open-circuit voltage in volts
 * @param iSc the short-circuit current in amperes
 * @param nNsVth the volts by which {@code vOc} grows when the light grows by a factor of e
 * @param period the seconds between calls
 * @param hasPilot whether samples hold a pilot cell's current
 * @param seed for any random choice
 */
public record Installation(double vOc, double iSc, double nNsVth, double period, boolean hasPilot, long seed) {}
