package org.kneepoint.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.OutputFile;
import org.kneepoint.files.XmlText;

/** Saves tables as CSV or xlsx. Text stays text in both: no cell of ours is a formula. */
public final class DataFile {
    private static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;
    private static final int ROWS_IN_MEMORY = 2000;

    private DataFile() {}

    /**
     * Returns whether a file's name asks for a workbook, and not for CSV.
     *
     * @throws BadInputException if it asks for neither
     */
    public static boolean isWorkbook(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".xlsx") && !name.endsWith(".csv")) {
            throw new BadInputException(file + ": the name of a table must end in .xlsx or .csv.");
        }
        return name.endsWith(".xlsx");
    }

    /** Writes each table as a sheet, or the first alone as CSV. */
    public static void save(List<DataTable> tables, Path file) {
        if (isWorkbook(file)) {
            OutputFile.write(file, out -> Sheets.write(tables, out));
        } else {
            OutputFile.writeText(file, tables.get(0)::writeCsv);
        }
    }

    /** Apart, so that CSV never loads the library. */
    private static final class Sheets {
        static void write(List<DataTable> tables, OutputStream out) throws IOException {
            try (Workbook book = new Workbook(out, "Kneepoint", "1.0")) {
                for (DataTable table : tables) {
                    Iterator<List<Object>> rows = table.rows().iterator();
                    do {
                        fill(book.newWorksheet(table.title()), table.header(), rows);
                    } while (rows.hasNext());
                }
            }
        }

        /** What one sheet cannot hold is left for the next. */
        private static void fill(Worksheet sheet, List<String> header, Iterator<List<Object>> rows) throws IOException {
            for (int column = 0; column < header.size(); column++) {
                sheet.inlineString(0, column, XmlText.legal(header.get(column)));
                sheet.style(0, column).bold().set();
                sheet.width(column, Math.min(60, Math.max(14, header.get(column).length() + 3)));
            }
            sheet.freezePane(0, 1);
            for (int row = 1; row <= MOST_ROWS && rows.hasNext(); row++) {
                List<Object> cells = rows.next();
                for (int column = 0; column < cells.size(); column++) {
                    put(sheet, row, column, cells.get(column));
                }
                if (row % ROWS_IN_MEMORY == 0) {
                    sheet.flush();
                }
            }
            sheet.finish();
        }

        private static void put(Worksheet sheet, int row, int column, Object cell) {
            if (!(cell instanceof Number number)) {
                if (!cell.toString().isEmpty()) {
                    sheet.inlineString(row, column, XmlText.legal(cell.toString()));
                }
            } else if (Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            } else if (!Double.isNaN(number.doubleValue())) {
                sheet.inlineString(row, column, number.doubleValue() > 0 ? "inf" : "-inf");
            }
        }
    }
}
