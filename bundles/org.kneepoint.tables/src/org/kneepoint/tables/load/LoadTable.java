package org.kneepoint.tables.load;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kneepoint.api.ColumnUse;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.tables.Heading;

/**
 * What a load draws over whole days, after which it repeats. Each value holds until the next time.
 *
 * @param seconds rising, from 1970 if the table has dates and otherwise from its own zero
 * @param period the seconds from the first time until it repeats
 * @param rows how many of the file's were read
 * @param step the usual seconds between them
 */
public record LoadTable(
        Quantity quantity,
        double[] seconds,
        double[] values,
        double period,
        boolean dated,
        OptionalDouble utcOffset,
        int rows,
        double step,
        List<ColumnUse> columns,
        List<String> notes) {
    /** What the values are. */
    public enum Quantity {
        POWER("W"),
        CURRENT("A"),
        LEVEL("");

        private final String unit;

        Quantity(String unit) {
            this.unit = unit;
        }

        public String unit() {
            return unit;
        }
    }

    /**
     * Reads a table.
     *
     * @param load the one that is to follow it, which decides between columns of watts and of amperes
     * @throws BadInputException if that cannot be done without guessing
     */
    public static LoadTable read(String fileName, String text, Settings options, Optional<Load> load) {
        return new LoadReader(fileName, text, options).read(load);
    }

    /** Returns the titles of a file's columns. */
    public static List<String> titles(String text) {
        return LoadReader.find("", text, Settings.of(LoadOptions.ALL, Map.of())).stream()
                .flatMap(table -> table.headings().stream())
                .map(Heading::text)
                .toList();
    }

    public double mean() {
        return IntStream.range(0, values.length)
                        .mapToDouble(i -> values[i]
                                * ((i + 1 < values.length ? seconds[i + 1] : seconds[0] + period) - seconds[i]))
                        .sum()
                / period;
    }

    public double peak() {
        return Arrays.stream(values).max().orElse(0);
    }
}
