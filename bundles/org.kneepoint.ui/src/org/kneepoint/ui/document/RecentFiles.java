package org.kneepoint.ui.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.Home;
import org.kneepoint.files.OutputFile;
import org.kneepoint.files.TextFile;

/** The designs that were last opened or saved, newest first. All windows share the list. */
public final class RecentFiles {
    private static final int KEPT = 10;
    private static final String FILE = "recent.txt";

    private RecentFiles() {}

    /** Leaves out files that are not there at present. */
    public static List<Path> list() {
        return remembered().stream().filter(Files::isRegularFile).toList();
    }

    private static List<Path> remembered() {
        try {
            return TextFile.read(Home.resolve(FILE)).lines().map(Path::of).toList();
        } catch (BadInputException | InvalidPathException none) {
            return List.of();
        }
    }

    public static void add(Path file) {
        String lines = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), remembered().stream())
                .distinct()
                .limit(KEPT)
                .map(path -> path + "\n")
                .collect(Collectors.joining());
        try {
            Files.createDirectories(Home.resolve(""));
            OutputFile.writeText(Home.resolve(FILE), out -> out.write(lines));
        } catch (IOException | UncheckedIOException | BadInputException failure) {
            Platform.getLog(RecentFiles.class).warn("The list of recent designs could not be written.", failure);
        }
    }
}
