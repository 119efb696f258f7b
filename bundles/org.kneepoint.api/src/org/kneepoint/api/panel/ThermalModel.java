package org.kneepoint.api.panel;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** A way to get the cells' temperature. A panel chooses one by its parameter {@code thermal}, and gains its parameters. */
public interface ThermalModel extends Contribution {
    /**
     * Returns the law that the settings describe.
     *
     * @throws BadInputException if the values contradict each other
     */
    CellTemperature create(Settings settings);

    /** Returns whether a weather's own cell temperature comes first, and the cells may follow with a lag. */
    default boolean followsWeather() {
        return true;
    }
}
