package org.kneepoint.api.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.kneepoint.api.BadInputException;

/**
 * The figures of one circuit or tracker, or the reason that there are none.
 *
 * @param figures by the keys of the command line's CSV, such as {@code delivered_wh} or {@code losses_wh.probing}
 * @param failure empty unless it failed
 */
public record Outcome(String name, Map<String, Double> figures, String failure) {
    public Outcome {
        figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    }

    public boolean failed() {
        return !failure.isEmpty();
    }

    /**
     * Returns one figure.
     *
     * @throws BadInputException if there is no such figure
     */
    public double figure(String key) {
        if (!figures.containsKey(key)) {
            throw new BadInputException(
                    failed()
                            ? failure
                            : name + " has no figure \"" + key + "\". It has: " + String.join(", ", figures.keySet())
                                    + ".");
        }
        return figures.getOrDefault(key, Double.NaN);
    }
}
