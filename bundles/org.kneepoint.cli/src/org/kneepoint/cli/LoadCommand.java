package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.kneepoint.api.Settings;
import org.kneepoint.report.LoadSummary;
import org.kneepoint.tables.TableFile;
import org.kneepoint.tables.load.LoadOptions;
import org.kneepoint.tables.load.LoadTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "load",
        description = "Reads a load's or a meter's table, and says what it holds and what was filled or dropped.",
        sortOptions = false,
        footer = {"%nExample:", "  kneepoint load examples/meter.csv"})
final class LoadCommand implements Runnable {
    @Parameters(
            paramLabel = "FILE",
            description = "A table of power, current, energy or a meter's count, also as xlsx or gzipped.")
    Path file = Path.of("");

    @Option(names = "--format", paramLabel = "FORMAT", order = 91, description = "table (the default), json or csv.")
    Output.Format format = Output.Format.TABLE;

    @Spec
    CommandSpec spec = CommandSpec.create();

    private final Environment environment;

    LoadCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Settings options = Settings.of(LoadOptions.ALL, FileOptions.typed(spec, LoadOptions.ALL));
        String name = String.valueOf(file.getFileName());
        LoadSummary summary = new LoadSummary(
                name, FileOptions.reading(() -> LoadTable.read(name, TableFile.read(file), options, Optional.empty())));
        summary.notes().forEach(environment::warn);
        Output.summary(summary.table(), summary.keys(), format, environment.out());
    }
}
