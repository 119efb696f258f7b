package org.kneepoint.strings.array;

import org.kneepoint.api.Quantities;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.panel.CellTemperature;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.weather.Weather;

/**
 * Gives the cells' temperature in °C over a run.
 *
 * @param followsWeather whether the weather's own cell temperature comes before the law's
 * @param lag the seconds in which the cells close all but 1/e of their gap to the law's temperature, or 0
 * @param usual the site's air and wind, for weather that has none
 */
public record Thermal(CellTemperature law, boolean followsWeather, double lag, Air usual) {
    /** The temperatures over one weather. */
    @FunctionalInterface
    public interface Course {
        /** Returns that of a step, under some irradiance in W/m² in place of the weather's. */
        double at(int step, double irradiance);
    }

    /** Returns one temperature, whatever the weather. */
    public static Thermal fixed(double celsius) {
        return new Thermal((irradiance, air, wind) -> celsius, false, 0, new Air(celsius, 0));
    }

    /** Returns the nearest temperature for which a panel's model can be asked. */
    public static double withinModels(double celsius) {
        return celsius < Panel.TEMPERATURES.low()
                ? Panel.TEMPERATURES.low()
                : celsius > Panel.TEMPERATURES.high() ? Panel.TEMPERATURES.high() : celsius;
    }

    public Course over(Weather weather) {
        if (lag == 0 || weather.has(Weather.Column.CELL_TEMPERATURE)) {
            return (step, irradiance) -> settled(weather, step, irradiance);
        }
        float[] means = new float[weather.size()];
        double now = 0;
        double held = Double.NaN;
        double closed = 0;
        for (int step = 0; step < means.length; step++) {
            double target = settled(weather, step, weather.irradiance(step));
            if (step == 0 || weather.start(step) - weather.end(step - 1) > lag) {
                now = target;
            }
            if (weather.duration(step) != held) {
                held = weather.duration(step);
                closed = -Math.expm1(-held / lag);
            }
            means[step] = (float) (target + (now - target) * closed * lag / held);
            now += closed * (target - now);
        }
        // What an event does to the light warms the cells at once.
        return (step, irradiance) -> irradiance == weather.irradiance(step)
                ? means[step]
                : withinModels(means[step]
                        + settled(weather, step, irradiance)
                        - settled(weather, step, weather.irradiance(step)));
    }

    private double settled(Weather weather, int step, double irradiance) {
        double measured = weather.cellTemperature(step);
        if (followsWeather && !Double.isNaN(measured)) {
            return measured;
        }
        double celsius = law.settled(irradiance, usual.temperature(weather, step), usual.wind(weather, step));
        if (Double.isNaN(celsius)) {
            throw new SimulationException(
                    "The cells' temperature was no number at " + Quantities.format(irradiance, "W/m²") + ".");
        }
        return withinModels(celsius);
    }
}
