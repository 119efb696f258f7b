package org.kneepoint.cli;

import java.util.List;
import java.util.Objects;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.assembly.offgrid.Questions;
import org.kneepoint.extraction.battery.LogOptions;
import org.kneepoint.extraction.converter.LossTable;
import org.kneepoint.extraction.library.ModuleList;
import org.kneepoint.tables.load.LoadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Makes a command from its name, and loads no other. */
final class Commands {
    /** In the order of the help. */
    static final List<String> NAMES = List.of(
            "new",
            "run",
            "score",
            "sweep",
            "check",
            "qualify",
            "converter",
            "loop",
            "curve",
            "weather",
            "load",
            "solve",
            "fit",
            "replay",
            "library",
            "parts",
            "diagram",
            "spice",
            "plugins",
            "settings",
            "reference");

    private Commands() {}

    static Object named(String name, Environment environment) {
        return switch (name) {
            case "new" -> new NewCommand(environment);
            case "run" -> new RunCommand(environment);
            case "score" -> new ScoreCommand(environment);
            case "sweep" -> new SweepCommand(environment);
            case "check" -> new CheckCommand(environment);
            case "qualify" -> new QualifyCommand(environment);
            case "converter" -> new ConverterCommand(environment);
            case "loop" -> new LoopCommand(environment);
            case "curve" -> new CurveCommand(environment);
            case "weather" -> new WeatherCommand(environment);
            case "load" -> new LoadCommand(environment);
            case "solve" -> new SolveCommand(environment);
            case "fit" ->
                new CommandLine(new FitCommand(environment))
                        .addSubcommand(new FitBatteryCommand(environment))
                        .addSubcommand(new FitConverterCommand(environment));
            case "replay" -> new ReplayCommand(environment);
            case "library" -> new LibraryCommand(environment);
            case "parts" -> new PartsCommand(environment);
            case "diagram" -> new DiagramCommand(environment);
            case "spice" -> new SpiceCommand(environment);
            case "plugins" -> new PluginsCommand(environment);
            case "settings" -> new SettingsCommand(environment);
            case "reference" -> new ReferenceCommand(environment);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Adds the options of the files that a command reads. That loads their readers, which a list of commands does without. */
    static void addFileOptions(CommandLine command, Environment environment) {
        CommandSpec own = command.getCommandSpec();
        switch (own.name()) {
            case "weather" ->
                FileOptions.add(own, command.<WeatherCommand>getCommand().parameters());
            case "new" -> FileOptions.add(own, Questions.all());
            case "load" -> FileOptions.add(own, LoadOptions.ALL);
            case "replay" -> FileOptions.add(own, LogOptions.ALL);
            case "fit" -> {
                FileOptions.add(spec(command, "curve"), FitOptions.fileOptions(environment, Extractor.Input.CURVE));
                FileOptions.add(spec(command, "matrix"), FitOptions.fileOptions(environment, Extractor.Input.MATRIX));
                FileOptions.add(spec(command, "battery"), LogOptions.ALL);
                FileOptions.add(spec(command, "converter"), LossTable.OPTIONS);
                FileOptions.add(spec(command, "library"), ModuleList.OPTIONS);
            }
            default -> {}
        }
    }

    private static CommandSpec spec(CommandLine parent, String name) {
        return Objects.requireNonNull(parent.getSubcommands().get(name)).getCommandSpec();
    }
}
