package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;
import org.kneepoint.testing.Workbooks;

/** The built product, started as a user starts it. A library that is missing from it shows only here. */
class LauncherTest {
    private static final Path EXAMPLE = inRepository("examples/msx60-battery.kpd");

    @TempDir
    Path folder;

    @Test
    void theVectorPathIsOnAndSaysNothingAboutIt() {
        Outcome version = Product.finish(Product.launcher("--version"));
        assertSays(version.out(), "Kneepoint 0.", "points at a time with the Vector API");
        assertEquals("", version.err());
    }

    @Test
    void commandsRunSideBySideWithNoDisplayInAnyLocaleAndFolder() throws Exception {
        Path workbook =
                Workbooks.write(folder.resolve("c.xlsx"), Files.readString(inRepository("examples/traced-curve.csv")));
        List<List<Object>> commands = List.of(
                List.of("run", EXAMPLE, "--report", "r.html", "--format", "json"),
                List.of("curve", inRepository("examples/panel-models.kpd"), "--plot", "c.png"),
                List.of("solve", inRepository("examples/diodes.csv")),
                List.of("fit", "curve", workbook, "--cells", 36, "--temperature", 45),
                List.of("diagram", EXAMPLE, "d.svg", "--arrange"));
        List<CompletableFuture<Outcome>> running = new ArrayList<>();
        for (List<Object> command : commands) {
            ProcessBuilder builder = Product.launcher(command.toArray()).directory(folder.toFile());
            builder.environment().remove("DISPLAY");
            builder.environment().put("LC_ALL", "C");
            builder.environment().put("KNEEPOINT_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");
            running.add(CompletableFuture.supplyAsync(() -> Product.finish(builder), task -> new Thread(task).start()));
        }
        List<Outcome> outcomes = running.stream().map(CompletableFuture::join).toList();
        outcomes.forEach(outcome -> assertEquals(List.of(0, ""), List.of(outcome.status(), outcome.err())));
        assertSays(outcomes.get(0).out(), "\"harvested_wh\": 387.08");
        assertSays(outcomes.get(1).out(), "W/m²", "60.4756");
        assertSays(outcomes.get(2).out(), ",60.45356970");
        assertSays(outcomes.get(3).out(), "95 % interval");
        assertSays(Files.readString(folder.resolve("d.svg")), "Boost converter");
        assertTrue(Files.size(folder.resolve("c.png")) > 10_000);
    }

    @Test
    void aBadDesignEndsACommandAndTheWorkbenchAlikeWithStatusTwo() throws IOException {
        Path newer = Files.writeString(
                folder.resolve("d.kpd"),
                Files.readString(EXAMPLE).replace("formatVersion=\"1\"", "formatVersion=\"99\""));
        for (ProcessBuilder builder : List.of(Product.launcher("run", newer), Product.launcher(newer))) {
            builder.environment().put("KNEEPOINT_HOME", folder.toString());
            Outcome outcome = Product.finish(builder);
            assertEquals(List.of(2, ""), List.of(outcome.status(), outcome.out()));
            assertEquals(1, outcome.err().lines().count(), outcome.err());
            assertSays(outcome.err(), "newer Kneepoint");
        }
    }

    @Test
    void theWorkbenchSaysWhenItHasNoDisplay() {
        ProcessBuilder builder = Product.launcher(EXAMPLE);
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        builder.environment().putAll(Map.of("KNEEPOINT_HOME", folder.toString(), "GDK_BACKEND", "x11"));
        Outcome outcome = Product.finish(builder);
        assertEquals(1, outcome.status());
        assertSays(outcome.err(), "needs a display");
    }

    @Test
    void nothingBelowTheWorkbenchCanReachSwt() throws IOException {
        List<Path> bundles;
        try (Stream<Path> jars = Files.list(Product.folder().resolve("plugins"))) {
            bundles = jars.filter(jar -> jar.getFileName().toString().matches("org\\.kneepoint\\.(?!ui).*"))
                    .toList();
        }
        assertTrue(bundles.size() > 10);
        for (Path bundle : bundles) {
            try (JarFile jar = new JarFile(bundle.toFile())) {
                Attributes headers = jar.getManifest().getMainAttributes();
                String reach = Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package")
                        .map(headers::getValue)
                        .collect(Collectors.joining(","));
                assertFalse(
                        reach.matches(".*(\\*|org\\.eclipse\\.(swt|jface|ui|e4)|org\\.kneepoint\\.ui).*"),
                        bundle + ": " + reach);
            }
        }
    }
}
