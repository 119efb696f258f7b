package org.kneepoint.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes CSV with full precision and a decimal point, in which a spreadsheet finds no formula. */
public final class CsvOutput {
    private final CsvWriter csv;

    /** The caller flushes and closes the writer. */
    public CsvOutput(Writer out) {
        csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }

    /** Writes a row of numbers and text. NaN is an empty cell, and infinity is {@code inf}. */
    public void row(List<?> cells) {
        List<String> texts = new ArrayList<>(cells.size());
        for (Object cell : cells) {
            texts.add(cell instanceof Number number ? number(number) : inert(String.valueOf(cell)));
        }
        csv.writeRecord(texts);
    }

    private static String number(Number number) {
        double value = number.doubleValue();
        if (Double.isFinite(value)) {
            return value == Math.rint(value) && Math.abs(value) < 1e15
                    ? Long.toString((long) value)
                    : Double.toString(value);
        }
        return Double.isNaN(value) ? "" : value > 0 ? "inf" : "-inf";
    }

    private static String inert(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Returns the text that {@link #row} was given for a cell. */
    public static String original(String cell) {
        return cell.startsWith("'") && inert(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }
}
