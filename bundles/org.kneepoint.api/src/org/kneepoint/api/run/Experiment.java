package org.kneepoint.api.run;

import java.nio.file.Path;
import java.util.List;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;

/**
 * A design, for programs that use Kneepoint as a library. It is immutable, and any thread may run it. Every method
 * throws a {@link BadInputException} where the command line would exit with status 2.
 */
public interface Experiment {
    /** Loads a design, for the contributions on the class path. */
    static Experiment open(Path designFile) {
        return Engine.onClassPath().open(designFile, Catalog.onClassPath());
    }

    /** Returns this design with one value changed, as by {@code --set PATH=VALUE}. */
    Experiment with(String path, String value);

    /** Returns this design with its weather from a file. */
    Experiment withWeather(Path file);

    /** Runs it on every core, and returns an outcome for each circuit. */
    List<Outcome> run();

    /** Scores a tracker, written {@code ID} or {@code ID:name=value,...}, on the design's first panel. */
    Outcome score(String tracker);
}
