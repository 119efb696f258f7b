package org.kneepoint.tables;

import java.util.List;

/** One record of a table: its trimmed cells, and the line of the file on which it begins. */
public record Row(int line, List<String> cells) {
    /** Returns a cell, or nothing if the row ends before it. */
    public String cell(Heading column) {
        return column.index() < cells.size() ? cells.get(column.index()) : "";
    }

    /** Returns the number of cells up to the last that holds anything. */
    int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Counts the cells that hold a number, a date or a time. */
    public int values() {
        return (int) cells.stream().filter(NumberColumn::isValue).count();
    }

    boolean hasValue() {
        return cells.stream().anyMatch(NumberColumn::isValue);
    }

    /** Returns whether it is named as a sum or a mean of the others. */
    public boolean isTotal() {
        String first = cells.isEmpty() ? "" : cells.get(0);
        return !first.isEmpty()
                && Character.isLetter(first.charAt(0))
                && first.matches("(?i)(totals?|sum|summe|totaal|gesamt|average|mean|annual|year):?");
    }

    boolean isMissing() {
        return cells.stream().allMatch(NumberColumn::isMissing);
    }
}
