package org.kneepoint.api.weather;

import java.util.Optional;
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

    /**
     * Does the same for a design's site. A generator that follows the sun overrides this.
     *
     * @param site unless the design gives no latitude and longitude
     */
    default Weather generate(Settings settings, Optional<Location> site) {
        return generate(settings);
    }
}
