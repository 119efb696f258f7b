package org.kneepoint.weather.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kneepoint.api.weather.Weather.Column;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Table;

/** Takes a time and some columns from every row of a table, in one pass. */
final class Harvest {
    private record Wanted(Column column, NumberColumn numbers, DoubleUnaryOperator toOurUnit) {}

    private final Table table;
    private final String fileName;
    private final int mostRows;
    private final List<Wanted> wanted = new ArrayList<>();

    Harvest(Table table, String fileName) {
        this.table = table;
        this.fileName = fileName;
        mostRows = table.mostRows();
    }

    /** Asks for a column. Several that are asked for as one are added up. */
    Harvest take(Column column, Heading heading, DoubleUnaryOperator toOurUnit) {
        wanted.add(new Wanted(column, new NumberColumn(table, heading, mostRows), toOurUnit));
        return this;
    }

    Harvest take(Column column, Heading heading) {
        return take(column, heading, DoubleUnaryOperator.identity());
    }

    Readings read(TimeColumn time) {
        IntStream.Builder lineOfRow = IntStream.builder();
        List<NumberColumn> all = wanted.stream().map(Wanted::numbers).toList();
        table.forEachRow(row -> {
            time.add(row);
            lineOfRow.add(row.line());
            all.forEach(column -> column.add(row));
        });
        int[] lines = lineOfRow.build().toArray();
        Readings readings = new Readings(fileName, lines, time.timeline(lines, all));
        Map<Column, double[]> sums = new EnumMap<>(Column.class);
        for (Wanted each : wanted) {
            double[] values = each.numbers().values(all);
            double[] before = sums.put(each.column(), values);
            Arrays.setAll(
                    values,
                    i -> each.toOurUnit().applyAsDouble(Readings.withoutCode(each.column(), values[i]))
                            + (before == null ? 0 : before[i]));
        }
        sums.forEach(readings::put);
        return readings;
    }
}
