package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Range;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.tables.Columns;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.TableFile;

/**
 * The input of {@code solve}.
 *
 * @param lines the line of the file on which each diode stands
 * @param names each diode's name, or empty if the table has no such column
 */
record DiodeTable(DiodeBatch diodes, List<Integer> lines, List<String> names) {
    private static final List<Parameter> COLUMNS = List.of(
            column("photocurrent", "A", Range.NOT_NEGATIVE),
            column("saturation_current", "A", Range.POSITIVE),
            column("resistance_series", "Ω", Range.NOT_NEGATIVE),
            column("resistance_shunt", "Ω", Range.POSITIVE_OR_INFINITE),
            column("nNsVth", "V", Range.POSITIVE));

    private static Parameter column(String id, String unit, Range range) {
        return Parameter.number(id, id, unit, range, "");
    }

    static DiodeTable read(Path file) {
        String needed = " The header needs: "
                + String.join(", ", COLUMNS.stream().map(Parameter::id).toList()) + ".";
        Table table = Table.find(
                        file.toString(),
                        TableFile.read(file),
                        row -> COLUMNS.stream()
                                        .filter(each -> find(row, each.id()).isPresent())
                                        .count()
                                > 1)
                .orElseThrow(() -> new BadInputException(file + ": no table of diode parameters was found." + needed));
        List<Heading> headings = new ArrayList<>();
        for (Parameter column : COLUMNS) {
            List<Heading> found = table.headings().stream()
                    .filter(heading -> heading.is(column.id()))
                    .toList();
            if (found.size() != 1) {
                throw table.headerError("there is " + (found.isEmpty() ? "no" : "more than one") + " column \""
                        + column.id() + "\"." + needed);
            }
            headings.add(found.get(0));
        }
        Optional<Heading> name = find(table.headings(), "name");
        Columns columns = Columns.read(table, headings, name);
        List<Integer> lines = columns.lines();
        List<double[]> values = IntStream.range(0, COLUMNS.size())
                .mapToObj(i -> columns.in(headings.get(i), COLUMNS.get(i).unit()))
                .toList();
        DiodeBatch diodes = new DiodeBatch(lines.size());
        double[] five = new double[COLUMNS.size()];
        for (int row = 0; row < lines.size(); row++) {
            for (int i = 0; i < five.length; i++) {
                five[i] = checked(table, lines.get(row), COLUMNS.get(i), values.get(i)[row]);
            }
            diodes.add(five[0], five[1], five[2], five[3], five[4]);
        }
        return new DiodeTable(diodes, lines, name.isPresent() ? columns.labels() : List.of());
    }

    private static Optional<Heading> find(List<Heading> headings, String id) {
        return headings.stream().filter(heading -> heading.is(id)).findFirst();
    }

    private static double checked(Table table, int line, Parameter column, double value) {
        if (!column.range().contains(value)) {
            String found = Double.isNaN(value) ? "missing" : Quantities.format(value, column.unit());
            throw table.error(
                    line,
                    column.id() + " is " + found + ", but it must be "
                            + column.range().describeFor(value, column.unit()) + ".");
        }
        return value;
    }
}
