package org.kneepoint.weather.sky;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Optional;
import net.e175.klaus.solarpositioning.Grena3;
import net.e175.klaus.solarpositioning.SolarPosition;
import org.kneepoint.api.weather.Location;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;

/** Where the sun is seen from a place, by Grena's third algorithm (2012), at any time of a weather. */
public final class Sun {
    private static final double SOLAR_CONSTANT = 1366.1;
    private static final double DELTA_T = 69;
    private static final double HECTOPASCALS = 1013.25;
    private static final double CELSIUS = 12;

    /** The parts of a unit vector towards the sun, with refraction. */
    public record Direction(double east, double north, double up) {}

    private final Location location;
    private final double epoch;

    /** Takes the date at the weather's time zero, and the hours by which its clock is ahead of UTC. */
    public Sun(Location location, LocalDate firstDay, double utcOffset) {
        this.location = location;
        epoch = firstDay.toEpochDay() * (double) Weather.SECONDS_PER_DAY - 3600 * utcOffset;
    }

    /** Returns the sun of a weather that has a calendar and a place. With no zone known, the longitude's is taken. */
    public static Optional<Sun> of(Weather weather) {
        Station station = weather.station();
        return station.location()
                .flatMap(place -> weather.firstDay()
                        .map(day -> new Sun(place, day, station.utcOffset().orElse(zoneOf(place)))));
    }

    /** Returns the whole hours from UTC whose noon is nearest to the sun's. */
    public static double zoneOf(Location location) {
        return Math.rint(location.longitude() / 15) + 0d;
    }

    public Direction at(double seconds) {
        ZonedDateTime time = Instant.ofEpochSecond(Math.round(epoch + seconds)).atZone(ZoneOffset.UTC);
        SolarPosition position = Grena3.calculateSolarPosition(
                time, location.latitude(), location.longitude(), DELTA_T, HECTOPASCALS, CELSIUS);
        double zenith = Math.toRadians(position.zenithAngle());
        double azimuth = Math.toRadians(position.azimuth());
        double level = Math.sin(zenith);
        return new Direction(level * Math.sin(azimuth), level * Math.cos(azimuth), Math.cos(zenith));
    }

    /** Returns the sun at the moment for which a step's values hold. */
    public Direction in(Weather weather, int step) {
        return at(weather.start(step) + weather.station().moment() * weather.duration(step));
    }

    /** Returns the W/m² above the atmosphere, by Spencer's series. */
    public double outside(double seconds) {
        double angle = 2 * Math.PI * ((epoch + seconds) / Weather.SECONDS_PER_DAY - 0.5) / 365.2425;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return SOLAR_CONSTANT
                * (1.00011
                        + 0.034221 * cos
                        + 0.00128 * sin
                        + 0.000719 * (cos * cos - sin * sin)
                        + 0.000154 * sin * cos);
    }

    /** Returns the radians by which a direction lies after the sun's noon. */
    double hourAngle(Direction sun) {
        double latitude = Math.toRadians(location.latitude());
        return Math.atan2(-sun.east(), sun.up() * Math.cos(latitude) - sun.north() * Math.sin(latitude));
    }
}
