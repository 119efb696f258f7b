package org.kneepoint.weather.sky;

import org.kneepoint.api.weather.Sky;

/** A sky of three parts, in W/m²: even all over, a disc around the sun, and a band along the horizon. */
record SkyParts(float even, float aroundSun, float horizon) implements Sky.Dome {
    static final SkyParts DARK = new SkyParts(0, 0, 0);

    /** Light around a sun that is lower than this cosine of its zenith angle is taken as if it were this high. */
    private static final double LOWEST_SUN = Math.cos(Math.toRadians(85));

    /** Takes the shares of the diffuse light on flat ground that come from around the sun and from the horizon. */
    static SkyParts of(Sky.Daylight light, double aroundSun, double horizon) {
        return new SkyParts(
                (float) (light.diffuse() * (1 - aroundSun)),
                (float) (light.diffuse() * aroundSun / Math.max(light.cosZenith(), LOWEST_SUN)),
                (float) (light.diffuse() * horizon));
    }

    @Override
    public double irradianceOn(double cosTilt, double sinTilt, double cosIncidence) {
        return even * (1 + cosTilt) / 2 + aroundSun * cosIncidence + horizon * sinTilt;
    }
}
