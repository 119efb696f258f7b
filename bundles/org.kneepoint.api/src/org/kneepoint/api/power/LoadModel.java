package org.kneepoint.api.power;

import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** A kind of load. */
public interface LoadModel extends Contribution {
    Load create(Settings settings);
}
