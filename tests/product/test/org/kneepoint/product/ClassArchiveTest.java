package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;

/** The archive of classes that the launcher keeps in the user's cache. */
class ClassArchiveTest {
    @TempDir
    Path folder;

    private Outcome run() {
        ProcessBuilder builder = Product.launcher("run", inRepository("examples/msx60-battery.kpd"))
                .directory(folder.toFile());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("my cache").toString());
        builder.environment().put("KNEEPOINT_JAVA_OPTS", "-Xlog:class+load:file=classes.log");
        return Product.finish(
                builder.command(Stream.concat(Stream.of("sh", "-c", "\"$@\" | cat", "sh"), builder.command().stream())
                        .toList()));
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("my cache/kneepoint"))) {
            return files.toList();
        }
    }

    @Test
    @Timeout(300)
    void theFirstCommandLeavesOneForTheNextAndADamagedOneIsPassedOver() throws Exception {
        Path killed = Files.createDirectories(folder.resolve("my cache/kneepoint/17-1.making"));
        Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
        Outcome first = run();
        assertEquals("", first.err());
        assertTrue(first.out().contains("387.083"), first.out());
        assertFalse(Files.exists(killed));
        assertTrue(cached().toString().contains(".making"), "The pipe has waited for the archive.");
        while (cached().toString().contains(".making")) {
            Thread.sleep(100);
        }

        assertEquals(first, run());
        assertEquals(1, cached().size());
        String loaded = Files.readString(folder.resolve("classes.log"));
        for (String archived :
                List.of("picocli.CommandLine", "org.eclipse.emf.ecore.EClass", "org.kneepoint.cli.RunCommand")) {
            assertTrue(loaded.contains(archived + " source: shared objects file"), archived);
        }
        for (String spared : List.of("jdk.incubator.vector", "org.kneepoint.cli.SweepCommand")) {
            assertFalse(loaded.contains(spared), spared);
        }

        Path archive = cached().get(0);
        byte[] half = Arrays.copyOf(Files.readAllBytes(archive), (int) Files.size(archive) / 2);
        Files.delete(archive);
        Files.write(archive, half);
        // As if another start were making the next one already.
        Path claim = Files.createDirectory(Path.of(archive.toString().replaceFirst("-\\d+\\.jsa$", ".making")));
        assertEquals(first, run());
        assertFalse(Files.exists(claim.resolve("log")));
    }
}
