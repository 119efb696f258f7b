package org.kneepoint.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;

/** A table that was found in a text, under any titles and comments, with any separator. */
public final class Table {
    private static final BiConsumer<Row, BadInputException> REFUSE = (row, fault) -> {
        throw fault;
    };

    private final String name;
    private final int headerLine;
    private final Preamble preamble;
    private final List<Heading> headings;
    private final Rows rows;
    private @Nullable List<Row> sample;

    Table(String name, int headerLine, Preamble preamble, List<Heading> headings, Rows rows) {
        this.name = name;
        this.headerLine = headerLine;
        this.preamble = preamble;
        this.headings = List.copyOf(headings);
        this.rows = rows;
    }

    /** Returns the longest table whose headings pass a test, which also settles how its cells are parted. */
    public static Optional<Table> find(String name, String text, Predicate<List<Heading>> isHeader) {
        return new TableFinder(name, text).titled(isHeader);
    }

    /** Does the same, or else takes the longest table with any titles, or else one with none. */
    public static Optional<Table> findAny(String name, String text, Predicate<List<Heading>> isHeader) {
        return new TableFinder(name, text).any(isHeader);
    }

    /** Returns the table of a text that has no header, from some line on. */
    public static Optional<Table> bare(String name, String text, int firstLine) {
        return new TableFinder(name, text).bare(firstLine);
    }

    /** Returns a table whose columns lie along the text's rows, each with its title first if it has one. Shorter rows are passed over. */
    public static Optional<Table> inRows(String name, String text, int fewestValues, int mostRows) {
        return new TableFinder(name, text).turned(fewestValues, mostRows);
    }

    /** Returns a table of cells that a format has laid out in its own way. */
    public static Table of(String name, List<String> titles, List<Row> rows) {
        return new Table(
                name, 1, new Preamble(List.of(), Separator.TAB), TableFinder.headingsOf(titles), new Rows.Listed(rows));
    }

    /** Returns this table with more known of its columns. */
    public Table described(UnaryOperator<Heading> change) {
        Table described = new Table(
                name, headerLine, preamble, headings.stream().map(change).toList(), rows);
        described.sample = sample;
        return described;
    }

    /** Returns the same file's values in another arrangement. */
    public Table rearranged(List<Heading> newHeadings, List<Row> newRows) {
        return new Table(name, headerLine, preamble, newHeadings, new Rows.Listed(newRows));
    }

    public String name() {
        return name;
    }

    public Preamble preamble() {
        return preamble;
    }

    /** Returns an upper bound of the number of rows. */
    public int mostRows() {
        return rows.most();
    }

    public List<Heading> headings() {
        return headings;
    }

    /** Returns every row of a small table, and of a large one the first and some from all along it. */
    public List<Row> sample() {
        List<Row> taken = sample;
        if (taken == null) {
            List<Row> all = rows.sample();
            taken = all.stream().allMatch(Row::isTotal)
                    ? all
                    : all.stream().filter(row -> !row.isTotal()).toList();
            sample = taken;
        }
        return taken;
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
        boolean[] any = {false};
        rows.readWhile(
                row -> {
                    reader.accept(row);
                    any[0] = true;
                    return true;
                },
                (row, fault) -> {
                    misshapen.accept(row, fault);
                    any[0] = true;
                });
        if (!any[0]) {
            throw headerError("there are no rows under this header.");
        }
    }

    /**
     * Does the same, but a row that does not line up, or that the reader refuses, costs only itself and a note.
     *
     * @throws BadInputException if there are too many such rows to be accidents
     */
    public void forEachSoundRow(Consumer<Row> reader, Notes notes) {
        BadRows bad = new BadRows();
        forEachRow(
                row -> {
                    try {
                        reader.accept(row);
                        bad.passed();
                    } catch (BadInputException refused) {
                        bad.add(row, refused);
                    }
                },
                bad::add);
        bad.settle(name, notes);
    }

    /** Returns the first row of data, or throws as {@link #forEachRow} does. */
    public Row firstRow() {
        if (sample().isEmpty()) {
            forEachRow(row -> {});
        }
        return sample().get(0);
    }

    static BadInputException error(String name, int line, String message) {
        return new BadInputException(name + ", line " + line + ": " + message);
    }

    /** Returns an error that names this file and a line of it. */
    public BadInputException error(int line, String message) {
        return error(name, line, message);
    }

    /** Returns an error that points at the header. */
    public BadInputException headerError(String message) {
        return error(Math.max(1, headerLine), message);
    }

    /** Returns a doubt about this table that an option settles. */
    public UnsettledException doubt(Parameter option, String question) {
        return new UnsettledException(option, name + ": " + question);
    }
}
