package org.kneepoint.weather.sky;

import java.math.BigInteger;
import java.util.Optional;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;

/** Tells whether a file's light comes when the sun does. If not, its zone, its stamps or its place is wrong. */
public final class Alignment {
    private static final int MOST_SAMPLES = 6000;

    /** Clouds can move a few days' light by more than any slip of a clock, so short files need other evidence. */
    private static final double ENOUGH_SECONDS = 60d * Weather.SECONDS_PER_DAY;

    private static final double SLIP_MINUTES = 22;
    private static final double IMPOSSIBLE_SHARE = 0.015;

    private Alignment() {}

    /** Returns a warning about weather whose irradiance is horizontal, if there is cause for one. */
    public static Optional<String> warning(Weather weather, Sun sun) {
        // A prime stride meets every time of day.
        int stride = weather.size() <= 2 * MOST_SAMPLES
                ? 5
                : BigInteger.valueOf(5 + weather.size() / MOST_SAMPLES)
                        .nextProbablePrime()
                        .intValue();
        double energy = 0;
        double impossible = 0;
        double late = 0;
        double onTime = 0;
        for (int step = 0; step < weather.size(); step += weather.size() < MOST_SAMPLES ? 1 : stride) {
            double light = weather.irradiance(step);
            if (light > 0) {
                Sun.Direction towards = sun.in(weather, step);
                double angle = sun.hourAngle(towards);
                // The sun climbs about a quarter of its radius in an hour.
                double highest = towards.up() + Math.min(1, weather.duration(step) / 3600 * 0.03);
                energy += light;
                impossible += Math.max(0, light - 1400 * Math.max(0, highest) - 30);
                late += light * Math.sin(angle);
                onTime += light * Math.cos(angle);
            }
        }
        double minutes = Math.toDegrees(Math.atan2(late, onTime)) * 4;
        boolean slipped =
                weather.span() >= ENOUGH_SECONDS && weather.duration(0) <= 3 * 3600 && Math.abs(minutes) > SLIP_MINUTES;
        if (!slipped && !(impossible > IMPOSSIBLE_SHARE * energy)) {
            return Optional.empty();
        }
        String how = Math.abs(minutes) > SLIP_MINUTES
                ? "it comes about %s %s"
                        .formatted(
                                Math.abs(minutes) < 100
                                        ? Math.round(Math.abs(minutes) / 5) * 5 + " min"
                                        : Quantities.format(Math.rint(Math.abs(minutes) / 30) / 2, "h"),
                                minutes > 0 ? "late" : "early")
                : Math.round(100 * impossible / energy) + " % of it is more than the sun could give";
        return Optional.of(weather.name() + ": the irradiance does not line up with the sun at "
                + weather.station().location().orElseThrow().describe() + ": " + how
                + ". Check the place, the zone, and whether the stamps begin or end their steps.");
    }
}
