package org.kneepoint.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.BadInputException;

/**
 * Collects the numbers of one column. Whether {@code 1,234} is one or a thousand is settled by the
 * rest of the column, then by the other columns, and otherwise asked. A missing value is NaN.
 */
public final class NumberColumn {
    private static final Set<String> MISSING = Set.of(
            "",
            "-",
            "--",
            "---",
            "----",
            "--.-",
            "------",
            "unavailable",
            "unknown",
            "?",
            "na",
            "n/a",
            "#n/a",
            "#div/0!",
            "#value!",
            "#ref!",
            "#num!",
            "nan",
            "null",
            "none",
            "missing",
            "\u2013",
            "\u2014");
    private static final Set<String> INFINITE = Set.of("inf", "+inf", "infinity", "+infinity", "∞");
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,' \u2019])\\d{3}(\\1\\d{3})*((?!\\1)[.,]\\d+)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?[\\d.,]*\\d) ?([\\p{L}%°℃℉].{0,9})");

    /** A title such as "2m temperature" begins with a digit too, but has a word. */
    private static final Pattern VALUE =
            Pattern.compile("[+\\-\u2212]?[.,]?\\d(?!/[a-zA-Z]{1,2}\\b)(?!.*\\p{L}{4}).*|\\d.*\\d:\\d\\d.*");

    /** The first cell seen of some kind, for a message. */
    private record Sample(int line, String text) {}

    /** How one of the two marks was used. */
    private static final class Use {
        private int asDecimal;
        private @Nullable Sample firstDecimal;
        private final BitSet decimals = new BitSet();
        private final BitSet inDoubt = new BitSet();
        private @Nullable Sample firstInDoubt;
    }

    private final Table table;
    private final Heading heading;
    private final Use point = new Use();
    private final Use comma = new Use();
    private double[] values;
    private Optional<Sample> firstBad = Optional.empty();
    private int bad;
    private int size;

    public NumberColumn(Table table, Heading heading) {
        this(table, heading, 256);
    }

    /** Takes the number of rows to expect, which saves copying a long column as it grows. */
    public NumberColumn(Table table, Heading heading, int expected) {
        values = new double[Math.max(1, expected)];
        this.table = table;
        this.heading = heading;
    }

    /** Returns whether a cell is a number, a date or a time, and so no title. */
    public static boolean isValue(String cell) {
        return PlainDecimal.is(cell) || VALUE.matcher(cell).matches();
    }

    /** Returns the unit after a cell's number, or nothing. */
    public static String unitIn(String cell) {
        Matcher match = WITH_UNIT.matcher(cell);
        return match.matches() && !Unit.spelled(match.group(2)).isEmpty() ? match.group(2) : "";
    }

