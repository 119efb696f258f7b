package org.kneepoint.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.kneepoint.api.BadInputException;

/** Reads text in the encodings that editors and spreadsheets save: UTF-8, UTF-16, UTF-32 and Windows-1252. */
public final class TextFile {
    /** Ten years of one-minute weather with a few columns take about half of this. */
    public static final int MAX_BYTES = 512 << 20;

    private static final int SNIFFED_BYTES = 512;

    private TextFile() {}

    /**
     * Returns a file's text without its byte-order mark.
     *
     * @throws BadInputException if the file is missing, unreadable, empty, too large or not text
     */
    public static String read(Path file) {
        return decode(file.toString(), bytes(file));
    }

    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder, not a file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the limit is checked on both sides of reading.
            byte[] bytes = Files.size(file) > MAX_BYTES
                    ? null
                    : Files.isRegularFile(file) ? Files.readAllBytes(file) : in.readNBytes(MAX_BYTES + 1);
            if (bytes == null || bytes.length > MAX_BYTES) {
                throw new BadInputException(file + ": the file is over the limit of " + (MAX_BYTES >> 20) + " MB.");
            }
            return bytes;
        } catch (IOException failure) {
            throw new BadInputException(file + ": " + FileErrors.explain(failure, "there is no such file"), failure);
        }
    }

    public static String decode(String name, byte[] bytes) {
        refuseArchives(name, bytes);
        String text = wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> narrow(bytes));
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\ufeff') {
            from++;
        }
        // Old Windows programs end a file with Ctrl-Z, and loggers pad it with zeros.
        while (to > from && (text.charAt(to - 1) == '\u001a' || text.charAt(to - 1) == 0)) {
            to--;
        }
        text = text.substring(from, to);
        if (text.isBlank()) {
            throw new BadInputException(name + ": the file is empty.");
        }
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(name + ": this is not a text file.");
        }
        return text;
    }

    private static void refuseArchives(String name, byte[] bytes) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
            throw new BadInputException(
                    name + ": this is an old workbook or an archive. Save a table as CSV or xlsx, or unpack it.");
        }
        if (startsWith(bytes, 0x1f, 0x8b)) {
            throw new BadInputException(name + ": the file is compressed. Unpack it first.");
        }
    }

    private static Optional<Charset> wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        // With no mark, Latin text in UTF-16 shows as a zero in every other byte.
        int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < pairs; i++) {
            little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
            big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        }
        if (2 * Math.max(little, big) > pairs) {
            return Optional.of(little > big ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    /** Reads UTF-8, and each byte that cannot be that as Windows-1252. Files that were edited in both are common. */
    private static String narrow(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') < 0) {
            return text;
        }
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return out.flip().toString();
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
