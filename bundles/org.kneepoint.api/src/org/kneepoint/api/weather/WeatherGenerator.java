package org.kneepoint.api.weather;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** Makes weather with no file. */
public interface WeatherGenerator extends Contribution {
    /**
     * Returns the same weather whenever the settings are the same.
     *
     * @throws BadInputException if the values contradict each other
     */
    Weather generate(Settings settings);
}
