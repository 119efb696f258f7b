package org.kneepoint.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds a table in the top of a text. Any line may be a header under any separator, and the one with the longest run of
 * rows under it wins, so that a summary above a table is not taken for it.
 */
final class TableFinder {
    private static final int MOST_LINES = 1000;
    private static final int LONGEST_LINE = 100_000;

    /** So many rows show a table's shape. */
    private static final int FULL_RUN = 25;

    /** No header is sought below so many lines in a row that begin with a digit. */
    private static final int SURELY_DATA = 120;

    private static final int MOST_ROWS_UNDER_TITLES = 2;
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d\\d?[-./]\\d\\d?[-./]\\d{4}");
    private static final Pattern COMMENT_MARK = Pattern.compile("^#+ *");
    private static final Pattern TWO_WHOLE_NUMBERS = Pattern.compile("-?\\d+(,\\d+)?");

    private record Found(Table table, double run) {}

    private final String name;
    private final String text;
    private final List<String> lines = new ArrayList<>();
    private final List<Integer> offsets = new ArrayList<>(List.of(0));
    private final List<Integer> lineNumbers = new ArrayList<>(List.of(1));
    private final Map<Separator, Map<Integer, Row>> parted = new EnumMap<>(Separator.class);

    TableFinder(String name, String text) {
        this.name = name;
        this.text = text;
        int ofData = 0;
        for (int from = 0;
                from < text.length() && lines.size() < MOST_LINES + FULL_RUN && ofData < SURELY_DATA;
                from = offsets.get(lines.size())) {
            int end = TextRows.endOfRow(text, from);
            List<String> parts = text.substring(from, Math.min(end, from + LONGEST_LINE))
                    .lines()
                    .toList();
            String line = String.join(" ", parts);
            ofData = !line.isBlank() && Character.isDigit(line.stripLeading().charAt(0)) ? ofData + 1 : 0;
            lineNumbers.add(lineNumbers.get(lines.size()) + Math.max(1, parts.size()));
            lines.add(line);
            offsets.add(TextRows.nextLine(text, end));
        }
    }

    static List<Heading> headingsOf(List<String> titles) {
        return IntStream.range(0, titles.size())
                .mapToObj(i -> Heading.of(i, titles.get(i)))
                .toList();
    }

    private Row row(Separator separator, int index) {
        return parted.computeIfAbsent(separator, key -> new HashMap<>())
                .computeIfAbsent(index, key -> separator.part(lines.get(index), lineNumbers.get(index)));
    }

    Optional<Table> titled(Predicate<List<Heading>> isHeader) {
        return search(isHeader).map(Found::table);
    }

    Optional<Table> any(Predicate<List<Heading>> isHeader) {
        Optional<Found> best = search(isHeader);
        if (best.isEmpty() || best.get().run() < 2) {
            best = longer(best, search(row -> row.stream().noneMatch(heading -> NumberColumn.isValue(heading.text()))));
        }
        for (int index = 0; index < lines.size() && best.map(Found::run).orElse(0d) < 1.5; index++) {
            best = longer(best, untitled(index).filter(found -> found.run() > 1));
        }
        return best.map(Found::table);
    }

    private static Optional<Found> longer(Optional<Found> one, Optional<Found> other) {
        return other.isPresent()
                        && (one.isEmpty() || other.get().run() > one.get().run())
                ? other
                : one;
    }

    private Optional<Found> search(Predicate<List<Heading>> isHeader) {
        Optional<Found> best = Optional.empty();
        for (int index = 0; index < Math.min(MOST_LINES, lines.size()); index++) {
            String line = lines.get(index);
            if (best.filter(found -> found.run() >= FULL_RUN).isPresent()) {
                break;
            }
            if (line.chars().filter(Character::isLetter).findAny().isEmpty()) {
                continue;
            }
            // Words in cells that tabs have parted are no titles of their own.
            boolean tabbed = tabs(line) > 1 && index + 1 < lines.size() && tabs(line) == tabs(lines.get(index + 1));
            for (Separator separator : Separator.values()) {
                if (separator.couldPart(line) && !(tabbed && separator == Separator.SPACES)) {
                    best = longer(best, under(index, separator, isHeader));
                }
            }
        }
        return best;
    }

    private static long tabs(String line) {
        return line.chars().filter(c -> c == '\t').count();
    }

    private Row header(int index, Separator separator) {
        String line = lines.get(index);
        return line.startsWith("#")
                ? separator.part(COMMENT_MARK.matcher(line).replaceFirst(""), lineNumbers.get(index))
                : row(separator, index);
    }

    private Optional<Found> under(int index, Separator separator, Predicate<List<Heading>> isHeader) {
        Row header = header(index, separator);
        if (!couldBeTitles(header, index, separator)) {
            return Optional.empty();
        }
        List<Row> below = new ArrayList<>();
        int first = index + 1;
        for (; first < lines.size(); first++) {
            Row row = row(separator, first);
            if (TextRows.isSkipped(row, header)) {
                continue;
            }
            if (row.hasValue() || row.isMissing() && (!below.isEmpty() || header.width() == 1)) {
                break;
            }
            if (row.cells().size() < header.width() || below.size() == MOST_ROWS_UNDER_TITLES) {
                return Optional.empty();
            }
            below.add(row);
        }
        boolean titleOverHeader = !below.isEmpty() && isAHeader(below.get(0), isHeader);
        if (titleOverHeader || first < lines.size() && !isParted(row(separator, first), header, separator)) {
            return Optional.empty();
        }
        List<Heading> headings =
                Titles.of(index == 0 ? new Row(0, List.of()) : row(separator, index - 1), header, below);
        return isHeader.test(headings)
                ? Optional.of(new Found(
                        table(index, separator, header, headings, first),
                        run(first, header, separator) / (header.hasValue() ? 2d : 1)))
                : Optional.empty();
    }

