package org.kneepoint.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts a failure of the file system in words. The JDK's own message is often only the path. */
public final class FileErrors {
    private FileErrors() {}

    public static String explain(IOException failure, String whenMissing) {
        if (failure instanceof NoSuchFileException) {
            return whenMissing + ".";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied.";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return (reason == null ? failure.getClass().getSimpleName() : reason) + ".";
    }
}
