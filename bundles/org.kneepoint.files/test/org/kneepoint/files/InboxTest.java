package org.kneepoint.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class InboxTest {
    private static final Duration LONG = Duration.ofMinutes(2);
    private static final List<Path> FILES = List.of(Path.of("a b.kpd"), Path.of("../second.kpd"));

    @TempDir
    Path folder;

    /** Starts to hand the files over, and returns once the request is there. */
    private static Future<Boolean> send(Inbox sender, Path place) throws InterruptedException {
        FutureTask<Boolean> sent = new FutureTask<>(() -> sender.handOver(FILES, LONG));
        new Thread(sent).start();
        while (!String.join(" ", place.toFile().list()).contains(".open")) {
            Thread.sleep(5);
        }
        return sent;
    }

    @Test
    void theFirstReadsWhatALaterOneSendsOnceAndByItsWholePath() throws Exception {
        // A socket's path could not be so long.
        Path deep = folder.resolve("long".repeat(40));
        try (Inbox first = new Inbox(deep);
                Inbox second = new Inbox(deep)) {
            assertFalse(first.handOver(FILES, LONG));
            Future<Boolean> sent = send(second, deep);
            assertEquals(FILES.stream().map(Path::toAbsolutePath).toList(), first.take());
            assertTrue(sent.get());
            assertEquals(List.of(), first.take());
        }
    }

    @Test
    void aSenderKeepsItsFilesIfTheReaderIsStuckOrEnds() throws Exception {
        try (Inbox second = new Inbox(folder)) {
            Future<Boolean> sent;
            try (Inbox first = new Inbox(folder)) {
                first.take();
                assertFalse(second.handOver(FILES, Duration.ofMillis(50)));
                assertEquals(List.of(), first.take());
                sent = send(second, folder);
            }
            assertFalse(sent.get());
            assertEquals(List.of(), second.take());
        }
    }

    @Test
    void whatAKilledSenderLeftLongAgoIsDropped() throws IOException {
        Path request = Files.writeString(folder.resolve("1-1.open"), "old.kpd");
        Files.setLastModifiedTime(request, FileTime.fromMillis(System.currentTimeMillis() - 3_600_000));
        try (Inbox inbox = new Inbox(folder)) {
            assertEquals(List.of(), inbox.take());
        }
        assertFalse(Files.exists(request));
    }
}
