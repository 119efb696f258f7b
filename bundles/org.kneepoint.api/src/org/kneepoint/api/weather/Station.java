package org.kneepoint.api.weather;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where and how weather was recorded, which is what places the sun.
 *
 * @param utcOffset the hours by which the weather's clock is ahead of UTC, if that is known
 * @param horizontal whether the irradiance is that on flat ground. Otherwise it is already that on the panels
 * @param moment the share of a step at which its values hold: a half, unless they were taken at an instant
 */
public record Station(Optional<Location> location, OptionalDouble utcOffset, boolean horizontal, double moment) {
    /** Light on the panels, at no known place. */
    public static final Station UNKNOWN = new Station(Optional.empty(), OptionalDouble.empty(), false, 0.5);
}
