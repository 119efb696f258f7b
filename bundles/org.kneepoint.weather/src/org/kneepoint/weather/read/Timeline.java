package org.kneepoint.weather.read;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The time of each row of a file.
 *
 * @param seconds from 1970 on the file's own clock if dated, otherwise from its own zero
 * @param utcOffset the hours by which that clock is ahead of UTC, if the stamps say
 * @param notes what had to be assumed
 */
record Timeline(double[] seconds, boolean dated, Stamps stamps, OptionalDouble utcOffset, List<String> notes) {
    Timeline with(Stamps other) {
        return new Timeline(seconds, dated, other, utcOffset, notes);
    }

    Timeline inZone(double hours) {
        return new Timeline(seconds, dated, stamps, OptionalDouble.of(hours), notes);
    }

    /** Moves every stamp by some seconds, in place. */
    Timeline shifted(double shift) {
        Arrays.setAll(seconds, i -> seconds[i] + shift);
        return this;
    }
}
