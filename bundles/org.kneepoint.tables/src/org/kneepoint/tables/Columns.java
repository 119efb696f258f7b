package org.kneepoint.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;

/**
 * Some numeric columns of a table, read whole.
 *
 * @param lines the line of the file on which each row stands
 * @param labels each row's text in one more column, which is empty if there is none
 */
public record Columns(Table table, Map<Heading, double[]> numbers, List<Integer> lines, List<String> labels) {
    /** Reads them, and refuses any bad row or cell. */
    public static Columns read(Table table, List<Heading> headings, Optional<Heading> label) {
        return read(table, headings, label, table::forEachRow, NumberColumn::values);
    }

    /** Reads them, and notes the few bad rows and cells that are left out. */
    public static Columns readSound(Table table, List<Heading> headings, Optional<Heading> label, Notes notes) {
        return read(
                table,
                headings,
                label,
                reader -> table.forEachSoundRow(reader, notes),
                (column, all) -> column.soundValues(all, notes));
    }

    private static Columns read(
            Table table,
            List<Heading> headings,
            Optional<Heading> label,
            Consumer<Consumer<Row>> rows,
            BiFunction<NumberColumn, List<NumberColumn>, double[]> values) {
        List<NumberColumn> columns = headings.stream()
                .map(heading -> new NumberColumn(table, heading))
                .toList();
        List<Integer> lines = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        rows.accept(row -> {
            lines.add(row.line());
            labels.add(label.map(row::cell).orElse(""));
            columns.forEach(column -> column.add(row));
        });
        Map<Heading, double[]> numbers = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            numbers.put(headings.get(i), values.apply(columns.get(i), columns));
        }
        return new Columns(table, numbers, lines, labels);
    }

    /** Returns a column whose values are in some unit, in the first unit of that dimension. */
    public double[] in(Heading heading, Unit unit) {
        return Arrays.stream(Objects.requireNonNull(numbers.get(heading)))
                .map(unit::toBase)
                .toArray();
    }

    /** Returns a column in an SI unit, which its header may give with a prefix. */
    public double[] in(Heading heading, String unit) {
        String given = heading.statedUnit();
        try {
            double scale = Unit.spelled(unit).stream()
                    .flatMap(own -> Unit.of(given, List.of(own.dimension())).stream())
                    .findFirst()
                    .map(Unit::factor)
                    .orElseGet(() -> Quantities.parse("1 " + given, unit));
            return in(heading, new Unit("", unit, scale, 0));
        } catch (BadInputException otherUnit) {
            throw table.headerError("column \"" + heading.text() + "\" must be in " + unit + ", not " + given + ".");
        }
    }
}
