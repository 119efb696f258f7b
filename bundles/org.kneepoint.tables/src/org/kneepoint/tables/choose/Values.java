package org.kneepoint.tables.choose;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Table;

/** What a sample of a column's cells shows. Missing values, and the codes that stand for them, are NaN. */
public record Values(List<String> cells, double[] numbers) {
    private static final Set<Double> CODES = Set.of(
            -99d, -99.9, -99.99, -999d, -999.9, -999.99, -6999d, -7999d, -9900d, -9999d, -9999.9, -99_999d, -32_768d,
            999.9, 6999d, 7999d, 9999d, 9999.9, 32_767d, 65_535d, 99_999d, 999_999d);

    /** No reading has so many digits, and every meter's number has. */
    private static final double LEAST_ID = 1e10;

    public static Values of(Table table, Heading heading) {
        List<String> cells =
                table.sample().stream().map(row -> row.cell(heading)).toList();
        return new Values(
                cells,
                cells.stream()
                        .mapToDouble(NumberColumn::roughly)
                        .map(value -> isCode(value) ? Double.NaN : value)
                        .toArray());
    }

    /** Returns whether a number is one that loggers write for a missing value. */
    public static boolean isCode(double value) {
        return CODES.contains(value);
    }

    public DoubleStream present() {
        return DoubleStream.of(numbers).filter(value -> !Double.isNaN(value));
    }

    public Stream<String> filled() {
        return cells.stream().filter(cell -> !NumberColumn.isMissing(cell));
    }

    /** Returns whether most of the cells that hold anything pass a test. */
    public boolean mostly(Predicate<String> test) {
        return 2 * filled().filter(test).count() > filled().count();
    }

    public boolean areNumbers() {
        return present().findAny().isPresent()
                && (2 * present().count() > cells.size() || mostly(cell -> !Double.isNaN(NumberColumn.roughly(cell))));
    }

    public double highest() {
        return present().max().orElse(Double.NaN);
    }

    public double lowest() {
        return present().min().orElse(Double.NaN);
    }

    public boolean areWhole() {
        return present().allMatch(value -> value == Math.rint(value));
    }

    public boolean areConstant() {
        return highest() == lowest();
    }

    /** Returns whether they could be measurements, and are not text, ids or missing codes. */
    public boolean areReadings() {
        return areNumbers()
                && !(lowest() >= LEAST_ID && areWhole())
                && !(areConstant() && (highest() == 999 || highest() == 99.9));
    }

    /** Returns whether they number the rows. */
    public boolean areRowNumbers() {
        return numbers.length > 2
                && 10
                                * IntStream.range(1, numbers.length)
                                        .filter(i -> numbers[i] == numbers[i - 1] + 1)
                                        .count()
                        >= 9L * (numbers.length - 1)
                && areWhole();
    }
}
