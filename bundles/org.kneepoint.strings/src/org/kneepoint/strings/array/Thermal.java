package org.kneepoint.strings.array;

import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.weather.Weather;

/** Gives the cells' temperature in °C. */
public sealed interface Thermal {
    /** The temperatures over one weather. */
    @FunctionalInterface
    interface Course {
        /** Returns that of a step, under some irradiance in W/m² in place of the weather's. */
        double at(int step, double irradiance);
    }

    Course over(Weather weather);

    /** Returns the nearest temperature for which a panel's model can be asked. */
    static double withinModels(double celsius) {
        return Math.max(Panel.TEMPERATURES.low(), Math.min(Panel.TEMPERATURES.high(), celsius));
    }

    /** One temperature, whatever the weather. */
    record Fixed(double temperature) implements Thermal {
        @Override
        public Course over(Weather weather) {
            return (step, irradiance) -> temperature;
        }
    }

    /**
     * The weather's own cell temperature, or else Faiman's {@code air + G / (U0 + U1 wind)}. The NOCT model is that
     * with {@code U0 = 800 / (NOCT - 20)} and no U1.
     *
     * @param lag the seconds in which the cells close all but 1/e of their gap to that, or 0
     * @param usual the site's air and wind, for weather that has none
     */
    record FollowsWeather(double u0, double u1, double lag, Air usual) implements Thermal {
        @Override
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
            if (!Double.isNaN(measured)) {
                return measured;
            }
            double warmed = usual.temperature(weather, step) + irradiance / (u0 + u1 * usual.wind(weather, step));
            return Math.min(Panel.TEMPERATURES.high(), warmed);
        }
    }
}
