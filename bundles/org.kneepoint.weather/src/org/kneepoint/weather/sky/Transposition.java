package org.kneepoint.weather.sky;

import java.util.stream.IntStream;
import org.kneepoint.api.Progress;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.weather.Sky;
import org.kneepoint.api.weather.Station;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.Weather.Column;

/**
 * The sun and the parts of its light at each lit step of some weather. That is the slow part of finding the light on
 * a plane, and is the same for every plane. It is immutable.
 */
public final class Transposition {
    private static final int EAST = 0;
    private static final int NORTH = 1;
    private static final int UP = 2;
    private static final int DIRECT = 3;
    private static final int FIELDS = 4;

    private final Weather weather;
    private final int[] lit;
    private final float[] parts;
    private final Sky.Dome[] domes;

    /** Takes weather whose irradiance is horizontal. */
    public Transposition(Weather weather, Sun sun, Sky sky, Progress progress) {
        this.weather = weather;
        lit = IntStream.range(0, weather.size())
                .filter(step -> weather.irradiance(step) > 0
                        || weather.get(Column.DIRECT_NORMAL, step) > 0 && weather.duration(step) >= 1800)
                .toArray();
        parts = new float[FIELDS * lit.length];
        domes = new Sky.Dome[lit.length];
        for (int i = 0; i < lit.length; i++) {
            domes[i] = sky.under(split(sun, lit[i], FIELDS * i));
            if (i % 65_536 == 0) {
                progress.reached(0);
            }
        }
    }

    /** Places the sun, and parts the light into beam and diffuse where the weather does not. */
    private Sky.Daylight split(Sun sun, int step, int offset) {
        Sun.Direction towards = sun.in(weather, step);
        double up = towards.up();
        double outside = sun.outside(weather.start(step));
        double global = weather.irradiance(step);
        double direct = weather.get(Column.DIRECT_NORMAL, step);
        double diffuse = weather.get(Column.DIFFUSE_HORIZONTAL, step);
        if (Double.isNaN(direct)) {
            diffuse = Double.isNaN(diffuse)
                    ? global * DirectLight.diffuseShare(DirectLight.clearness(global, outside, up))
                    : Math.min(global, diffuse);
            direct = up < DirectLight.LOWEST_BEAM ? 0 : Math.min(outside, (global - diffuse) / up);
            diffuse = Double.NaN;
        }
        if (Double.isNaN(diffuse)) {
            diffuse = Math.max(0, global - direct * Math.max(0, up));
        }

        parts[offset + EAST] = (float) towards.east();
        parts[offset + NORTH] = (float) towards.north();
        parts[offset + UP] = (float) up;
        parts[offset + DIRECT] = (float) direct;
        return new Sky.Daylight(global, direct, diffuse, outside, up);
    }

    /** Returns the weather with its irradiance that on a plane, less what the glass reflects. */
    public Weather on(Plane plane) {
        double cosTilt = Math.cos(Math.toRadians(plane.tilt()));
        double sinTilt = Math.sin(Math.toRadians(plane.tilt()));
        double east = sinTilt * Math.sin(Math.toRadians(plane.azimuth()));
        double north = sinTilt * Math.cos(Math.toRadians(plane.azimuth()));
        boolean reflects = plane.angularLoss() > 0;
        double skyPassed = reflects ? plane.transmittedDiffuse(true) : 1;
        double groundPassed = reflects ? plane.transmittedDiffuse(false) : 1;
        double[] passed = new double[weather.size()];
        double[] reflected = new double[reflects ? passed.length : 0];
        for (int i = 0; i < lit.length; i++) {
            int at = FIELDS * i;
            double facing = east * parts[at + EAST] + north * parts[at + NORTH] + cosTilt * parts[at + UP];
            facing = facing > 0 ? facing : 0;
            double beam = facing * parts[at + DIRECT];
            double sky = domes[i].irradianceOn(cosTilt, sinTilt, facing);
            if (!Double.isFinite(sky)) {
                throw new SimulationException(
                        "The sky's light was no number in step " + (lit[i] + 1) + " of the weather.");
            }
            sky = sky > 0 ? sky : 0;
            double ground = weather.irradiance(lit[i]) * plane.albedo() * (1 - cosTilt) / 2;
            double whole = beam + sky + ground;
            passed[lit[i]] = whole;
            if (reflects) {
                double share = whole == 0
                        ? 0
                        : (beam * plane.transmitted(facing) + sky * skyPassed + ground * groundPassed) / whole;
                // Flat panels get what the file says, though its parts may add up to a little more or less.
                double incident = plane.tilt() == 0 ? weather.irradiance(lit[i]) : whole;
                passed[lit[i]] = share * incident;
                reflected[lit[i]] = (1 - share) * incident;
            }
        }
        Station station = weather.station();
        Weather tilted = weather.withIrradianceAs(Column.GLOBAL_HORIZONTAL)
                .with(Column.IRRADIANCE, passed)
                .without(Column.DIRECT_NORMAL)
                .without(Column.DIFFUSE_HORIZONTAL)
                .with(new Station(station.location(), station.utcOffset(), false, station.moment()));
        return reflects ? tilted.with(Column.REFLECTED, reflected) : tilted;
    }
}
