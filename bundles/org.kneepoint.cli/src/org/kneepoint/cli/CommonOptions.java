package org.kneepoint.cli;

import java.nio.file.Path;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that reads a design and prints figures. */
final class CommonOptions {
    @Mixin
    SetOption set = new SetOption();

    @Option(names = "--format", paramLabel = "FORMAT", order = 91, description = "table (the default), json or csv.")
    Output.Format format = Output.Format.TABLE;

    /** Returns a design with the changes made. Its file stays as it is. */
    Design load(Path file, Environment environment) {
        return set.apply(DesignFile.load(file), environment);
    }
}
