package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.testing.Product;

/** Drives the real window from outside, from a layout that knew only one perspective, through an exit, a crash and a second start. */
@DisabledIfSystemProperty(named = "ui.tests.skip", matches = "true")
class RestartTest {
    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stop() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void editorsComeBackAfterAnExitAndUnsavedWorkAfterACrashAndASecondStartMakesATab() throws Exception {
        Path design = Files.copy(inRepository("examples/msx60-battery.kpd"), folder.resolve("d.kpd"));
        Files.createDirectories(layout().getParent());
        try (InputStream old =
                new GZIPInputStream(Files.newInputStream(inRepository("tests/product/test/one-perspective.xmi.gz")))) {
            Files.copy(old, layout());
        }
        Process first = start(design);
        focus(first, "d.kpd - Kneepoint");
        keys("F9");
        keys("ctrl+q");
        assertTrue(first.waitFor(60, TimeUnit.SECONDS));
        assertEquals(0, first.exitValue());
        assertSays(Files.readString(layout()), "key=\"org.kneepoint.perspective\" value=\"org.kneepoint.ui.firmware\"");
        Path log = folder.resolve("home/workspace/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(logged.contains("!ENTRY org.eclipse.ui"), logged);
        addUnsavedTab();

        Process second = start();
        focus(second, "d.kpd - Kneepoint");
        keys("ctrl+d");
        await(30, "a recovery file", () -> recoveryFiles().size() == 1);
        second.destroyForcibly().waitFor();
        assertFalse(Files.readString(design).contains("direct-2"));

        Process third = start(design);
        focus(third, "Recover unsaved work");
        keys("Return");
        focus(third, "d.kpd - Kneepoint");
        keys("ctrl+s");
        await(
                30,
                "the recovered circuit in the file",
                () -> Files.readString(design).contains("name=\"direct-2\""));
        await(30, "the recovery file to go", () -> recoveryFiles().isEmpty());

        Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
        Files.copy(design, elsewhere.resolve("d 2.kpd"));
        Process sender = startIn(elsewhere, "d 2.kpd");
        assertTrue(sender.waitFor(60, TimeUnit.SECONDS));
        assertEquals(0, sender.exitValue());
        focus(third, "d 2.kpd - Kneepoint");
    }

    /** Makes the layout what its timed save leaves, some minutes after the start: with a tab in front that has no file. */
    private void addUnsavedTab() throws IOException {
        Path layout = layout();
        String xml = Files.readString(layout);
        Matcher tab = Pattern.compile("<children [^>]*xmi:id=\"([^\"]+)\"[^>]*label=\"d.kpd\"[^>]*>")
                .matcher(xml);
        assertTrue(tab.find());
        String unsaved = tab.group().replace(tab.group(1), "_unsaved") + "<tags>Editor</tags></children>";
        Files.writeString(
                layout,
                xml.replace(tab.group(), unsaved + tab.group())
                        .replace("selectedElement=\"" + tab.group(1), "selectedElement=\"_unsaved"));
    }

    private Path layout() {
        return folder.resolve("home/workspace/.metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi");
    }

    private List<Path> recoveryFiles() throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder.resolve("home/recovery")))) {
            return files.filter(file -> file.toString().endsWith(".kpd")).toList();
        }
    }

    private Process start(Object... args) throws IOException {
        return startIn(folder, args);
    }

    private Process startIn(Path workingFolder, Object... args) throws IOException {
        ProcessBuilder builder = Product.launcher(args)
                .directory(workingFolder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().put("KNEEPOINT_HOME", folder.resolve("home").toString());
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    private static void focus(Process process, String title) throws Exception {
        ProcessBuilder search = new ProcessBuilder(
                "xdotool",
                "search",
                "--all",
                "--onlyvisible",
                "--pid",
                String.valueOf(process.pid()),
                "--name",
                title,
                "windowactivate",
                "--sync");
        await(60, "the window " + title, () -> Product.finish(search).status() == 0);
    }

    private static void keys(String keys) {
        assertEquals(
                0,
                Product.finish(new ProcessBuilder("xdotool", "sleep", "1", "key", keys))
                        .status());
    }

    private static void await(int seconds, String what, Callable<Boolean> condition) throws Exception {
        assertTrue(Waiting.within(seconds, condition), "Gave up waiting for " + what + ".");
    }
}
