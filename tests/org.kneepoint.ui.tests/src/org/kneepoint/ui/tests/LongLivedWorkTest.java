package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.testing.Product;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.History;

class LongLivedWorkTest extends WorkbenchCase {
    @Test
    void aThousandRandomEditsUndoAndRedoToTheIdenticalFile() throws IOException {
        Path file = example();
        String original = Files.readString(file);
        History history = open(file).history();
        RandomEditor random = new RandomEditor(new Random(7), editor().canvas().actions());
        List<String> versions = new ArrayList<>(List.of(original));
        while (versions.size() <= 1000) {
            random.edit();
            if (!history.xml().equals(versions.get(versions.size() - 1))) {
                versions.add(history.xml());
            }
        }
        assertEquals(history.xml(), DesignFile.toXml(DesignFile.parse("the last version", history.xml())));
        for (int i = 999; i >= 0; i--) {
            history.undo();
            assertEquals(versions.get(i), DesignFile.toXml(document().design()));
        }
        assertEquals(Optional.empty(), history.undoLabel());
        editor().doSave(null);
        assertEquals(original, Files.readString(file));
        versions.subList(1, versions.size()).forEach(version -> {
            history.redo();
            assertEquals(version, history.xml());
        });
    }

    @Test
    void aSaveKeepsTheVersionBeforeAndSaveAsKeepsTheWeather() throws IOException {
        Files.writeString(folder.resolve("w.csv"), "time (h),irradiance\n0,1000\n1,0\n");
        Path file = example("type=\"sine-day\"", "type=\"sine-day\" file=\"w.csv\"");
        String before = Files.readString(file);
        open(file);
        User.press("Right", "ctrl+s");
        assertEquals(before, Files.readString(folder.resolve("example.kpd.bak")));
        Path moved = Files.createDirectory(folder.resolve("variants")).resolve("b.kpd");
        User.answer("ctrl+shift+s", "Save Design", moved.toString(), "Return");
        User.await("the new name", () -> editor().getTitle().equals("b.kpd"));
        User.press("ctrl+z", "ctrl+s", "F5");
        assertEquals(before.replace("w.csv", "../w.csv"), Files.readString(moved));
        assertEquals(53.9034, awaitRun().result().circuits().get(0).totals().availableWh(), 1e-4);
    }

    @Test
    void aFileThatChangesOnDiskIsFollowedUnlessThereIsUnsavedWork() throws IOException {
        Path file = example();
        Design design = open(file).design();
        example("MSX-60 charging a battery", "Theirs");
        User.await("the reload", () -> design.getName().equals("Theirs"));
        assertFalse(editor().isDirty());

        document().history().edit("Rename", () -> design.setName("Mine"));
        example("MSX-60 charging a battery", "Theirs again");
        User.await("the notice", () -> labels().contains("while you had unsaved changes"));
        assertEquals("Mine", design.getName());
        User.answer("ctrl+s", "Save Design", "", "Escape");
        assertSays(Files.readString(file), "Theirs again");
        User.click(at(find(Button.class, "Reload"), 0.5));
        assertEquals("Theirs again", design.getName());
        User.press("ctrl+z");
        assertEquals("Mine", design.getName());

        Files.delete(file);
        User.await("the notice", () -> labels().contains("deleted or moved"));
        User.click(at(find(Button.class, "Save"), 0.5));
        assertSays(Files.readString(file), "name=\"Mine\"");
    }

    @Test
    void closingAnUnsavedDesignWhoseSaveIsGivenUpKeepsItOpen() {
        open(DesignInput.empty());
        editor().canvas().actions().addCircuit();
        CompletableFuture<Void> helper = CompletableFuture.runAsync(() -> Product.finish(
                new ProcessBuilder("sh", "-c", User.activating("'Save Design'") + " && xdotool sleep 1 key Escape")));
        User.answer("ctrl+w", "Unsaved Changes", "", "Return");
        User.await("the file dialog to be closed", helper::isDone);
        User.settle();
        assertTrue(editor().isDirty());
    }

    @Test
    void openingAndClosingAHundredTimesLeaksNothing() throws Exception {
        Path file = example();
        Display display = shell.getDisplay();
        List<WeakReference<Design>> designs = new ArrayList<>();
        // A view makes its content only when it is seen, so each takes its turn in front.
        List<String> views = Stream.of(
                        PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> id.startsWith("org.kneepoint."))
                .toList();
        Runnable cycle = () -> {
            designs.add(new WeakReference<>(open(file).design()));
            view(views.get(designs.size() % views.size()));
            awaitRun();
            editor().canvas().actions().duplicateCircuit();
            page.closeAllEditors(false);
            // Given the time, the window turns to the welcome page. That is slow, so it happens once in each round.
            if (designs.size() % views.size() == 0) {
                User.settle();
            }
        };
        display.setTracking(true);
        try {
            views.forEach(each -> cycle.run());
            List<Long> before = handles(display);
            while (designs.size() < 100 || designs.size() % views.size() != 0) {
                cycle.run();
            }
            assertEquals(before, handles(display));
        } finally {
            display.setTracking(false);
        }
        User.await("the designs to be collected", () -> {
            System.gc();
            return designs.stream().allMatch(design -> design.get() == null);
        });
    }

    /** Counts live widgets, and live images, fonts and other resources of the platform. Colours hold none. */
    private static List<Long> handles(Display display) throws ReflectiveOperationException {
        java.lang.reflect.Field table = Display.class.getDeclaredField("widgetTable");
        table.setAccessible(true);
        DeviceData made = display.getDeviceData();
        return List.of(
                Stream.of((Widget[]) table.get(display))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count(),
                IntStream.range(0, made.objects.length)
                        .filter(i -> !(made.objects[i] instanceof Color) && !isScaledCopy(made.errors[i]))
                        .count());
    }

    /** SWT keeps one with an icon from its first drawing on, and frees it with the icon, which is counted. */
    private static boolean isScaledCopy(Error origin) {
        return Stream.of(origin.getStackTrace())
                .anyMatch(call -> call.getClassName().endsWith("CachedImageAtSize"));
    }
}
