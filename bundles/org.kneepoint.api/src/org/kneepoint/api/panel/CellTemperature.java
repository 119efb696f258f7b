package org.kneepoint.api.panel;

/**
 * How warm cells get. Implementations are immutable. Like panels are solved as one only if their laws are equal, so a
 * record is quicker than a lambda.
 */
@FunctionalInterface
public interface CellTemperature {
    /**
     * Returns the °C at which the cells settle.
     *
     * @param irradiance on the panels, in W/m²
     * @param air in °C
     * @param wind in m/s
     */
    double settled(double irradiance, double air, double wind);
}
