package org.kneepoint.files;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.kneepoint.api.Progress;

/** Lets the reading of a large file be stopped. The listener goes with the thread, since a reader's contract takes none. */
public final class Checkpoint {
    private static final ThreadLocal<Progress> LISTENER = ThreadLocal.withInitial(() -> Progress.IGNORED);

    private Checkpoint() {}

    /** Does some work, whose checkpoints tell a listener that none of its own has been done yet. */
    public static <T> T during(Progress listener, Supplier<T> work) {
        Progress outer = LISTENER.get();
        LISTENER.set(listener);
        try {
            return work.get();
        } finally {
            LISTENER.set(outer);
        }
    }

    /**
     * Is called for each row that is read, with its number.
     *
     * @throws CancellationException if the listener throws it
     */
    public static void atRow(int row) {
        if (row % 4096 == 0) {
            LISTENER.get().reached(0);
        }
    }
}
