package org.kneepoint.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.kneepoint.api.BadInputException;

/**
 * Writes a file whole or not at all: into a neighbour first, which then takes the file's place in
 * one step. A crash or a full disk leaves the old file as it was.
 */
public final class OutputFile {
    /** Writes content to a sink that it must not close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T sink) throws IOException;
    }

    private OutputFile() {}

    /**
     * Finds out, before any long work, whether a file could be written.
     *
     * @throws BadInputException if not
     */
    public static void check(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder. Give the name of a file.");
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(file + ": the folder " + folder + " does not exist.");
        }
        if (Files.exists(file) ? !Files.isWritable(file) : !Files.isWritable(folder)) {
            throw new BadInputException(file + ": permission to write is denied.");
        }
    }

    public static void writeText(Path file, Content<Writer> content) {
        write(file, out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            content.writeTo(writer);
            writer.flush();
        });
    }

    /**
     * Writes or replaces a file, keeping its permissions and any link that leads to it.
     *
     * @throws BadInputException if the path cannot be used
     * @throws UncheckedIOException if writing fails; its message is fit for users
     */
    public static void write(Path file, Content<OutputStream> content) {
        check(file);
        try {
            if (!Files.exists(file)) {
                replace(file.toAbsolutePath(), content);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content);
            } else {
                // A pipe or a device, such as /dev/stdout, must not be replaced by a file.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException failure) {
            throw notWritten(file, failure);
        } catch (UncheckedIOException failure) {
            throw notWritten(file, failure.getCause());
        }
    }

    private static UncheckedIOException notWritten(Path file, IOException failure) {
        return new UncheckedIOException(
                file + " was not written: " + FileErrors.explain(failure, "its folder is gone"), failure);
    }

    private static void replace(Path file, Content<OutputStream> content) throws IOException {
        Path draft = file.resolveSibling(
                ".kneepoint-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            HeldFile.retry(() -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            HeldFile.retry(() -> Files.deleteIfExists(draft));
        }
    }
}
