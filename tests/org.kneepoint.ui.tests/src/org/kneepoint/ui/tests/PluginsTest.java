package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Button;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.kneepoint.ui.document.Documents;

/** Uses the template's jar, which the product's tests have built. */
class PluginsTest extends WorkbenchCase {
    private static final String MANAGER = "org.kneepoint.ui.plugins";

    private static Path template() {
        Path jar = inRepository("tests/product/target/my-tracker.jar");
        Assumptions.assumeTrue(
                Files.exists(jar) || "true".equals(System.getenv("CI")), "The template has not been built.");
        return jar;
    }

    @Test
    void theTemplateBringsATrackerAndAViewAndGoesAgain() throws Exception {
        Path jar = template();
        draw(example());
        inDialog(MANAGER, () -> {
            find(Button.class, "Install…").setFocus();
            User.answer("space", "Install a Plug-in", jar.toString(), "Return");
            User.await("the list", () -> text("Plug-ins").contains("my-tracker|1.0.0|tracker \"my-tracker\""));
        });
        assertSays(text("Palette"), "My tracker");
        User.press("alt+v", "Up", "Up", "Up", "Up", "Up", "Up", "Return");
        press("Score My Tracker");
        User.await("the score", () -> labels().contains("On ramps it harvests 9"));

        inDialog(MANAGER, () -> {
            User.click(row("Plug-ins", "my-tracker"));
            press("Remove");
            assertEquals("", text("Plug-ins"));
        });
        assertFalse(text("Palette").contains("My tracker") || labels().contains("On ramps"));
    }

    @Test
    void aBundleThatCannotStartIsListedWithItsReason() throws Exception {
        Path jar = Files.copy(
                template(),
                Files.createDirectories(Documents.plugins().folder()).resolve("broken.jar"));
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Path manifest = inside.getPath("META-INF/MANIFEST.MF");
            Files.writeString(
                    manifest,
                    Files.readString(manifest)
                            .replace("Bundle-Version:", "Bundle-Activator: com.example.Gone\r\nBundle-Version:"));
        }
        try {
            inDialog(MANAGER, () -> assertSays(text("Plug-ins"), "Not in use", "com.example.Gone"));
            open(example());
            assertEquals(3, awaitRun().result().circuits().size());
        } finally {
            Documents.plugins().remove("broken.jar");
        }
    }
}
