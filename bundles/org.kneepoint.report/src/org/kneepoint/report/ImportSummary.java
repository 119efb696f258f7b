package org.kneepoint.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.report.chart.Chart;

/** What was read from a user's file, for them to check before it is used. */
public interface ImportSummary {
    /** Returns facts by their names, in the order in which to show them. */
    Map<String, String> facts();

    String fileName();

    List<ColumnUse> columns();

    List<String> notes();

    /** Returns a picture of the values, unless they make none. */
    Optional<Chart> chart();

    /** Returns the facts, and under them the column that each quantity came from. */
    default TextTable table() {
        Map<String, String> rows = new LinkedHashMap<>(facts());
        for (ColumnUse use : columns()) {
            String column = use.column().isEmpty()
                    ? ""
                    : use.column().matches("\\d{1,2}") ? "column " + use.column() : '"' + use.column() + '"';
            String how = use.unit().isEmpty()
                    ? ""
                    : (use.quantity().equals("time") ? "as " : "in ")
                            + use.unit().replace("m2", "m²");
            rows.merge(
                    use.quantity().substring(0, 1).toUpperCase(Locale.ROOT)
                            + use.quantity().substring(1),
                    String.join(
                            ", ",
                            Stream.of(column, how)
                                    .filter(part -> !part.isEmpty())
                                    .toList()),
                    (one, other) -> one + " + " + other);
        }
        return new TextTable.Builder<>(List.copyOf(rows.keySet()))
                .text("File", name -> name)
                .text(fileName(), name -> rows.getOrDefault(name, ""))
                .build();
    }

    /** Returns the columns under the keys that scripts read. */
    static List<Map<String, Object>> keysOf(List<ColumnUse> columns) {
        return columns.stream()
                .map(use -> {
                    Map<String, Object> keys = new LinkedHashMap<>(Map.of("quantity", use.quantity()));
                    keys.put("column", use.column());
                    keys.put("unit", use.unit());
                    return keys;
                })
                .toList();
    }
}
