package org.kneepoint.simulation.array;

import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.weather.Weather;

/** Gives the cells' temperature in °C. */
public sealed interface Thermal {
    double at(Weather weather, int step);

    /** One temperature, whatever the weather. */
    record Fixed(double temperature) implements Thermal {
        @Override
        public double at(Weather weather, int step) {
            return temperature;
        }
    }

    /**
     * The weather's own cell temperature, or else {@code air + (NOCT - 20) G / 800}.
     *
     * @param defaultAir for weather with no air temperature
     */
    record FollowsWeather(double noct, double defaultAir) implements Thermal {
        @Override
        public double at(Weather weather, int step) {
            double measured = weather.cellTemperature(step);
            if (!Double.isNaN(measured)) {
                return measured;
            }
            double air = weather.airTemperature(step);
            double warmed = (Double.isNaN(air) ? defaultAir : air) + (noct - 20) * weather.irradiance(step) / 800;
            return Math.min(Panel.TEMPERATURES.high(), warmed);
        }
    }
}
