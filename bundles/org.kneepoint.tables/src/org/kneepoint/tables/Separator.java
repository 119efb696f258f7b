package org.kneepoint.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What parts a table's cells, from the least likely to occur inside a cell to the most. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACES(' '),
    /** For a single column. */
    NONE('\u001f');

    /** A quoted cell, or a word together with a bracketed unit after it. */
    private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*)\"|\\S+(?: ?[\\[(][^\\[\\]()]*[\\])])?");

    private final char character;
    private final Pattern splitter;

    Separator(char character) {
        this.character = character;
        splitter = Pattern.compile(String.valueOf(character), Pattern.LITERAL);
    }

    /** Returns whether this could part a header. Spaces can only if nothing else does. */
    boolean couldPart(String line) {
        return this == NONE
                || line.indexOf(character) >= 0
                        && (this != SPACES || line.chars().noneMatch(c -> ",;|".indexOf(c) >= 0));
    }

    /** Returns the rows of a text from an offset, which is at a given line of its file. The text is not copied. */
    Iterator<Row> rows(String text, int offset, int firstLine) {
        StringReader rest = new StringReader(text);
        try {
            rest.skip(offset);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return this == SPACES ? spacedRows(new BufferedReader(rest), firstLine) : csvRows(rest, firstLine);
    }

    /** Returns one line's cells. A line with a stray quote is one cell. */
    Row part(String text, int line) {
        if (text.isBlank()) {
            return new Row(line, List.of(""));
        }
        if (this != SPACES && text.indexOf('"') < 0) {
            String[] cells = splitter.split(text, -1);
            Arrays.setAll(cells, i -> trim(cells[i]));
            return new Row(line, List.of(cells));
        }
        try {
            return rows(text, 0, line).next();
        } catch (CsvParseException strayQuote) {
            return new Row(line, List.of(text));
        }
    }

    private Iterator<Row> csvRows(Reader text, int firstLine) {
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(character)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)
                .iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return records.hasNext();
            }

            @Override
            public Row next() {
                CsvRecord record = records.next();
                List<String> cells = new ArrayList<>(record.getFieldCount());
                for (int i = 0; i < record.getFieldCount(); i++) {
                    cells.add(trim(record.getField(i)));
                }
                return new Row(firstLine - 1 + (int) record.getStartingLineNumber(), cells);
            }
        };
    }

    private static Iterator<Row> spacedRows(BufferedReader text, int firstLine) {
        Iterator<String> lines = text.lines().iterator();
        return new Iterator<>() {
            private int line = firstLine;

            @Override
            public boolean hasNext() {
                return lines.hasNext();
            }

            @Override
            public Row next() {
                List<String> cells = new ArrayList<>();
                Matcher cell = SPACED_CELL.matcher(lines.next());
                while (cell.find()) {
                    cells.add(trim(cell.group(1) == null ? cell.group() : cell.group(1)));
                }
                return new Row(line++, cells);
            }
        };
    }

    /** Also drops what spreadsheets and web pages leave in a cell: hard spaces and invisible marks. */
    private static String trim(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) >= '\u00a0') {
                return cell.replaceAll("[\\u00a0\\u2007\\u2009\\u202f]", " ")
                        .replaceAll("[\\u200b\\u200e\\u200f\\ufeff]", "")
                        .strip();
            }
        }
        return cell.strip();
    }
}
