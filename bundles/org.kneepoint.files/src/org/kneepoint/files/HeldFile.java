package org.kneepoint.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.locks.LockSupport;

/** Windows will not replace or delete a file that is open, and its virus scanner and indexer open each new one for a moment. */
public final class HeldFile {
    /** The pauses double up to this, and so add up to 2.5 s. */
    private static final long LONGEST_PAUSE_MILLIS = 1280;

    /** A step that has changed nothing if it fails. */
    @FunctionalInterface
    public interface Change {
        void make() throws IOException;
    }

    private HeldFile() {}

    /** Tries a change until it works, or for longer than a scanner takes. */
    public static void retry(Change change) throws IOException {
        for (long pause = 10; ; pause *= 2) {
            try {
                change.make();
                return;
            } catch (FileSystemException refused) {
                if (refused instanceof NoSuchFileException || pause > LONGEST_PAUSE_MILLIS) {
                    throw refused instanceof AccessDeniedException
                            ? new IOException("another program has it open, or permission is denied", refused)
                            : refused;
                }
                LockSupport.parkNanos(pause * 1_000_000);
            }
        }
    }
}
