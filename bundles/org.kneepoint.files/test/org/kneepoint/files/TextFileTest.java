package org.kneepoint.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.api.BadInputException;

class TextFileTest {
    private static final String TEXT = "time,temperature (°C)\n0,25\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-8, false",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsEachEncoding(String charset, boolean marked) {
        assertEquals(
                TEXT, TextFile.decode("a.csv", ((marked ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(charset))));
    }

    @Test
    void aStrayByteDoesNotSpoilTheRestOfAUtf8File() {
        assertEquals("é°", TextFile.decode("a.csv", new byte[] {(byte) 0xc3, (byte) 0xa9, (byte) 0xb0}));
    }

    @Test
    void namesWhatIsNotText(@TempDir Path folder) {
        assertSays(refusal(new byte[0]), "a.csv", "empty");
        assertSays(refusal(new byte[] {'P', 'K', 3, 4, 9}), "archive");
        assertSays(refusal(new byte[] {1, 2, 3, 0, 0, 5, 6, 7}), "not a text file");
        assertSays(
                assertThrows(BadInputException.class, () -> TextFile.read(folder))
                        .getMessage(),
                "folder");
        assertSays(
                assertThrows(BadInputException.class, () -> TextFile.read(folder.resolve("b")))
                        .getMessage(),
                "no such file");
    }

    private static String refusal(byte[] bytes) {
        return assertThrows(BadInputException.class, () -> TextFile.decode("a.csv", bytes))
                .getMessage();
    }
}
