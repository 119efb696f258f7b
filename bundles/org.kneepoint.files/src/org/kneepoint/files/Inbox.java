package org.kneepoint.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A folder through which one process asks another to open files. The reader is whoever holds its lock, which the system
 * frees however that process ends. A request belongs to the one that deletes it, so it is never served twice.
 */
public final class Inbox implements AutoCloseable {
    private static final String REQUEST = ".open";
    private static final String SEPARATOR = "\0";
    private static final long LOOK_NANOS = 20_000_000;

    /** A request of this age has lost its sender. */
    private static final Duration FORGOTTEN = Duration.ofMinutes(2);

    private final Path folder;
    private final FileChannel lock;
    private boolean reader;

    public Inbox(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /** Makes this the reader if there is none. */
    private boolean isReader() throws IOException {
        try {
            reader = reader || lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
        return reader;
    }

    /**
     * Returns whether another process has taken the files. If not, none will, and the caller must open them. With no
     * reader it becomes the reader at once, so that of two that start together only one stays.
     */
    public boolean handOver(List<Path> files, Duration patience) throws IOException {
        if (isReader() || files.isEmpty()) {
            return false;
        }
        Path request = folder.resolve(
                System.currentTimeMillis() + "-" + ProcessHandle.current().pid() + REQUEST);
        OutputFile.writeText(
                request,
                out -> out.write(files.stream()
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining(SEPARATOR))));
        long deadline = System.nanoTime() + patience.toNanos();
        while (Files.exists(request) && !isReader() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(LOOK_NANOS);
        }
        return !Files.deleteIfExists(request);
    }

    /** Returns the files that have been handed over since the last call, or none while another is the reader. */
    public List<Path> take() throws IOException {
        List<Path> files = new ArrayList<>();
        try (Stream<Path> all = isReader() ? Files.list(folder) : Stream.empty()) {
            for (Path request : all.filter(each -> each.toString().endsWith(REQUEST))
                    .sorted()
                    .toList()) {
                files.addAll(take(request));
            }
        }
        return files;
    }

    private static List<Path> take(Path request) {
        try {
            long age = System.currentTimeMillis()
                    - Files.getLastModifiedTime(request).toMillis();
            List<Path> files = Stream.of(Files.readString(request).split(SEPARATOR))
                    .map(Path::of)
                    .toList();
            return Files.deleteIfExists(request) && age < FORGOTTEN.toMillis() ? files : List.of();
        } catch (IOException | InvalidPathException leftToItsSender) {
            return List.of();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
