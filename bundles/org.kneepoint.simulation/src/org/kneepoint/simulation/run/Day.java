package org.kneepoint.simulation.run;

/**
 * One day's totals, from midnight to midnight on the weather's clock.
 *
 * @param index days after the weather's first
 * @param label the date, or "day 1" and so on for weather with no calendar
 */
public record Day(int index, String label, Totals totals) {}
