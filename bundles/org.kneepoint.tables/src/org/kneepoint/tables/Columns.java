package org.kneepoint.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;

/**
 * Some numeric columns of a table, read whole.
 *
 * @param lines the line of the file on which each row stands
 * @param labels each row's text in one more column, which is empty if there is none
 */
public record Columns(Table table, Map<Heading, double[]> numbers, List<Integer> lines, List<String> labels) {
    private static final Pattern UNIT_AT_END = Pattern.compile(".+ ([kmun]?)([avw])");

    public static Columns read(Table table, List<Heading> headings, Optional<Heading> label) {
        List<NumberColumn> columns = headings.stream()
                .map(heading -> new NumberColumn(table, heading))
                .toList();
        List<Integer> lines = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        table.forEachRow(row -> {
            lines.add(row.line());
            labels.add(label.map(row::cell).orElse(""));
            columns.forEach(column -> column.add(row));
        });
        Map<Heading, double[]> numbers = new HashMap<>();
        for (int i = 0; i < headings.size(); i++) {
            numbers.put(headings.get(i), columns.get(i).values(columns));
        }
        return new Columns(table, numbers, lines, labels);
    }

    /** Returns a column in a unit. Its header may give that unit with a prefix, in brackets or as in {@code I_mA}. */
    public double[] in(Heading heading, String unit) {
        Matcher suffix = UNIT_AT_END.matcher(heading.name());
        boolean inName =
                heading.unit().isEmpty() && suffix.matches() && suffix.group(2).equalsIgnoreCase(unit);
        String given = inName
                ? suffix.group(1) + unit
                : heading.unit().replaceFirst("(?i)^volts?$", "V").replaceFirst("(?i)^amp(ere)?s?$", "A");
        // Upper or lower case, nobody measures a panel in megaamperes.
        String spelled = given.matches("(?i)m[avw]") ? "m" + given.substring(1).toUpperCase(Locale.ROOT) : given;
        try {
            double scale = given.replace("^", "").equalsIgnoreCase(unit.replace('²', '2'))
                    ? 1
                    : Quantities.parse("1 " + spelled, unit);
            return Arrays.stream(requireNonNull(numbers.get(heading)))
                    .map(value -> value * scale)
                    .toArray();
        } catch (BadInputException otherUnit) {
            throw table.headerError("column \"" + heading.text() + "\" must be in " + unit + ", not " + given + ".");
        }
    }
}
