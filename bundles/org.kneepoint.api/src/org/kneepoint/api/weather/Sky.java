package org.kneepoint.api.weather;

/** How diffuse light is spread over the sky. Implementations are immutable. */
@FunctionalInterface
public interface Sky {
    /**
     * The light of one step. Irradiances are in W/m².
     *
     * @param global all light on flat ground
     * @param direct the beam, on a plane that faces the sun
     * @param diffuse the sky's light on flat ground
     * @param extraterrestrial the beam above the atmosphere
     * @param cosZenith the cosine of the sun's zenith angle, which is 0 or less once it has set
     */
    record Daylight(double global, double direct, double diffuse, double extraterrestrial, double cosZenith) {}

    /** The sky of one step. It is kept, and asked about each plane of a study, so it should be small and quick. */
    @FunctionalInterface
    interface Dome {
        /**
         * Returns the W/m² that a plane gets from the sky, without the beam and without the ground's light.
         *
         * @param cosIncidence the cosine of the angle between the sun and the plane's normal, or 0 if the sun is behind
         */
        double irradianceOn(double cosTilt, double sinTilt, double cosIncidence);
    }

    Dome under(Daylight light);
}
