package org.kneepoint.api.extraction;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;

/** Finds a panel's model from what a user has, with no starting guess. */
public interface Extractor extends Contribution {
    /** What an extractor works from. The last two come in a file. */
    enum Input {
        DATASHEET,
        CURVE,
        MATRIX
    }

    /** A measured point, in volts and amperes. */
    record Point(double voltage, double current) {}

    /**
     * What was read from a file, before any fit.
     *
     * @param curves the points of each sweep, or of each condition
     */
    record Measurements(List<ColumnUse> columns, List<List<Point>> curves, List<String> notes) {}

    Input input();

    /** Returns those of the {@link #parameters} that say how its file is read. An id that ends in {@code _column} is offered as a choice among the {@link #columns}. */
    default List<Parameter> fileOptions() {
        return List.of();
    }

    /**
     * Returns the titles of a file's columns, if the user may choose among them.
     *
     * @param text the whole file
     */
    default List<String> columns(String text) {
        return List.of();
    }

    /**
     * Returns what a fit would take from a file, if this extractor can show that.
     *
     * @param options the checked values of the {@link #fileOptions}
     * @param fileName for messages
     * @param text the whole file
     * @throws BadInputException if it would have to be guessed at
     */
    default Optional<Measurements> read(Settings options, String fileName, String text) {
        return Optional.empty();
    }

    /**
     * Returns the same fit whenever the input is the same.
     *
     * @param fileName for messages; like {@code text}, it is empty for a datasheet
     * @throws BadInputException if the input is impossible, or would have to be guessed at
     */
    Fit fit(Settings settings, String fileName, String text);
}
