package org.kneepoint.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.api.BadInputException;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        UncheckedIOException failure = assertThrows(
                UncheckedIOException.class,
                () -> OutputFile.write(file, out -> {
                    out.write(new byte[200_000]);
                    throw new IOException("No space left on device");
                }));
        assertSays(failure.getMessage(), "out.csv was not written: No space left on device");
        assertEquals("old", Files.readString(file));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(file), files.toList());
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("real.kpd"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.kpd"), file);
        OutputFile.writeText(link, out -> out.write("new"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    /** Only Windows lets a reader hold a file, but every system refuses to put a file in a folder's place. */
    @Test
    void waitsUntilTheFileCanBeReplaced() throws IOException {
        Path file = folder.resolve("d.kpd");
        OutputFile.writeText(file, out -> {
            out.write("new");
            Files.createDirectory(file);
            CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS)
                    .execute(() -> file.toFile().delete());
        });
        assertEquals("new", Files.readString(file));
    }

    @Test
    void aFileThatStaysHeldIsGivenUpWithTheLikelyCause() {
        IOException failure = assertThrows(
                IOException.class,
                () -> HeldFile.retry(() -> {
                    throw new AccessDeniedException("d.kpd");
                }));
        assertSays(FileErrors.explain(failure, ""), "another program has it open");
    }

    @Test
    void namesAMissingFolder() {
        Path file = folder.resolve("nowhere/out.csv");
        assertSays(
                assertThrows(BadInputException.class, () -> OutputFile.check(file))
                        .getMessage(),
                "nowhere does not exist");
    }
}
