package org.kneepoint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.OutputFile;

/** Checks a command's output files before it does any work. */
final class Destinations {
    private Destinations() {}

    /** Refuses an output that cannot be written, or that would replace an input or another output. */
    static void check(List<Path> outputs, List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        for (Path output : outputs) {
            OutputFile.check(output);
            if (taken.stream().anyMatch(other -> isSame(output, other))) {
                throw new BadInputException(output + ": this command already uses that file. Write to another.");
            }
            taken.add(output);
        }
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notThereYet) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
