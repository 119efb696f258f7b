package org.kneepoint.weather.sky;

import java.util.stream.IntStream;
import org.kneepoint.api.weather.Weather;

/** Estimates the sun's beam from global light on flat ground. */
public final class DirectLight {
    /** Within 3° of the horizon, dividing by the sun's height would turn any error into a bright beam. */
    static final double LOWEST_BEAM = Math.cos(Math.toRadians(87));

    /** Clearness is worked out as if the sun were at least this high, as a cosine. */
    private static final double LOWEST_SUN = 0.065;

    private static final double MOST_AIR_MASS = 12;

    private DirectLight() {}

    /**
     * Returns a weather with a beam that is the mean of the two correlations below, if it has a place and dates. On a
     * plane that faces east they err to opposite sides.
     */
    public static Weather addedTo(Weather weather) {
        return Sun.of(weather)
                .map(sun -> weather.with(
                        Weather.Column.DIRECT_NORMAL,
                        IntStream.range(0, weather.size())
                                .mapToDouble(step -> weather.irradiance(step) > 0
                                        ? meanBeam(
                                                weather.irradiance(step),
                                                sun.outside(weather.start(step)),
                                                sun.in(weather, step).up())
                                        : 0)
                                .toArray()))
                .orElse(weather);
    }

    private static double meanBeam(double global, double outside, double up) {
        double clearness = clearness(global, outside, up);
        double beam = (global * (1 - diffuseShare(clearness)) / up + outside * beamShare(clearness, up)) / 2;
        return up < LOWEST_BEAM ? 0 : Math.min(Math.min(outside, global / up), beam);
    }

    /** Takes the W/m² on flat ground and above the atmosphere, and the cosine of the sun's zenith angle. */
    static double clearness(double global, double outside, double up) {
        return global / (outside * Math.max(up, LOWEST_SUN));
    }

    /** Returns the diffuse share of global light, by the correlation of Erbs, Klein and Duffie (1982). */
    static double diffuseShare(double clearness) {
        if (clearness <= 0.22 || clearness > 0.8) {
            return clearness > 0.8 ? 0.165 : 1 - 0.09 * clearness;
        }
        return 0.9511 + clearness * (-0.1604 + clearness * (4.388 + clearness * (-16.638 + clearness * 12.336)));
    }

    /** Returns the beam's share of the light above the atmosphere, by Maxwell's DISC (1987) with Kasten's air mass (1966). */
    static double beamShare(double clearness, double up) {
        double k = Math.min(1, clearness);
        double mass =
                Math.min(MOST_AIR_MASS, 1 / (up + 0.15 * Math.pow(93.885 - Math.toDegrees(Math.acos(up)), -1.253)));
        double shortfall = k <= 0.6
                ? polynomial(k, 0.512, -1.56, 2.286, -2.222)
                        + polynomial(k, 0.37, 0.962) * Math.exp(mass * polynomial(k, -0.28, 0.932, -2.048))
                : polynomial(k, -5.743, 21.77, -27.49, 11.56)
                        + polynomial(k, 41.4, -118.5, 66.05, 31.9)
                                * Math.exp(mass * polynomial(k, -47.01, 184.2, -222.0, 73.81));
        return Math.max(0, polynomial(mass, 0.866, -0.122, 0.0121, -0.000653, 0.000014) - shortfall);
    }

    private static double polynomial(double x, double... fromConstantUp) {
        double sum = 0;
        for (int i = fromConstantUp.length - 1; i >= 0; i--) {
            sum = sum * x + fromConstantUp[i];
        }
        return sum;
    }
}