    /** Reads a cell on its own, with a lone comma as a decimal mark. That will do to judge a column. No number gives NaN. */
    public static double roughly(String cell) {
        if (PlainDecimal.is(cell)) {
            return PlainDecimal.value(cell);
        }
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return Double.NaN;
        }
        String text = cell.replace('\u2212', '-');
        if (PLAIN.matcher(text).matches()) {
            return Double.parseDouble(text.replace(',', '.'));
        }
        if (GROUPED.matcher(text).matches()) {
            return Double.parseDouble(ungrouped(text).replace(',', '.'));
        }
        String unit = unitIn(text);
        return unit.isEmpty()
                ? Double.NaN
                : roughly(text.substring(0, text.length() - unit.length()).strip());
    }

    private static String ungrouped(String text) {
        return text.replace(groupMark(text), "");
    }

    private static String groupMark(String text) {
        return text.replaceFirst("^[+-]?\\d+(.).*", "$1");
    }

    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** Returns whether a cell is a number in some spelling. */
    public static boolean isNumber(String cell) {
        return PLAIN.matcher(cell).matches() || GROUPED.matcher(cell).matches();
    }

    public void add(Row row) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        String cell = row.cell(heading);
        values[size] = parse(row.line(), cell);
        size++;
    }

    private double parse(int line, String cell) {
        if (!PlainDecimal.is(cell)) {
            return parseUnusual(line, cell);
        }
        if (cell.indexOf('.') >= 0) {
            noteMark(point, PlainDecimal.couldBeThousands(cell), line, cell);
        }
        return PlainDecimal.value(cell);
    }

    private double parseUnusual(int line, String cell) {
        String text = cell.replace('\u2212', '-');
        boolean grouped = text.length() > 4 && GROUPED.matcher(text).matches();
        if (PLAIN.matcher(text).matches()) {
            Use use = text.indexOf(',') >= 0 ? comma : text.indexOf('.') >= 0 ? point : null;
            if (use != null) {
                noteMark(use, grouped, line, cell);
            }
            return Double.parseDouble(text.replace(',', '.'));
        }
        if (grouped) {
            return parseGrouped(line, text);
        }
        String word = text.toLowerCase(Locale.ROOT);
        if (INFINITE.contains(word)) {
            return Double.POSITIVE_INFINITY;
        }
        if (isMissing(word)) {
            return Double.NaN;
        }
        Matcher withUnit = WITH_UNIT.matcher(text);
        if (withUnit.matches() && isNumber(withUnit.group(1))) {
            for (Unit own : Unit.spelled(heading.statedUnit())) {
                Optional<Unit> given = Unit.of(withUnit.group(2), List.of(own.dimension()));
                if (given.isPresent()) {
                    return (given.get().toBase(parse(line, withUnit.group(1))) - own.offset()) / own.factor();
                }
            }
        }
        firstBad = firstBad.or(() -> Optional.of(new Sample(line, shorten(cell))));
        bad++;
        return Double.NaN;
    }

    private double parseGrouped(int line, String text) {
        String group = groupMark(text);
        String digits = ungrouped(text);
        if (digits.contains(",") || group.equals(".")) {
            noteDecimal(comma, line, text);
        } else if (digits.contains(".") || group.equals(",")) {
            noteDecimal(point, line, text);
        }
        return Double.parseDouble(digits.replace(',', '.'));
    }

    private void noteMark(Use use, boolean couldBeThousands, int line, String cell) {
        if (couldBeThousands) {
            use.inDoubt.set(size);
            use.firstInDoubt = use.firstInDoubt == null ? new Sample(line, cell) : use.firstInDoubt;
        } else {
            noteDecimal(use, line, cell);
        }
    }

    private void noteDecimal(Use use, int line, String cell) {
        use.decimals.set(size);
        if (use.asDecimal++ == 0) {
            use.firstDecimal = new Sample(line, cell);
        }
    }

    private static String shorten(String cell) {
        String line = cell.lines().findFirst().orElse("");
        return line.length() > 40 || line.length() < cell.length()
                ? line.substring(0, Math.min(40, line.length())) + "…"
                : cell;
    }

    /**
     * Returns the numbers, once all rows are added. The array is the column itself, not a copy.
     *
     * @param columns every number column read from the table, as evidence for its decimal mark
     * @throws BadInputException if a cell is no number, the column mixes both marks, or nothing settles which is meant
     */
    public double[] values(List<NumberColumn> columns) {
        firstBad.ifPresent(cell -> {
            throw table.error(cell.line(), notANumber(cell) + ".");
        });
        Sample odd = (point.asDecimal < comma.asDecimal ? point : comma).firstDecimal;
        if (odd != null) {
            throw table.error(
                    odd.line(),
                    "\"%s\" is not a number like the others in column \"%s\".".formatted(odd.text(), heading.text()));
        }
        values = size == values.length ? values : Arrays.copyOf(values, Math.max(1, size));
        double[] numbers = size == 0 ? new double[0] : values;
        Use thousands = hasDecimalComma(columns) ? point : comma;
        thousands.inDoubt.stream().forEach(i -> numbers[i] = Math.rint(numbers[i] * 1000));
        thousands.inDoubt.clear();
        return numbers;
    }

    /** Does the same, but a few cells that are no numbers, or have the other mark, are NaN and get a note. */
    public double[] soundValues(List<NumberColumn> columns, Notes notes) {
        Use odd = point.asDecimal < comma.asDecimal ? point : comma;
        Sample first = odd.firstDecimal;
        if (first != null && BadRows.areFew(odd.asDecimal, point.asDecimal + comma.asDecimal)) {
            odd.decimals.stream().forEach(i -> values[i] = Double.NaN);
            firstBad = firstBad.or(() -> Optional.of(first));
            bad += odd.asDecimal;
            odd.asDecimal = 0;
            odd.firstDecimal = null;
        }
        if (firstBad.isPresent() && 2 * bad < size) {
            notes.add(notANumber(firstBad.get()) + " like the others, on line "
                    + firstBad.get().line() + ". It counts as missing"
                    + (bad == 1 ? "." : ", and so do " + (bad - 1) + " more."));
            firstBad = Optional.empty();
        }
        return values(columns);
    }

    private String notANumber(Sample cell) {
        return "\"%s\" in column \"%s\" is not a number".formatted(cell.text(), heading.label());
    }

    private boolean hasDecimalComma(List<NumberColumn> columns) {
        if (point.asDecimal + comma.asDecimal > 0) {
            return comma.asDecimal > 0;
        }
        boolean pointElsewhere = columns.stream().anyMatch(other -> other.point.asDecimal > 0);
        boolean commaElsewhere = columns.stream().anyMatch(other -> other.comma.asDecimal > 0);
        if (pointElsewhere != commaElsewhere) {
            return commaElsewhere;
        }
        Sample doubt = comma.firstInDoubt;
        if (doubt != null) {
            throw table.error(
                    doubt.line(),
                    "\"%s\" in column \"%s\" could mean %s or %s. Save the file with decimal points and no thousands separators."
                            .formatted(
                                    doubt.text(),
                                    heading.text(),
                                    doubt.text().replace(",", ""),
                                    doubt.text().replace(',', '.')));
        }
        return false;
    }
}
