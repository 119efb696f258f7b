package org.kneepoint.ui.shell;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.files.Inbox;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;

/** Files that the user opens from outside while the workbench runs: through another start, or through the Finder. */
final class Arrivals {
    private static final int LOOK_MILLIS = 200;

    private final Queue<Path> waiting = new ArrayDeque<>();
    private final Inbox inbox;
    private final Display display;

    /** The Finder sends its first files before there is a window, so this must come before the workbench. */
    Arrivals(Inbox inbox, Display display) {
        this.inbox = inbox;
        this.display = display;
    }

    void listen() {
        display.addListener(SWT.OpenDocument, event -> arrive(List.of(Path.of(event.text))));
        display.timerExec(LOOK_MILLIS, this::look);
    }

    /** A workbench that is stuck or closing takes nothing, so the sender opens a window of its own. */
    private void look() {
        try {
            if (window().isPresent()) {
                arrive(inbox.take());
            }
            display.timerExec(LOOK_MILLIS, this::look);
        } catch (IOException gone) {
            ILog.of(Arrivals.class).warn("Files that are opened from outside will get a window of their own.", gone);
        }
    }

    private void arrive(List<Path> files) {
        if (waiting.addAll(files)) {
            window().map(IWorkbenchWindow::getShell).ifPresent(shell -> {
                shell.setMinimized(false);
                shell.forceActive();
            });
            display.wake();
        }
    }

    private static Optional<IWorkbenchWindow> window() {
        return PlatformUI.isWorkbenchRunning()
                        && !PlatformUI.getWorkbench().isStarting()
                        && !PlatformUI.getWorkbench().isClosing()
                ? Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).findFirst()
                : Optional.empty();
    }

    /** Is for the idle workbench, since no design should change under an open dialog. */
    void openWaiting() {
        while (!waiting.isEmpty() && window().isPresent()) {
            Documents.open(window().orElseThrow().getActivePage(), DesignInput.of(waiting.remove()));
        }
    }
}
