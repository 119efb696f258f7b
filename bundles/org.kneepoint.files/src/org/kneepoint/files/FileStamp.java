package org.kneepoint.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;

/** A file's size and time, which tell cheaply whether it has changed. The size of a missing file is -1. */
public record FileStamp(Path file, long size, Instant modified) {
    public static FileStamp of(Path file) {
        Path normal = file.toAbsolutePath().normalize();
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(
                    normal, attributes.size(), attributes.lastModifiedTime().toInstant());
        } catch (IOException missing) {
            return new FileStamp(normal, -1, Instant.EPOCH);
        }
    }

    public boolean exists() {
        return size >= 0;
    }
}
