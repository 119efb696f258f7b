package org.kneepoint.api.panel;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** A way to get a panel's diode equation, at any light and temperature, from what the user knows. */
public interface PanelModel extends Contribution {
    /**
     * Returns the panel that the settings describe.
     *
     * @throws BadInputException if no panel can have these values
     */
    Panel create(Settings settings);
}
