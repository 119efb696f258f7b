package org.kneepoint.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.sweep.plan.CaseEdits;
import picocli.CommandLine.Option;

/** The option that changes a design for one command. */
final class SetOption {
    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            order = 90,
            description =
                    "Changes a value for this command only. May be repeated. 'kneepoint settings' lists the paths.")
    List<String> changes = new ArrayList<>();

    private Optional<SettingPaths> applied = Optional.empty();

    /** Makes the changes, and returns the same design. */
    Design apply(Design design, Environment environment) {
        SettingPaths paths = new SettingPaths(design, new Declarations(environment.catalog()));
        for (String change : changes) {
            int equals = change.indexOf('=');
            if (equals < 0) {
                throw new BadInputException(
                        "--set " + change + ": write it as PATH=VALUE, such as '*.battery.voltage=12.6'.");
            }
            try {
                String path = change.substring(0, equals).strip();
                if (CaseEdits.isLibrary(path)) {
                    CaseEdits.swapPanels(
                            design,
                            path,
                            change.substring(equals + 1).strip(),
                            new Declarations(environment.catalog()));
                } else {
                    paths.set(path, change.substring(equals + 1));
                }
            } catch (BadInputException refused) {
                throw new BadInputException("--set " + change + ": " + refused.getMessage(), refused);
            }
        }
        paths.finish();
        paths.idle().forEach(environment::warn);
        applied = Optional.of(paths);
        return design;
    }

    /** Returns the warnings that hold only if the changed design is run, in some weather. */
    List<String> idleInRun(Weather weather) {
        return applied.stream()
                .flatMap(paths -> Stream.concat(paths.idleInRun().stream(), paths.idleIn(weather).stream()))
                .toList();
    }
}
