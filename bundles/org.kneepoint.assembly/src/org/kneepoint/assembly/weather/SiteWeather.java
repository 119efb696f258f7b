package org.kneepoint.assembly.weather;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.weather.generate.SpreadTotals;
import org.kneepoint.weather.sky.Alignment;
import org.kneepoint.weather.sky.Plane;
import org.kneepoint.weather.sky.Sun;
import org.kneepoint.weather.sky.Transposition;

/** Weather as it was recorded, which can be turned to any plane. The sun is placed once for each sky, when that is first needed. */
public final class SiteWeather {
    /** A study may vary a sky's parameter without end, and each value takes as much memory as the weather. */
    private static final int MOST_SKIES = 4;

    private final Weather recorded;
    private final Map<SkyChoice, Transposition> bySky = new HashMap<>();

    public SiteWeather(Weather recorded) {
        this.recorded = recorded;
    }

    /** Returns the weather with a note on anything doubtful in how it lines up with the sun. */
    public static Weather reviewed(Weather weather) {
        if (SpreadTotals.areTotals(weather)) {
            return weather.withNote(
                    weather.name()
                            + ": it has only the totals of days or months. A run generates hours that meet them, at the site's place.");
        }
        Station station = weather.station();
        Optional<Sun> sun = Sun.of(weather).filter(known -> station.horizontal() && !weather.isGenerated());
        if (sun.isEmpty()) {
            return weather;
        }
        Weather zoned = station.utcOffset().isPresent()
                ? weather
                : weather.withNote(
                        "%s: it names no time zone, so that of its longitude is taken: UTC%+d. Give the zone if that is wrong."
                                .formatted(weather.name(), (int)
                                        Sun.zoneOf(station.location().orElseThrow())));
        return Alignment.warning(weather, sun.get()).map(zoned::withNote).orElse(zoned);
    }

    /**
     * Returns the weather with its irradiance that on some panels. Any thread may ask.
     *
     * @throws BadInputException if the sun is needed and cannot be placed
     */
    public Weather on(Plane plane, SkyChoice sky, Progress progress) {
        if (plane.isGround()) {
            return recorded;
        }
        if (!recorded.station().horizontal() || recorded.firstDay().isEmpty()) {
            String cause = recorded.station().horizontal()
                    ? "it has no dates to place the sun by"
                    : "its light is already that on the panels";
            return recorded.withNote(
                    recorded.name() + ": " + cause + ", so the site's tilt and reflection have no effect.");
        }
        return under(sky, progress).on(plane);
    }

    private synchronized Transposition under(SkyChoice sky, Progress progress) {
        Transposition found = bySky.get(sky);
        if (found == null) {
            Sun sun = Sun.of(recorded)
                    .orElseThrow(
                            () -> new BadInputException(
                                    recorded.name()
                                            + " does not say where it is from, so its light cannot be turned to the panels. Give the site a latitude and a longitude, or a tilt of 0."));
            found = new Transposition(reviewed(recorded), sun, sky.create(), progress);
            if (bySky.size() == MOST_SKIES) {
                bySky.clear();
            }
            bySky.put(sky, found);
        }
        return found;
    }
}
