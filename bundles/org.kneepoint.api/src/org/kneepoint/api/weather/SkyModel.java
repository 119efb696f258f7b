package org.kneepoint.api.weather;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/**
 * A way to spread diffuse light over the sky, which decides how much of it a tilted panel gets. A site chooses one by
 * its parameter {@code sky}, and gains its parameters.
 */
public interface SkyModel extends Contribution {
    /**
     * Returns the sky that the settings describe.
     *
     * @throws BadInputException if the values contradict each other
     */
    Sky create(Settings settings);
}
