package org.kneepoint.tables.time;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Table;

/**
 * A time and some columns of numbers from every row of a table that has a time.
 *
 * @param lines the line of the file on which each row stands
 * @param columns in the order of the headings asked for, with NaN where a value is missing
 */
public record TimedRows(int[] lines, Timeline time, List<double[]> columns) {
    /** Reads them in one pass. A bad row or cell costs itself and a note. */
    public static TimedRows read(Table table, TimeColumn times, List<Heading> headings, Notes notes) {
        int most = table.mostRows();
        List<NumberColumn> numbers = headings.stream()
                .map(heading -> new NumberColumn(table, heading, most))
                .toList();
        IntStream.Builder lineOfRow = IntStream.builder();
        table.forEachSoundRow(
                row -> {
                    if (!row.isTotal()) {
                        times.add(row);
                        lineOfRow.add(row.line());
                        numbers.forEach(column -> column.add(row));
                    } else {
                        notes.add("line " + row.line() + " sums up the others, and is left out.");
                    }
                },
                notes);
        int[] lines = lineOfRow.build().toArray();
        Timeline time = times.timeline(numbers, notes);
        List<double[]> columns = numbers.stream()
                .map(column -> column.soundValues(numbers, notes))
                .toList();
        double[] seconds = time.seconds();
        if (Arrays.stream(seconds).noneMatch(Double::isNaN)) {
            return new TimedRows(lines, time, columns);
        }
        notes.ofReadings(
                IntStream.range(0, lines.length)
                        .filter(row -> Double.isNaN(seconds[row]))
                        .map(row -> lines[row]),
                "left out, having no time");
        int[] timed = IntStream.range(0, lines.length)
                .filter(row -> !Double.isNaN(seconds[row]))
                .toArray();
        return new TimedRows(lines, time, columns).only(timed);
    }

    /** Returns some of the rows, in the order given. */
    public TimedRows only(int[] rows) {
        UnaryOperator<double[]> pick =
                values -> IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
        return new TimedRows(
                IntStream.of(rows).map(row -> lines[row]).toArray(),
                new Timeline(pick.apply(time.seconds()), time.dating(), time.stamps(), time.zone()),
                columns.stream().map(pick).toList());
    }
}
