package org.kneepoint.api.power;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** A kind of stage between an array and its battery or load: a topology, or a direct connection. */
public interface ConverterModel extends Contribution {
    /**
     * Returns the converter that the settings describe.
     *
     * @throws BadInputException if the values contradict each other
     */
    Converter create(Settings settings);
}
