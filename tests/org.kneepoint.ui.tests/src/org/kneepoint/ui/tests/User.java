package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;

/** Moves the real pointer and presses real keys, through the X server, while the UI thread keeps running. */
final class User {
    private static final long PATIENCE_NANOS = 20_000_000_000L;

    private User() {}

    static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "Gave up waiting for " + what + ".");
            if (!display.readAndDispatch()) {
                LockSupport.parkNanos(2_000_000);
            }
        }
    }

    /** Handles every event that is waiting. */
    static void settle() {
        int[] quiet = {0};
        await("the events to end", () -> {
            quiet[0] = Display.getCurrent().readAndDispatch() ? 0 : quiet[0] + 1;
            return quiet[0] > 10;
        });
    }

    static void press(String... keys) {
        for (String key : keys) {
            xdotool("key", key);
        }
    }

    static void type(String text) {
        xdotool("type", "--delay", "25", "--", text);
    }

    /** Presses a key that opens a dialog, then types into that. The UI thread is inside the dialog meanwhile. */
    static void answer(String key, String dialogTitle, String text, String lastKey) {
        answer(List.of(List.of(key, dialogTitle, text, lastKey)));
    }

    /** Does the same for dialogs that open each other, with those four words for each. */
    static void answer(List<List<String>> dialogs) {
        String one = "xdotool key \"$1\"; " + activating("\"$2\"")
                + " && xdotool sleep 0.7 && { [ -z \"$3\" ] || xdotool key ctrl+a type --delay 15 -- \"$3\"; }"
                + " && xdotool sleep 0.5 key \"$4\"";
        String all = "while [ $# -gt 0 ]; do " + one + " || { xdotool key Escape; exit 1; }; shift 4; done";
        run(Stream.concat(Stream.of("sh", "-c", all, "sh"), dialogs.stream().flatMap(List::stream))
                .toArray(String[]::new));
        xdotool("sleep", 0.3);
        await("a window to be active", () -> Display.getCurrent().getActiveShell() != null);
    }

    /** Returns a shell command that waits for a window. A search dies if any window closes meanwhile, so it is repeated. */
    static String activating(String quotedTitle) {
        return "timeout 30 sh -c 'until timeout 5 xdotool search --onlyvisible --name \"$0\" windowactivate --sync; do sleep 0.1; done' "
                + quotedTitle;
    }

    static void moveTo(Point at) {
        xdotool("mousemove", at.x - 1, at.y, "mousemove", at.x, at.y);
    }

    static void click(Point at) {
        moveTo(at);
        xdotool("click", 1);
    }

    /** It waits first, or GTK would count an earlier click with these. */
    static void doubleClick(Point at) {
        moveTo(at);
        xdotool("sleep", 0.5, "click", "--repeat", 2, "--delay", 60, 1);
    }

    static void drag(Point from, Point to) {
        hold(1, from, to);
        xdotool("mouseup", 1);
    }

    /** Drags, and keeps the button down. */
    static void hold(int button, Point from, Point to) {
        moveTo(from);
        xdotool("mousedown", button);
        moveTo(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        moveTo(to);
    }

    static void xdotool(Object... words) {
        run(Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf))
                .toArray(String[]::new));
    }

    private static void run(String... command) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            Process process = builder.start();
            await(String.join(" ", command), () -> !process.isAlive());
            assertEquals(0, process.exitValue(), String.join(" ", command));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        settle();
    }
}
