package org.kneepoint.assembly.offgrid;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kneepoint.api.Quantities;

/** The skies among which a place with no weather file chooses. Their figures are round guesses. */
enum Climate {
    DULL("Dull winters", 0.47, 0.26),
    MIXED("Mixed", 0.55, 0.44),
    SUNNY("Sunny summers", 0.66, 0.48),
    DESERT("Desert", 0.73, 0.66),
    TROPICAL("Humid tropics", 0.48, 0.48);

    final String label;

    /** The share of the light above the air that reaches the ground. */
    final double summer;

    final double winter;

    Climate(String label, double summer, double winter) {
        this.label = label;
        this.summer = summer;
        this.winter = winter;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns twelve values from January, on a cosine that is lowest at the turn of the year in the north. */
    String clearness(double latitude) {
        double swing = (latitude < 0 ? -1 : 1) * (summer - winter) / 2;
        return IntStream.range(0, 12)
                .mapToObj(month -> Quantities.format(
                        (summer + winter) / 2 - swing * Math.cos(2 * Math.PI * (month + 0.5) / 12), 2, ""))
                .collect(Collectors.joining(" "));
    }

    /** Returns a rough yearly mean for low land, in °C: 27 at the equator, 10 at 50° and -27 at the poles. */
    static double meanTemperature(double latitude) {
        return Math.rint(27 - latitude * latitude / 150);
    }

    /** Returns the kelvins between the warmest and the coldest month. */
    static double yearlySwing(double latitude) {
        return Math.rint(0.4 * Math.abs(latitude));
    }
}
