package org.kneepoint.weather.read;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.TableFile;

/**
 * One column of a table against its time, for what is not weather.
 *
 * @param seconds rising, from 1970 if the table has dates and otherwise from its own zero
 * @param unit that of the values, as their title gives it, or nothing
 */
public record TimedColumn(double[] seconds, double[] values, boolean dated, String unit) {
    /**
     * Reads the first column of numbers that is no part of the time. Rows with no value are left out.
     *
     * @throws BadInputException if there is no such table
     */
    public static TimedColumn read(String fileName, String text) {
        TableFile.checkLines(fileName, text, Weather.MAX_STEPS);
        Table table = Table.find(
                        fileName,
                        text,
                        row -> TimeHeadings.areAmong(row) && !row.stream().allMatch(TimeHeadings::isOfTime))
                .orElseThrow(
                        () -> new BadInputException(fileName + ": the table needs a header such as: time, power (W)."));
        Row first = table.firstRow();
        Heading heading = table.headings().stream()
                .filter(each -> !TimeHeadings.isOfTime(each))
                .min(Comparator.comparing((Heading each) -> !each.unit().matches("(?i)k?w|m?a"))
                        .thenComparing(each ->
                                !NumberColumn.isNumber(first.cell(each)) && !NumberColumn.isMissing(first.cell(each))))
                .orElseThrow();
        TimeColumn time = TimeHeadings.column(table, Optional.empty(), Optional.empty(), Optional.empty());
        NumberColumn numbers = new NumberColumn(table, heading);
        IntStream.Builder lineOfRow = IntStream.builder();
        table.forEachRow(row -> {
            time.add(row);
            numbers.add(row);
            lineOfRow.add(row.line());
        });
        int[] lines = lineOfRow.build().toArray();
        Timeline stamps = time.timeline(lines, List.of(numbers));
        double[] values = numbers.values(List.of(numbers));
        Map<Double, Double> byTime = new TreeMap<>();
        double shift =
                stamps.stamps() == Stamps.END && lines.length > 1 ? stamps.seconds()[1] - stamps.seconds()[0] : 0;
        for (int i = 0; i < lines.length; i++) {
            if (values[i] < 0 || Double.isInfinite(values[i])) {
                throw table.error(
                        lines[i],
                        Quantities.format(values[i], "") + " in column \"" + heading.text()
                                + "\" must be finite, and 0 or more.");
            }
            if (!Double.isNaN(values[i])) {
                byTime.putIfAbsent(stamps.seconds()[i] - shift, values[i]);
            }
        }
        if (byTime.isEmpty()) {
            throw table.headerError("column \"" + heading.text() + "\" is empty.");
        }
        Matcher suffix = Pattern.compile(".+ (k?w|m?a)").matcher(heading.name());
        String unit = heading.unit().isEmpty() && suffix.matches() ? suffix.group(1) : heading.unit();
        return new TimedColumn(unboxed(byTime.keySet()), unboxed(byTime.values()), stamps.dated(), unit);
    }

    private static double[] unboxed(Collection<Double> numbers) {
        return numbers.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
