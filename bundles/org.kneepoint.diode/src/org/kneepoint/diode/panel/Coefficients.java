package org.kneepoint.diode.panel;

import static org.kneepoint.api.Quantities.format;

import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;

/** Catches temperature coefficients that were typed in the wrong unit or left over from another panel. */
final class Coefficients {
    /** Ten times that of a silicon panel, and beyond every listed module. */
    private static final double MOST_PER_KELVIN = 0.006;

    private Coefficients() {}

    /** Returns the relative change of current per kelvin, unless no panel changes so fast. */
    static double plausibleForCurrent(Parameter origin, double perKelvin) {
        if (Math.abs(perKelvin) > MOST_PER_KELVIN) {
            throw new BadInputException(
                    origin,
                    "%s makes the current change by %s, where real panels have about 0.05 %%/K. It must be in %s."
                            .formatted(origin.title(), format(100 * perKelvin, 3, "%/K"), origin.unit()));
        }
        return perKelvin;
    }
}
