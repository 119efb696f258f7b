package org.kneepoint.api.power;

import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** A kind of battery. */
public interface BatteryModel extends Contribution {
    Battery create(Settings settings);
}
