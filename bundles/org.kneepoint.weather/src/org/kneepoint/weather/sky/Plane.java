package org.kneepoint.weather.sky;

/**
 * How panels face the sky.
 *
 * @param tilt degrees from flat
 * @param azimuth degrees clockwise from north
 * @param albedo the share of light that the ground reflects
 * @param angularLoss Martin and Ruiz's (2001) coefficient for the glass's reflection, or 0 for none
 */
public record Plane(double tilt, double azimuth, double albedo, double angularLoss) {
    /** Returns whether the light on it is just that on the ground, so that no sun need be placed. */
    public boolean isGround() {
        return tilt == 0 && angularLoss == 0;
    }

    /** Returns the share of direct light that gets through the glass, given the cosine of its angle of incidence. */
    double transmitted(double cosine) {
        return Math.expm1(-cosine / angularLoss) / Math.expm1(-1 / angularLoss);
    }

    /** Returns the same for light from all of the sky, or from all of the ground, that the plane sees. */
    double transmittedDiffuse(boolean fromSky) {
        double slope = Math.toRadians(Math.max(1e-3, Math.min(180 - 1e-3, tilt)));
        double seen = fromSky ? Math.PI - slope : slope;
        double term = Math.sin(seen) + (seen - Math.sin(seen)) / (1 - Math.cos(seen));
        return -Math.expm1(-(4 / (3 * Math.PI) + (angularLoss / 2 - 0.154) * term) * term / angularLoss);
    }
}
