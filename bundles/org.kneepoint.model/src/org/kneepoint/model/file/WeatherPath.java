package org.kneepoint.model.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.kneepoint.model.Design;

/** A design names its weather file relative to itself, so that their folder can be moved. Either slash is read. */
public final class WeatherPath {
    private WeatherPath() {}

    /** Returns the file that a design's text means, unless the text is blank. */
    public static Optional<Path> resolve(String text, Path designFile) {
        String name = text.strip().replace('\\', '/');
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(designFile.resolveSibling(name));
        } catch (InvalidPathException foreign) {
            // No file can have this name here. Reading its likeness fails, and says which file is missing.
            return Optional.of(designFile.resolveSibling(name.replaceAll("[^A-Za-z0-9/._ -]", "_")));
        }
    }

    /** Returns the text by which a design should name a file. It is absolute only across drives. */
    public static String relative(Path weatherFile, Path designFile) {
        Path file = weatherFile.toAbsolutePath().normalize();
        Path folder = folderOf(designFile);
        return (file.getRoot().equals(folder.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }

    /** Returns the text that means the same file once a design has moved. */
    public static String moved(String text, Path oldDesignFile, Path newDesignFile) {
        return folderOf(oldDesignFile).equals(folderOf(newDesignFile))
                ? text
                : resolve(text, oldDesignFile)
                        .map(file -> relative(file, newDesignFile))
                        .orElse(text);
    }

    /** Changes a design so that it names the same weather file from its new place. */
    public static void follow(Design design, Path oldDesignFile, Path newDesignFile) {
        design.getWeather().setFile(moved(design.getWeather().getFile(), oldDesignFile, newDesignFile));
    }

    private static Path folderOf(Path designFile) {
        return designFile.toAbsolutePath().resolveSibling(".").normalize();
    }
}
