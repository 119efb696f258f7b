package org.kneepoint.tables.choose;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;

/** Finds the units that a table states outside its header: in a legend, in a column of units, or in the cells. */
public final class UnitsBeside {
    private static final Terms UNIT = new Vocabulary(UnitsBeside.class, "common.txt").list("unit");

    private static final int FIRST_ROWS = 5;

    private UnitsBeside() {}

    public static Table of(Table table) {
        return table.described(heading -> !Unit.spelled(heading.statedUnit()).isEmpty()
                ? heading
                : Stream.<Supplier<Optional<String>>>of(
                                () -> inCells(table, heading),
                                () -> inNextColumn(table, heading),
                                () -> heading.text().isEmpty()
                                        ? Optional.empty()
                                        : table.preamble().unitOf(heading.text()))
                        .flatMap(place -> place.get().stream())
                        .findFirst()
                        .map(heading::withUnit)
                        .orElse(heading));
    }

    /** Returns the one unit that a table states for all its values. */
    public static Optional<String> ofAll(Table table) {
        return Stream.concat(
                        table.headings().stream().flatMap(heading -> constant(table, heading).stream()),
                        Stream.of("UOM", "Unit", "Units", "Unit of measure", "Einheit", "Eenheid", "Unité", "Unite")
                                .flatMap(name -> table.preamble().unitOf(name).stream()))
                .findFirst();
    }

    private static Optional<String> inCells(Table table, Heading heading) {
        return table.sample().stream()
                .map(row -> row.cell(heading))
                .filter(cell -> !NumberColumn.isMissing(cell))
                .findFirst()
                .map(NumberColumn::unitIn)
                .filter(unit -> !unit.isEmpty());
    }

    private static Optional<String> inNextColumn(Table table, Heading heading) {
        return table.headings().stream().skip(heading.index() + 1L).findFirst().flatMap(next -> constant(table, next));
    }

    /** Returns the one unit that a column holds. A single letter may be a flag, unless the title speaks of a unit. */
    private static Optional<String> constant(Table table, Heading heading) {
        if (heading.text().isEmpty()
                || table.sample().stream()
                        .limit(FIRST_ROWS)
                        .allMatch(row -> Unit.spelled(row.cell(heading)).isEmpty())) {
            return Optional.empty();
        }
        Values cells = Values.of(table, heading);
        List<String> units = cells.filled()
                .distinct()
                .filter(cell -> !Unit.spelled(cell).isEmpty())
                .limit(2)
                .toList();
        return units.size() == 1
                        && (UNIT.areIn(heading)
                                || units.get(0).matches("(?i)k?(Wh?|Ah)(/m[2²])?")
                                        && units.get(0).length() > 1)
                        && cells.mostly(units::contains)
                ? Optional.of(units.get(0))
                : Optional.empty();
    }
}
