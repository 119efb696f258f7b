package org.kneepoint.strings.array;

import org.kneepoint.api.weather.Weather;

/** The site's usual air, in °C and m/s, which stands in where the weather does not say. */
public record Air(double temperature, double wind) {
    public double temperature(Weather weather, int step) {
        double known = weather.airTemperature(step);
        return Double.isNaN(known) ? temperature : known;
    }

    double wind(Weather weather, int step) {
        double known = weather.get(Weather.Column.WIND_SPEED, step);
        return Double.isNaN(known) ? wind : known;
    }
}
