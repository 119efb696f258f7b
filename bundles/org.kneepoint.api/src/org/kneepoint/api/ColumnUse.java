package org.kneepoint.api;

/**
 * What a reader took from a table for one quantity, so that the user can check it.
 *
 * @param quantity words such as {@code air temperature}
 * @param column the column's title, or several that were joined or added up
 * @param unit that in which its values were read, or for a time what its stamps mark
 */
public record ColumnUse(String quantity, String column, String unit) {}
