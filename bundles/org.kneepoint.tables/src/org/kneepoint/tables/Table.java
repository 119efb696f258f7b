package org.kneepoint.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;

/**
 * A table inside a text, under any titles and comments, with any separator. The caller says what a
 * header looks like, which settles both where the table begins and how its cells are parted.
 */
public final class Table {
    private static final int MAX_LINES_ABOVE_HEADER = 300;
    private static final int ROWS_THAT_SHOW_THE_SHAPE = 20;
    private static final int MAX_HEADER_LENGTH = 100_000;

    private static final BiConsumer<Row, BadInputException> REFUSE = (row, fault) -> {
        throw fault;
    };

    private final String name;
    private final String text;
    private final Separator separator;
    private final int offset;
    private final Row header;
    private final List<Heading> headings;
    private int lastLineAboveData;

    private Table(String name, String text, Separator separator, int offset, Row header) {
        this.name = name;
        this.text = text;
        this.separator = separator;
        this.offset = offset;
        this.header = header;
        headings = headingsOf(header);
        lastLineAboveData = header.line();
    }

    /** Returns the table under the first line whose headings pass a test. */
    public static Optional<Table> find(String name, String text, Predicate<List<Heading>> isHeader) {
        int offset = 0;
        for (int line = 1; line <= MAX_LINES_ABOVE_HEADER && offset < text.length(); line++) {
            int end = endOfLine(text, offset);
            String candidate = text.substring(offset, Math.min(end, offset + MAX_HEADER_LENGTH));
            // Words in cells that tabs have parted are no titles of their own.
            boolean tabbed = tabs(candidate) > 1
                    && tabs(candidate)
                            == tabs(text.substring(nextLine(text, end), endOfLine(text, nextLine(text, end))));
            for (Separator separator : Separator.values()) {
                Optional<Table> table = asHeader(candidate, line, separator)
                        .filter(row -> !(tabbed && separator == Separator.SPACES))
                        .filter(row -> isHeader.test(headingsOf(row)))
                        .map(row -> new Table(name, text, separator, nextLine(text, end), row))
                        .filter(Table::readUnitsAndFit);
                if (table.isPresent()) {
                    return table;
                }
            }
            offset = nextLine(text, end);
        }
        return Optional.empty();
    }

    private static long tabs(String line) {
        return line.chars().filter(c -> c == '\t').count();
    }

    /** Returns the table of a text that has no header, from some line on. Its columns are called 1, 2, 3 and so on. */
    public static Optional<Table> bare(String name, String text, int firstLine) {
        int offset = 0;
        for (int line = 1; line < firstLine; line++) {
            offset = nextLine(text, endOfLine(text, offset));
        }
        String candidate = text.substring(offset, Math.min(endOfLine(text, offset), offset + MAX_HEADER_LENGTH));
        int start = offset;
        return Stream.of(Separator.values())
                .flatMap(separator -> asHeader(candidate, firstLine, separator)
                        .filter(row -> row.width() > 1)
                        .map(row -> IntStream.rangeClosed(1, row.cells().size())
                                .mapToObj(String::valueOf)
                                .toList())
                        .map(numbers -> new Table(name, text, separator, start, new Row(firstLine - 1, numbers)))
                        .stream())
                .findFirst();
    }

    /** Returns the lines above the header, parted as the table's own are. */
    public List<Row> rowsAbove() {
        List<Row> rows = new ArrayList<>();
        int from = 0;
        for (int line = 1; line <= header.line() && from < offset; line++) {
            int end = endOfLine(text, from);
            rows.addAll(separator.leadingRows(text.substring(from, Math.min(end, from + MAX_HEADER_LENGTH)), line, 1));
            from = nextLine(text, end);
        }
        return rows;
    }

    private static Optional<Row> asHeader(String candidate, int line, Separator separator) {
        if (candidate.isBlank() || !separator.couldPart(candidate)) {
            return Optional.empty();
        }
        return separator.leadingRows(candidate.replaceFirst("^#+ *", ""), line, 1).stream()
                .findFirst();
    }

    private static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private static int nextLine(String text, int endOfLine) {
        return Math.min(text.length(), endOfLine + (text.startsWith("\r\n", endOfLine) ? 2 : 1));
    }

    private static List<Heading> headingsOf(Row header) {
        List<Heading> headings = new ArrayList<>();
        for (int i = 0; i < header.width(); i++) {
            headings.add(Heading.of(i, header.cells().get(i)));
        }
        return headings;
    }

