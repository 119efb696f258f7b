package org.kneepoint.api.weather;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;

/** Reads one format of weather file, which it recognises by content. It is handed decoded text. */
public interface WeatherReader extends Contribution {
    /** How sure a reader is that a file is in its format. The surest reader gets the file. */
    enum Match {
        NO,
        POSSIBLE,
        CERTAIN
    }

    Match recognise(String text);

    /**
     * Returns the file's weather.
     *
     * @param fileName for messages and for {@link Weather#name()}
     * @throws BadInputException if the file cannot be read without guessing
     */
    Weather read(String fileName, String text);
}
