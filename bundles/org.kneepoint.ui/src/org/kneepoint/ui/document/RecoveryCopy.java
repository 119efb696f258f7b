package org.kneepoint.ui.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.kneepoint.api.BadInputException;
import org.kneepoint.ui.widgets.Messages;

/** Keeps a recovery file in step with a design's unsaved work. */
final class RecoveryCopy {
    /** Counted from the first unsaved change, so that steady editing cannot put the copy off. */
    private static final int DELAY_MILLIS = 3000;

    private final DesignStore storage;
    private final RecoveryFile copy = RecoveryFile.fresh();
    private final Display display = Display.getCurrent();
    private final Runnable timer = this::update;
    private boolean pending;
    private boolean failureShown;

    RecoveryCopy(DesignStore storage) {
        this.storage = storage;
    }

    void schedule() {
        if (!storage.isDirty()) {
            update();
        } else if (!pending) {
            pending = true;
            display.timerExec(DELAY_MILLIS, timer);
        }
    }

    void update() {
        keep(storage.isDirty());
    }

    /** The workbench also closes its editors when it dies of an error, and then the copy must stay. */
    void close() {
        keep(storage.isDirty() && Documents.isClosingUnasked());
    }

    private void keep(boolean needed) {
        pending = false;
        if (!display.isDisposed()) {
            display.timerExec(-1, timer);
        }
        try {
            if (needed) {
                copy.write(storage.copyFor(copy.file()), storage.file());
            } else {
                copy.delete();
            }
        } catch (IOException | UncheckedIOException | BadInputException failure) {
            Platform.getLog(RecoveryCopy.class).warn("The recovery file could not be updated.", failure);
            if (needed && !failureShown && !display.isDisposed()) {
                failureShown = true;
                display.asyncExec(() -> Messages.error(
                        "Unsaved work is not protected",
                        "The recovery file could not be written, so save often. " + failure.getMessage()));
            }
        }
    }
}
