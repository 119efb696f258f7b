package org.kneepoint.weather.read;

import java.util.List;

/**
 * The time of each row of a file.
 *
 * @param seconds from 1970 on the file's own clock if dated, otherwise from its own zero
 * @param stampsEndSteps whether a reading holds before its stamp, not after it
 * @param notes what had to be assumed
 */
record Timeline(double[] seconds, boolean dated, boolean stampsEndSteps, List<String> notes) {}
