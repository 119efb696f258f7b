package org.kneepoint.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.Checkpoint;
import org.kneepoint.files.TextFile;

/** Gives the text of a table's file, which may be gzipped. A workbook's largest visible sheet becomes text with tabs, row for line. */
public final class TableFile {
    private static final int BUFFER = 1 << 16;
    private static final int LONGEST_LINE = 100_000;

    private TableFile() {}

    /** Returns the text, or throws as {@link TextFile#read} does. */
    public static String read(Path file) {
        byte[] bytes = unpacked(file.toString(), TextFile.bytes(file));
        boolean zip = bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
        return zip ? Workbook.text(file.toString(), bytes) : TextFile.decode(file.toString(), bytes);
    }

    /** Unpacks gzip. The size is counted first, so that a huge file is refused before it fills the memory. */
    private static byte[] unpacked(String name, byte[] bytes) {
        if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
            return bytes;
        }
        try (InputStream counted = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER);
                InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER)) {
            byte[] buffer = new byte[BUFFER];
            int size = 0;
            for (int read = counted.read(buffer); read >= 0; read = counted.read(buffer)) {
                size += read;
                if (size > TextFile.MAX_BYTES) {
                    throw new BadInputException(
                            name + ": unpacked, the file is over the limit of " + (TextFile.MAX_BYTES >> 20) + " MB.");
                }
            }
            byte[] whole = new byte[size];
            in.readNBytes(whole, 0, size);
            return whole;
        } catch (IOException damaged) {
            throw new BadInputException(
                    name + ": the compressed file is cut short or damaged. Get or pack it again.", damaged);
        }
    }

    /** Returns the number of lines, with any kind of line end. */
    public static int lineCount(String text) {
        int count = 1;
        char end = lineEnd(text);
        for (int at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) {
            count++;
        }
        return count;
    }

    private static char lineEnd(String text) {
        return text.indexOf('\n') >= 0 ? '\n' : '\r';
    }

    /** Throws a {@link BadInputException} if a text has too many lines, or one that is too long to be a row. */
    public static void checkLines(String name, String text, int mostLines) {
        char end = lineEnd(text);
        int line = 1;
        for (int from = 0; from < text.length(); line++) {
            int found = text.indexOf(end, from);
            int to = found < 0 ? text.length() : found;
            if (to - from > LONGEST_LINE) {
                throw new BadInputException(
                        name + ", line " + line + ": the line is over the limit of " + LONGEST_LINE + " characters.");
            }
            if (line > mostLines) {
                throw new BadInputException(name + ": the file is over the limit of " + mostLines
                        + " rows. Split it, or use longer steps.");
            }
            from = to + 1;
        }
    }

    /** Apart, so that plain text never loads the library. */
    private static final class Workbook {
        /** Excel's built-in formats of dates and clocks, and the letters of a user's own, outside quotes and brackets. */
        private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

        private static final Integer ELAPSED_FORMAT = 46;
        private static final int LONGEST_CLOCK = 800;
        private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]hH]*\\]|\\\\.|(?i)general");
        private static final Pattern DATE_LETTERS = Pattern.compile("[dyhsDYHS]");

        static String text(String name, byte[] bytes) {
            String largest = "";
            try {
                checkUnpackedSize(name, bytes);
                try (ReadableWorkbook book =
                        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
                    for (Sheet sheet : book.getSheets()
                            .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                            .toList()) {
                        String text = text(sheet);
                        largest = text.length() > largest.length() ? text : largest;
                    }
                }
            } catch (BadInputException | CancellationException ended) {
                throw ended;
            } catch (IOException | RuntimeException damaged) {
                throw new BadInputException(
                        name + ": this is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV.",
                        damaged);
            }
            if (largest.isBlank()) {
                throw new BadInputException(name + ": the workbook is empty.");
            }
            return largest;
        }

        private static void checkUnpackedSize(String name, byte[] bytes) throws IOException {
            long left = TextFile.MAX_BYTES;
            try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
                for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        left -= in.skip(left + 1);
                    }
                    if (left < 0) {
                        throw new BadInputException(name + ": unpacked, the workbook is over the limit of "
                                + (TextFile.MAX_BYTES >> 20) + " MB.");
                    }
                }
            }
        }

        private static String text(Sheet sheet) throws IOException {
            StringBuilder text = new StringBuilder();
            int[] line = {1};
            try (var rows = sheet.openStream()) {
                rows.forEach(row -> {
                    text.append("\n".repeat(Math.max(0, row.getRowNum() - line[0])));
                    line[0] = row.getRowNum();
                    Checkpoint.atRow(line[0]);
                    text.append(row.stream().map(Workbook::text).collect(Collectors.joining("\t")));
                });
            }
            return text.toString();
        }

        private static String text(@Nullable Cell cell) {
            if (cell == null || cell.getValue() == null && cell.getType() != CellType.ERROR) {
                return "";
            }
            if (cell.getValue() instanceof BigDecimal number) {
                return isDate(cell) ? date(cell, number.doubleValue()) : number.toString();
            }
            String text = String.valueOf(cell.getType() == CellType.ERROR ? cell.getRawValue() : cell.getValue())
                    .replaceAll("\\s", " ");
            return text.contains("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text;
        }

        private static boolean isDate(Cell cell) {
            return cell.getDataFormatId() != null
                    && (DATE_FORMATS.contains(cell.getDataFormatId())
                            || DATE_LETTERS
                                    .matcher(LITERALS.matcher(Objects.toString(cell.getDataFormatString(), ""))
                                            .replaceAll(""))
                                    .find());
        }

        /** A cell that would fall in 1900 or so is a clock with no date, which may run past 24 h. A day's fraction is never exact, so times are rounded. */
        private static String date(Cell cell, double days) {
            boolean elapsed = Objects.equals(cell.getDataFormatId(), ELAPSED_FORMAT)
                    || Objects.toString(cell.getDataFormatString(), "").matches("(?i).*\\[h+\\].*");
            if (days < LONGEST_CLOCK || elapsed) {
                long millis = Math.round(days * 86_400_000);
                return String.format(
                        Locale.ROOT,
                        "%02d:%02d:%06.3f",
                        millis / 3_600_000,
                        millis / 60_000 % 60,
                        millis % 60_000 / 1000d);
            }
            LocalDateTime time = cell.asDate();
            return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? time.toLocalDate().toString()
                    : time.toString();
        }
    }
}
