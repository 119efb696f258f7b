package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.SettingPaths;
import picocli.CommandLine.Option;

/** The options of every command that reads a design. */
final class CommonOptions {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            order = 90,
            description =
                    "Changes a value for this command only. May be repeated. 'kneepoint settings' lists the paths.")
    List<String> changes = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", order = 91, description = "table (the default), json or csv.")
    Output.Format format = Output.Format.TABLE;

    /** Returns a design with the changes made. Its file stays as it is. */
    Design load(Path file, Environment environment) {
        return change(DesignFile.load(file), environment);
    }

    Design change(Design design, Environment environment) {
        SettingPaths paths = new SettingPaths(design, new Declarations(environment.catalog()));
        for (String change : changes) {
            int equals = change.indexOf('=');
            if (equals < 0) {
                throw new BadInputException(
                        "--set " + change + ": write it as PATH=VALUE, such as '*.battery.voltage=12.6'.");
            }
            try {
                paths.set(change.substring(0, equals).strip(), change.substring(equals + 1));
            } catch (BadInputException refused) {
                throw new BadInputException("--set " + change + ": " + refused.getMessage(), refused);
            }
        }
        paths.idle().forEach(environment::warn);
        return design;
    }
}
