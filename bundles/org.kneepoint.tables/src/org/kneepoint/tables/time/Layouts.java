package org.kneepoint.tables.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Terms;
import org.kneepoint.tables.choose.UnitsBeside;
import org.kneepoint.tables.choose.Values;
import org.kneepoint.tables.choose.Vocabulary;

/** Turns tables that are laid out in other ways into ones with a row for each time and a column for each quantity. */
public final class Layouts {
    private static final Vocabulary WORDS = new Vocabulary(Layouts.class, "time.txt");
    private static final Terms KEY = WORDS.list("key");
    private static final Terms VALUE = WORDS.list("value");
    private static final int MOST_KEYS = 200;
    private static final int FEWEST_CLOCKS = 24;

    private Layouts() {}

    /** Returns whether each value of a table holds until it next changes, however long that is, as in Home Assistant's history. */
    public static boolean listsChanges(Table table) {
        return table.headings().stream().anyMatch(heading -> heading.is("last_changed"));
    }

    public static Table usual(Table table) {
        return monthsAcross(table)
                .or(() -> clocksAcross(table))
                .or(() -> keyed(table))
                .orElse(table);
    }

    /** A column names what each row's value is. */
    private static Optional<Table> keyed(Table table) {
        Optional<Heading> key = table.headings().stream()
                .filter(heading ->
                        KEY.areIn(heading) && !Values.of(table, heading).areNumbers())
                .findFirst();
        Optional<Heading> value = key.flatMap(
                found -> table.headings().stream().filter(VALUE::areIn).findFirst());
        if (value.isEmpty()) {
            return Optional.empty();
        }
        List<Heading> times = table.headings().stream()
                .filter(heading -> !Values.of(table, heading).areNumbers()
                        && Values.of(table, heading)
                                .mostly(cell -> StampColumn.shapeOf(cell) != StampColumn.Shape.OTHER))
                .toList();
        Map<String, Integer> keys = new LinkedHashMap<>();
        Map<List<String>, Row> byTime = new LinkedHashMap<>();
        table.forEachRow(
                row -> {
                    int column = times.size() + keys.computeIfAbsent(row.cell(key.get()), name -> keys.size());
                    List<String> cells = byTime.computeIfAbsent(
                                    times.stream().map(row::cell).toList(),
                                    time -> new Row(row.line(), new ArrayList<>(time)))
                            .cells();
                    while (cells.size() <= column && keys.size() <= MOST_KEYS) {
                        cells.add("");
                    }
                    if (column < cells.size()) {
                        cells.set(column, row.cell(value.get()).isEmpty() ? "-" : row.cell(value.get()));
                    }
                },
                (row, fault) -> {});
        if (keys.size() == 1 || keys.size() > MOST_KEYS || times.isEmpty()) {
            return Optional.of(table.described(heading -> heading.equals(value.get()) && keys.size() == 1
                    ? heading.meaning(
                            heading.text() + " " + keys.keySet().iterator().next())
                    : heading));
        }
        String unit = UnitsBeside.ofAll(table).orElse(value.get().statedUnit());
        List<Heading> headings = new ArrayList<>();
        times.forEach(time -> headings.add(Heading.of(headings.size(), time.text())));
        keys.keySet()
                .forEach(name -> headings.add(Heading.of(headings.size(), name).withUnit(unit)));
        List<Row> rows = new ArrayList<>(byTime.values());
        return Optional.of(table.rearranged(headings, listsChanges(table) ? held(rows, headings.size()) : rows));
    }

    /** Such stamps are all in UTC and begin with the year, so they sort as text. */
    private static List<Row> held(List<Row> rows, int width) {
        rows.sort(Comparator.comparing(row -> row.cells().get(0)));
        List<String> state = new ArrayList<>(Collections.nCopies(width, ""));
        List<Row> filled = new ArrayList<>();
        for (Row row : rows) {
            IntStream.range(0, row.cells().size())
                    .filter(i -> !row.cells().get(i).isEmpty())
                    .forEach(i -> state.set(i, row.cells().get(i)));
            filled.add(new Row(row.line(), List.copyOf(state)));
        }
        return filled;
    }

    /** A row for each quantity, and perhaps each year, under the names of the months. */
    private static Optional<Table> monthsAcross(Table table) {
        List<Heading> months = table.headings().stream()
                .filter(heading -> !NumberColumn.isNumber(heading.text()) && Dates.month(heading.text()) > 0)
                .toList();
        if (months.size() != 12 || months.get(0).index() == 0) {
            return Optional.empty();
        }
        Optional<Heading> year =
                table.headings().stream().filter(heading -> heading.is("year")).findFirst();
        List<Heading> headings = new ArrayList<>(List.of(Heading.of(0, "year"), Heading.of(1, "month")));
        Map<List<String>, Row> byMonth = new LinkedHashMap<>();
        table.forEachRow(row -> {
            String name = year.filter(heading -> heading.index() == 0).isPresent()
                    ? "value"
                    : row.cells().get(0);
            if (headings.stream().noneMatch(heading -> heading.text().equals(name))) {
                headings.add(Heading.of(headings.size(), name));
            }
            for (Heading month : months) {
                List<String> time =
                        List.of(year.map(row::cell).orElse(String.valueOf(Dates.TYPICAL_YEAR)), month.text());
                List<String> cells = byMonth.computeIfAbsent(time, key -> new Row(row.line(), new ArrayList<>(key)))
                        .cells();
                cells.addAll(Collections.nCopies(headings.size() - cells.size(), ""));
                cells.set(Options.named(headings, name).orElseThrow().index(), row.cell(month));
            }
        });
        return Optional.of(table.rearranged(headings, List.copyOf(byMonth.values())));
    }

    /** A row for each day, under clocks, which look like a first row of values. */
    private static Optional<Table> clocksAcross(Table table) {
        Row first = table.firstRow();
        List<Heading> clocks = table.headings().stream()
                .filter(heading ->
                        heading.text().isEmpty() && StampColumn.shapeOf(first.cell(heading)) == StampColumn.Shape.CLOCK)
                .toList();
        Optional<Heading> date = clocks.size() < FEWEST_CLOCKS
                ? Optional.empty()
                : table.headings().stream()
                        .filter(heading -> Values.of(table, heading).filled().anyMatch(Dates::isDate))
                        .findFirst();
        return date.map(day -> {
            List<Row> rows = new ArrayList<>();
            table.forEachRow(row -> clocks.stream()
                    .filter(clock -> row.line() > first.line())
                    .forEach(clock ->
                            rows.add(new Row(row.line(), List.of(row.cell(day), first.cell(clock), row.cell(clock))))));
            return table.rearranged(
                    List.of(Heading.of(0, "date"), Heading.of(1, "time"), Heading.of(2, "consumption")), rows);
        });
    }
}
