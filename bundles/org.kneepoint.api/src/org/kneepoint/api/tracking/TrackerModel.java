package org.kneepoint.api.tracking;

import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** A tracking algorithm. */
public interface TrackerModel extends Contribution {
    /**
     * Returns a tracker that is about to start. The same arguments and samples must give the same commands.
     *
     * @throws org.kneepoint.api.BadInputException if the values do not suit each other or the installation
     */
    Tracker create(Settings settings, Installation installation);
}
