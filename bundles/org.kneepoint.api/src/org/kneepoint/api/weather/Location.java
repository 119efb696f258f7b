package org.kneepoint.api.weather;

import org.kneepoint.api.Quantities;

/**
 * A place on Earth.
 *
 * @param latitude degrees north, from -90 to 90
 * @param longitude degrees east, from -180 to 180
 */
public record Location(double latitude, double longitude) {
    public Location {
        if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180)) {
            throw new IllegalArgumentException(
                    "There is no latitude " + latitude + " and longitude " + longitude + ".");
        }
    }

    /** Returns words such as {@code 39.74° N, 105.18° W}. */
    public String describe() {
        return Quantities.format(Math.abs(latitude), 5, "")
                + (latitude < 0 ? "° S, " : "° N, ")
                + Quantities.format(Math.abs(longitude), 5, "")
                + (longitude < 0 ? "° W" : "° E");
    }
}