    /**
     * Takes in rows of units under the header. Returns false for a title that only reads like a
     * header, which shows in the shape of what follows it.
     */
    private boolean readUnitsAndFit() {
        String top = text.substring(offset, Math.min(text.length(), offset + 4 * MAX_HEADER_LENGTH));
        int textRows = 0;
        for (Row row : separator.leadingRows(top, header.line() + 1, ROWS_THAT_SHOW_THE_SHAPE)) {
            if (isSkipped(row)) {
                continue;
            }
            if (row.cells().stream().anyMatch(NumberColumn::startsWithNumber)) {
                return separator == Separator.SPACES
                        ? row.cells().stream()
                                        .filter(NumberColumn::startsWithNumber)
                                        .count()
                                > 1
                        : row.cells().size() > 1;
            }
            if (row.cells().size() < header.width() || (textRows == 0 && repeatsAName(row)) || ++textRows > 2) {
                return false;
            }
            if (textRows == 1) {
                headings.replaceAll(heading -> heading.withUnit(row.cell(heading)));
            }
            lastLineAboveData = row.line();
        }
        return true;
    }

    private boolean repeatsAName(Row row) {
        return headingsOf(row).stream()
                .anyMatch(below ->
                        below.name().length() > 3 && headings.stream().anyMatch(each -> each.is(below.name())));
    }

    private boolean isSkipped(Row row) {
        if (row.width() == 0) {
            return true;
        }
        String first = row.cells().get(0);
        return (first.startsWith("#") && (row.width() < header.width() || first.startsWith("# ")))
                || row.cells().equals(header.cells());
    }

    /** Returns an upper bound of the number of rows. */
    public int mostRows() {
        return TableFile.lineCount(text);
    }

    public List<Heading> headings() {
        return List.copyOf(headings);
    }

    /**
     * Hands over each row of data, leaving out empty rows, comments and repeats of the header.
     *
     * @throws BadInputException if there is none, or a row does not line up with the header
     */
    public void forEachRow(Consumer<Row> reader) {
        forEachRow(reader, REFUSE);
    }

    /** Does the same, but hands a row that does not line up to {@code misshapen}, and goes on. */
    public void forEachRow(Consumer<Row> reader, BiConsumer<Row, BadInputException> misshapen) {
        readWhile(
                row -> {
                    reader.accept(row);
                    return true;
                },
                misshapen);
    }

    /** Returns the first row that {@link #forEachRow} would hand over. */
    public Row firstRow() {
        List<Row> first = new ArrayList<>();
        readWhile(row -> !first.add(row), REFUSE);
        return first.get(0);
    }

    private void readWhile(Predicate<Row> wantsMore, BiConsumer<Row, BadInputException> misshapen) {
        boolean empty = true;
        int line = header.line();
        int from = offset;
        int fromLine = line + 1;
        while (from < text.length()) {
            try {
                for (Iterator<Row> rows = separator.rows(text, from, fromLine); rows.hasNext(); ) {
                    Row row = rows.next();
                    line = row.line();
                    if (line > lastLineAboveData && !isSkipped(row)) {
                        empty = false;
                        Optional<BadInputException> fault = shapeFault(row);
                        fault.ifPresent(found -> misshapen.accept(row, found));
                        if (fault.isEmpty() && !wantsMore.test(row)) {
                            return;
                        }
                    }
                }
                break;
            } catch (CsvParseException unreadable) {
                empty = false;
                misshapen.accept(
                        new Row(++line, List.of()),
                        error(line, "a quote is not closed, or stands in the middle of a cell."));
                for (; fromLine <= line; fromLine++) {
                    from = nextLine(text, endOfLine(text, from));
                }
            }
        }
        if (empty) {
            throw error(header.line(), "there are no rows under this header.");
        }
    }

    private Optional<BadInputException> shapeFault(Row row) {
        if (row.width() > header.cells().size() || (separator == Separator.SPACES && row.width() < header.width())) {
            return Optional.of(error(
                    row.line(),
                    "the row has %d cells and the header has %d, so they cannot be lined up.%s"
                            .formatted(
                                    row.width(),
                                    header.width(),
                                    separator == Separator.COMMA
                                            ? " With decimal commas, part the cells by semicolons."
                                            : "")));
        }
        return Optional.empty();
    }

    /** Returns an error that names this file and a line of it. */
    public BadInputException error(int line, String message) {
        return new BadInputException(name + ", line " + line + ": " + message);
    }

    /** Returns an error that points at the header. */
    public BadInputException headerError(String message) {
        return error(header.line(), message);
    }
}
