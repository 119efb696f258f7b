package org.kneepoint.weather.generate;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.weather.Weather;

/** What the generators share. */
final class Steps {
    static final Range IRRADIANCES = Range.between(0, 3000);

    private Steps() {}

    /** Returns how many steps cover a span. Rounding must not add a last sliver. */
    static double count(double span, double step) {
        return span > 0 ? Math.max(1, Math.ceil(span / step - 1e-6)) : 0;
    }

    static void checkCount(Parameter step, double count) {
        if (count > Weather.MAX_STEPS) {
            throw new BadInputException(
                    step,
                    "The weather would have %s steps, and the limit is %s. Make the step longer."
                            .formatted(Quantities.format(count, 9, ""), Weather.MAX_STEPS));
        }
    }
}
