package org.kneepoint.strings.array;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A panel's cells as they lie: each substring takes whole columns, and a half-cut panel has an upper
 * and a lower half, whose rows are counted straight through.
 *
 * @param cells the cells in series, where two halves count as one
 */
public record CellGrid(int cells, int substrings, boolean halfCut) {
    private static final double USUAL_SHAPE = 1.8;

    /** Returns the width that gives the panel the most usual shape. */
    public int columnsPerSubstring() {
        int perSubstring = cells / substrings;
        return IntStream.rangeClosed(1, perSubstring)
                .filter(width -> perSubstring % width == 0)
                .boxed()
                .min(Comparator.comparingDouble(width ->
                        Math.abs(Math.log((double) perSubstring / width / (width * substrings) / USUAL_SHAPE))))
                .orElse(1);
    }

    public int columns() {
        return columnsPerSubstring() * substrings;
    }

    public int rows() {
        return cells / columns() * halves();
    }

    int halves() {
        return halfCut ? 2 : 1;
    }

    /** Returns a cell's name as a spreadsheet would give it: A1 is at the top left. Both count from 0. */
    public static String name(int column, int row) {
        return letters(column) + (row + 1);
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
}
