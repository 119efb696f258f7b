package org.kneepoint.api.extraction;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

/** Finds a panel's model from what a user has, with no starting guess. */
public interface Extractor extends Contribution {
    /** What an extractor works from. The last two come in a file. */
    enum Input {
        DATASHEET,
        CURVE,
        MATRIX
    }

    Input input();

    /**
     * Returns the same fit whenever the input is the same.
     *
     * @param fileName for messages; like {@code text}, it is empty for a datasheet
     * @throws BadInputException if the input is impossible, or would have to be guessed at
     */
    Fit fit(Settings settings, String fileName, String text);
}
