package org.kneepoint.engine.plant;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;

/** When a load is on, and how much of it: always, on a daily schedule, or as a table says. */
@FunctionalInterface
public interface Demand {
    Demand ALWAYS = weather -> Profile.ALWAYS;

    /**
     * Returns the levels on a weather's clock.
     *
     * @throws BadInputException if a table cannot be read
     */
    Profile over(Weather weather);
}
