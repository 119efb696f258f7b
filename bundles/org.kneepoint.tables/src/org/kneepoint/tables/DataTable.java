package org.kneepoint.tables;

import static java.util.Objects.requireNonNull;

import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A table of numbers and text at full precision, on its way to a file.
 *
 * @param rows may be made as they are asked for, so that a large table is never held whole
 */
public record DataTable(String title, List<String> header, Iterable<List<Object>> rows) {
    /** Returns a table of maps. A map inside a row becomes columns named {@code outer.inner}, and lists are left out. */
    public static DataTable of(String title, List<? extends Map<String, ?>> maps) {
        List<Map<String, Object>> flat = maps.stream().map(DataTable::flat).toList();
        List<String> keys =
                flat.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return new DataTable(
                title,
                keys,
                flat.stream()
                        .map(row -> keys.stream()
                                .map(key -> row.getOrDefault(key, ""))
                                .toList())
                        .toList());
    }

    /** Returns one such row's cells by their columns' names. */
    public static Map<String, Object> flat(Map<?, ?> row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        row.forEach((key, value) -> {
            if (value instanceof Map<?, ?> inner) {
                flat(inner).forEach((name, cell) -> cells.put(key + "." + name, cell));
            } else if (!(value instanceof List)) {
                cells.put(String.valueOf(key), requireNonNull(value));
            }
        });
        return cells;
    }

    public void writeCsv(Writer out) {
        CsvOutput csv = new CsvOutput(out);
        csv.row(header);
        rows.forEach(csv::row);
    }
}
