package org.kneepoint.model.file;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.LoadParameters;
import org.kneepoint.model.parts.StudyParameters;

/** A design names its weather and other files relative to itself, so that their folder can be moved. Either slash is read. */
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

    /** Changes a design so that it names the same files from its new place. */
    public static void follow(Design design, Path oldDesignFile, Path newDesignFile) {
        rename(design, text -> moved(text, oldDesignFile, newDesignFile));
    }

    /** Changes the text of every file that a design names: its weather, its loads' tables and its studies' lists. */
    public static void rename(Design design, UnaryOperator<String> change) {
        design.getWeather()
                .setFile(
                        design.getWeather().getFile().isBlank()
                                ? design.getWeather().getFile()
                                : change.apply(design.getWeather().getFile()));
        for (Circuit circuit : design.getCircuits()) {
            circuit.getLoads().stream()
                    .flatMap(load -> load.getSettings().stream())
                    .filter(setting -> setting.getName().equals(LoadParameters.TABLE.id())
                            && !setting.getValue().isBlank())
                    .forEach(setting -> setting.setValue(change.apply(setting.getValue())));
        }
        design.getStudies().stream()
                .flatMap(study -> study.getVariations().stream())
                .forEach(variation -> variation.setValue(
                        StudyParameters.withFiles(variation.getName(), variation.getValue(), change)));
    }

    /** Returns the files that a run of a design reads. */
    public static List<Path> files(Design design, Path designFile) {
        List<Path> files = new ArrayList<>();
        Design copy = EcoreUtil.copy(design);
        copy.getStudies().clear();
        rename(copy, text -> {
            resolve(text, designFile).ifPresent(files::add);
            return text;
        });
        return files;
    }

    private static Path folderOf(Path designFile) {
        return designFile.toAbsolutePath().resolveSibling(".").normalize();
    }
}
