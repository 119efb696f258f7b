package org.kneepoint.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.kneepoint.files.CodePlace;

/** The folder that Kneepoint is installed in. */
final class Installed {
    private Installed() {}

    /** Returns it, unless this code runs from somewhere else, as on a cluster. */
    static Optional<Path> folder() {
        return CodePlace.of(Installed.class)
                .map(jar -> jar.toAbsolutePath().resolveSibling("..").normalize())
                .filter(folder -> Files.isRegularFile(folder.resolve("kneepoint.jar")));
    }
}
