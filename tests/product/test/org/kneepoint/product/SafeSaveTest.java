package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;

/** Saves designs in a second process, through the product's own jars, while things go wrong. */
class SafeSaveTest {
    private static final String SAVER = """
            import java.nio.file.Path;
            import org.kneepoint.model.file.DesignFile;
            class Saver {
                public static void main(String[] args) {
                    var design = DesignFile.load(Path.of(args[0]));
                    for (int i = 0; i < Integer.parseInt(args[1]); i++) {
                        design.setNotes(String.valueOf(i % 10).repeat(2_000_000));
                        DesignFile.save(design, Path.of(args[0]));
                        System.out.println("saved");
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    private Path design;

    @BeforeEach
    void prepare() throws IOException {
        design = Files.copy(inRepository("examples/msx60-battery.kpd"), folder.resolve("d.kpd"));
        Files.writeString(folder.resolve("Saver.java"), SAVER);
    }

    @Test
    void aKillInTheMiddleOfASaveLeavesAWholeFileAndAWholeBackup() throws Exception {
        for (int round = 0; round < 3; round++) {
            Process saver = saver("", 100_000).start();
            try (BufferedReader lines = saver.inputReader()) {
                assertEquals("saved", lines.readLine());
                assertEquals("saved", lines.readLine());
                awaitNewDraft();
            } finally {
                saver.destroyForcibly().waitFor();
            }
            for (Path file : List.of(design, folder.resolve("d.kpd.bak"))) {
                String xml = Files.readString(file);
                assertEquals(2_000_000, xml.indexOf("</notes>") - xml.indexOf("<notes>") - "<notes>".length());
                assertTrue(xml.endsWith("</kneepoint:design>\n"));
            }
        }
    }

    private void awaitNewDraft() throws IOException {
        Set<Path> old = drafts();
        long deadline = System.nanoTime() + 30_000_000_000L;
        while (old.containsAll(drafts())) {
            assertTrue(System.nanoTime() < deadline, "No save was seen under way.");
        }
    }

    /** A limit on file size fails a write part of the way through, as a full disk does, and needs no privileges. */
    @Test
    void aFullDiskLeavesTheOldFile() throws IOException {
        Outcome outcome = Product.finish(saver("ulimit -f 200;", 1));
        assertSays(outcome.err(), "d.kpd was not written");
        assertEquals(-1, Files.mismatch(design, inRepository("examples/msx60-battery.kpd")));
        assertEquals(Set.of(), drafts());
    }

    /** A year's report has a picture in it, whose encoder must not need a disk of its own. */
    @Test
    void aFullDiskUnderAReportIsOneLine() throws IOException {
        Path report = Files.writeString(folder.resolve("report.html"), "The old report");
        ProcessBuilder run = Product.launcher("run", inRepository("examples/roof-year.kpd"), "--report", report);
        List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
        limited.addAll(run.command());

        Outcome outcome = Product.finish(run.command(limited));

        assertEquals(1, outcome.status());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertSays(outcome.err(), "report.html was not written");
        assertEquals("The old report", Files.readString(report));
        assertEquals(Set.of(), drafts());
    }

    private Set<Path> drafts() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tmp")).collect(Collectors.toSet());
        }
    }

    private ProcessBuilder saver(String limits, int saves) throws IOException {
        try (Stream<Path> jars = Files.list(Product.folder().resolve("plugins"))) {
            String classPath = jars.filter(jar -> jar.getFileName()
                            .toString()
                            .matches("org\\.(kneepoint\\.(api|files|model)|eclipse\\.emf).*"))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
            String java = System.getProperty("java.home") + "/bin/java";
            return new ProcessBuilder(
                            "sh",
                            "-c",
                            limits + " exec \"$@\"",
                            "sh",
                            java,
                            "-cp",
                            classPath,
                            "Saver.java",
                            "d.kpd",
                            String.valueOf(saves))
                    .directory(folder.toFile());
        }
    }
}
