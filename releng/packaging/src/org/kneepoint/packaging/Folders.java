package org.kneepoint.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Works on a file or a whole folder. */
final class Folders {
    private Folders() {}

    static List<Path> files(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Returns a file's name inside a folder as archives write it. */
    static String nameIn(Path folder, Path file) {
        return folder.relativize(file).toString().replace('\\', '/');
    }

    /** Leaves out what building or saving an example has left beside it. */
    static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            if (!nameIn(from, file).matches("(.*/)?target/.*|.*\\.(bak|so|dll|dylib)")) {
                write(to.resolve(from.relativize(file)), Files.readAllBytes(file));
            }
        }
    }

    static void write(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
    }

    static void delete(Path top) throws IOException {
        if (Files.exists(top)) {
            try (Stream<Path> all = Files.walk(top)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }

    static Path fresh(Path folder) throws IOException {
        delete(folder);
        return Files.createDirectories(folder);
    }
}
