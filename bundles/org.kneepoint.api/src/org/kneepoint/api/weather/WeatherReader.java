package org.kneepoint.api.weather;

import java.util.List;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Settings;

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

    /**
     * Does the same with the user's choices among this reader's {@link #parameters}. Readers that declare one id must
     * mean the same by it. An id that ends in {@code _column} is offered as a choice among the {@link #columns}.
     *
     * @param options the checked values
     */
    default Weather read(String fileName, String text, Settings options) {
        return read(fileName, text);
    }

    /**
     * Returns the titles of the file's columns, if the user may choose among them.
     *
     * @param text the whole file
     */
    default List<String> columns(String text) {
        return List.of();
    }
}