    /** A date over another date is a row's, however many words stand beside it. */
    private boolean couldBeTitles(Row header, int index, Separator separator) {
        return header.width() > 0
                && 2 * header.values() <= header.width()
                && (index + 1 == lines.size()
                        || !header.hasValue()
                        || headingsOf(header.cells()).stream()
                                .noneMatch(heading ->
                                        DATE.matcher(heading.text()).find()
                                                && DATE.matcher(row(separator, index + 1)
                                                                .cell(heading))
                                                        .find()));
    }

    private static boolean isAHeader(Row row, Predicate<List<Heading>> isHeader) {
        return !Titles.areUnits(row) && !row.isMissing() && isHeader.test(headingsOf(row.cells()));
    }

    private static boolean isParted(Row row, Row header, Separator separator) {
        return switch (separator) {
            case NONE ->
                NumberColumn.isNumber(row.cells().get(0))
                        || NumberColumn.isMissing(row.cells().get(0));
            case SPACES -> row.values() > 1;
            default -> row.cells().size() > 1 && (header.width() != 1 || row.width() == 1);
        };
    }

    private int run(int first, Row header, Separator separator) {
        int run = 0;
        for (int index = first; index < lines.size() && run < FULL_RUN; index++) {
            Row row = row(separator, index);
            if (TextRows.isSkipped(row, header) || row.isMissing()) {
                continue;
            }
            if (!row.hasValue()) {
                break;
            }
            run += TextRows.linesUp(row, header, separator) && isParted(row, header, separator) ? 1 : 0;
        }
        return run;
    }

    private Table table(int linesAbove, Separator separator, Row header, List<Heading> headings, int first) {
        return new Table(
                name,
                header.line(),
                new Preamble(List.copyOf(lines.subList(0, linesAbove)), separator),
                headings,
                new TextRows(name, text, separator, offsets.get(first), lineNumbers.get(first), header));
    }

    Optional<Table> bare(int firstLine) {
        int index = lineNumbers.indexOf(firstLine);
        return index >= 0 && index < lines.size() ? untitled(index).map(Found::table) : Optional.empty();
    }

    private Optional<Found> untitled(int index) {
        for (Separator separator : Separator.values()) {
            Row row = row(separator, index);
            boolean fits = separator == Separator.NONE
                    ? row.width() == 1 && NumberColumn.isNumber(row.cells().get(0))
                    : row.width() > 1
                            && 2 * row.values() >= row.width()
                            && !(separator == Separator.COMMA && hasDecimalCommas(index));
            if (fits && separator.couldPart(lines.get(index))) {
                Row header =
                        new Row(row.line() - 1, Collections.nCopies(row.cells().size(), ""));
                return Optional.of(new Found(
                        table(index, separator, header, headingsOf(header.cells()), index),
                        run(index, header, separator)));
            }
        }
        return Optional.empty();
    }

    /** Lines such as {@code 0,03} are one number each, unless their first halves rise as times do. */
    private boolean hasDecimalCommas(int first) {
        List<String> numbers = lines.stream()
                .skip(first)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(FULL_RUN)
                .toList();
        return numbers.stream().allMatch(TWO_WHOLE_NUMBERS.asMatchPredicate())
                && IntStream.range(1, numbers.size())
                        .anyMatch(i -> Double.parseDouble(numbers.get(i).split(",")[0])
                                <= Double.parseDouble(numbers.get(i - 1).split(",")[0]));
    }

    Optional<Table> turned(int fewestValues, int mostRows) {
        for (Separator separator : Separator.values()) {
            List<Row> wide = IntStream.range(0, lines.size())
                    .mapToObj(index -> row(separator, index))
                    .filter(row ->
                            row.cells().stream().filter(NumberColumn::isNumber).count() >= fewestValues)
                    .toList();
            if (wide.size() >= 2 && wide.size() <= mostRows) {
                int titles = (int) wide.get(0).cells().stream()
                        .takeWhile(cell -> !NumberColumn.isNumber(cell))
                        .count();
                List<Row> rows = IntStream.range(
                                titles, wide.stream().mapToInt(Row::width).max().orElse(0))
                        .mapToObj(i -> new Row(
                                wide.get(0).line(),
                                wide.stream()
                                        .map(row ->
                                                i < row.width() ? row.cells().get(i) : "")
                                        .toList()))
                        .toList();
                List<Heading> headings = headingsOf(wide.stream()
                        .map(row -> String.join(" ", row.cells().subList(0, Math.min(titles, row.width())))
                                .strip())
                        .toList());
                return Optional.of(new Table(
                        name,
                        wide.get(0).line(),
                        new Preamble(
                                List.copyOf(lines.subList(
                                        0, lineNumbers.indexOf(wide.get(0).line()))),
                                separator),
                        headings,
                        new Rows.Listed(rows)));
            }
        }
        return Optional.empty();
    }
}
