package org.kneepoint.ui.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;

/** A design that comes with Kneepoint. It opens as an unsaved copy. */
record Example(Path file, String name, String notes) {
    /** Returns the examples that are installed. */
    static List<Example> all() {
        try (Stream<Path> files = Files.list(Installed.folder("examples"))) {
            return files.filter(file -> file.toString().endsWith(DesignFile.EXTENSION))
                    .sorted()
                    .flatMap(Example::read)
                    .toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    /** Returns its file's name, without the extension. */
    String stem() {
        return file.getFileName().toString().replace(DesignFile.EXTENSION, "");
    }

    /** Returns the first sentence of its notes. */
    String summary() {
        return notes.split("(?<=[.?!])\\s+(?=\\p{Lu})", 2)[0];
    }

    private static Stream<Example> read(Path file) {
        try {
            Design design = DesignFile.load(file);
            return Stream.of(new Example(file, design.getName(), design.getNotes()));
        } catch (BadInputException damaged) {
            Platform.getLog(Example.class).warn(damaged.getMessage());
            return Stream.empty();
        }
    }
}
