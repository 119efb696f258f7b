package org.kneepoint.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.Checkpoint;

/**
 * The rows of a text, without its empty rows, its comments and repeats of its header.
 *
 * @param offset where they begin, which is on {@code firstLine}
 */
record TextRows(String name, String text, Separator separator, int offset, int firstLine, Row header) implements Rows {
    private static final int SAMPLED_WHOLE = 120_000;
    private static final int RUNS = 47;
    private static final int ROWS_IN_A_RUN = 30;

    /** A quote that is not closed within so many characters is a stray one. */
    private static final int LONGEST_BROKEN_CELL = 2000;

    private static final Pattern QUOTED_CELL =
            Pattern.compile("(?<![^\\t;|,]) *+\"[^\"]*+(?:\"\"[^\"]*+)*+\" *+(?![^\\t;|,\\r\\n])");

    static int endOfLine(String text, int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    /** Returns the end of a line, or of a later one where a quoted cell holds line breaks, as a spreadsheet's may. */
    static int endOfRow(String text, int from) {
        int end = endOfLine(text, from);
        if (text.substring(from, end).indexOf('"') >= 0) {
            Matcher cell = QUOTED_CELL.matcher(text).region(from, Math.min(text.length(), end + LONGEST_BROKEN_CELL));
            while (cell.find() && cell.start() < end) {
                end = cell.end() > end ? endOfLine(text, cell.end()) : end;
            }
        }
        return end;
    }

    static int nextLine(String text, int from) {
        int end = endOfLine(text, from);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    static boolean isSkipped(Row row, Row header) {
        if (row.width() == 0) {
            return true;
        }
        String first = row.cells().get(0);
        return (first.startsWith("#") && (row.width() < header.width() || first.startsWith("# ")))
                || row.cells().equals(header.cells());
    }

    static boolean linesUp(Row row, Row header, Separator separator) {
        return row.width() <= header.cells().size() && (separator != Separator.SPACES || row.width() >= header.width());
    }

    @Override
    public int most() {
        return TableFile.lineCount(text);
    }

    @Override
    public List<Row> sample() {
        List<Row> rows = new ArrayList<>();
        int length = text.length() - offset;
        int runs = length <= SAMPLED_WHOLE ? 1 : RUNS;
        for (int run = 0; run < runs; run++) {
            int end = runs == 1 ? Integer.MAX_VALUE : rows.size() + ROWS_IN_A_RUN;
            int from = run == 0 ? offset : nextLine(text, offset + (int) ((long) length * run / runs));
            // A run must end before the next begins, however long its lines are.
            String part = text.substring(
                    from,
                    nextLine(text, Math.min(from + SAMPLED_WHOLE, offset + (int) ((long) length * (run + 1) / runs))));
            new TextRows(name, part, separator, 0, firstLine, header)
                    .readWhile(row -> rows.add(row) && rows.size() < end, (row, fault) -> {});
        }
        return rows;
    }

    @Override
    public void readWhile(Predicate<Row> wantsMore, BiConsumer<Row, BadInputException> misshapen) {
        int line = firstLine - 1;
        int from = offset;
        int fromLine = firstLine;
        int count = 0;
        while (from < text.length()) {
            try {
                for (Iterator<Row> rows = separator.rows(text, from, fromLine); rows.hasNext(); ) {
                    Row row = rows.next();
                    line = row.line();
                    Checkpoint.atRow(++count);
                    if (isSkipped(row, header)) {
                        continue;
                    }
                    if (!linesUp(row, header, separator)) {
                        misshapen.accept(row, shapeFault(row));
                    } else if (!wantsMore.test(row)) {
                        return;
                    }
                }
                return;
            } catch (CsvParseException unreadable) {
                misshapen.accept(
                        new Row(++line, List.of()),
                        Table.error(name, line, "a quote is not closed, or stands in the middle of a cell."));
                for (; fromLine <= line; fromLine++) {
                    from = nextLine(text, from);
                }
            }
        }
    }

    private BadInputException shapeFault(Row row) {
        return Table.error(
                name,
                row.line(),
                "the row has %d cells and the header has %d, so they cannot be lined up.%s"
                        .formatted(
                                row.width(),
                                header.width(),
                                separator == Separator.COMMA
                                        ? " With decimal commas, part the cells by semicolons."
                                        : ""));
    }
}
