package org.kneepoint.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.panel.ThermalModel;
import org.kneepoint.api.weather.SkyModel;
import org.kneepoint.api.weather.WeatherGenerator;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.EventParameters;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.SiteParameters;
import org.kneepoint.model.parts.StudyParameters;
import org.kneepoint.model.parts.WeatherParameters;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "reference",
        description = "Prints every installed type and its parameters, as Markdown.",
        footer = {"%nExample:", "  kneepoint reference > docs/parameters.md"})
final class ReferenceCommand implements Runnable {
    @Option(names = "--commands", description = "Prints every command's options instead.")
    boolean commands;

    private final Environment environment;
    private final Catalog catalog;
    private final PrintWriter out;

    ReferenceCommand(Environment environment) {
        this.environment = environment;
        catalog = environment.catalog();
        out = environment.out();
    }

    @Override
    public void run() {
        if (commands) {
            out.print("# Options\n\n`kneepoint reference --commands` writes this page from each command's `--help`.\n");
            Kneepoint.commandLine(environment, Kneepoint.EVERY_COMMAND)
                    .getSubcommands()
                    .values()
                    .forEach(this::usage);
            return;
        }
        out.print("# Parameters\n\n`kneepoint reference` writes this page from the declarations in the code.\n");
        section("Site", "", SiteParameters.all(catalog));
        choices("sky", SkyModel.class);
        section("Simulation", "", BuiltInParameters.simulation(catalog));
        section("Every weather", "", WeatherParameters.ALL);
        section("Weather from a file", "", WeatherParameters.ofFiles(catalog));
        catalog.all(WeatherGenerator.class).forEach(type -> type("Weather", type));
        section("Event", "", EventParameters.ALL);
        section("Study", "", StudyParameters.ALL);
        for (Kind kind : Kind.values()) {
            if (!kind.sharedParameters(catalog).isEmpty()) {
                section("Every " + kind.noun(), "", kind.sharedParameters(catalog));
            }
            if (kind == Kind.PANEL) {
                choices("thermal", ThermalModel.class);
            }
            kind.types(catalog).forEach(type -> type(kind.label(), type));
        }
        catalog.all(Extractor.class)
                .forEach(type -> type("Method of `fit " + type.input().name().toLowerCase(Locale.ROOT) + "`:", type));
    }

    private void usage(CommandLine command) {
        out.print("\n## " + command.getCommandSpec().qualifiedName() + "\n\n");
        command.getUsageMessage(CommandLine.Help.Ansi.OFF)
                .lines()
                .forEach(line -> out.print(("    " + line).stripTrailing() + "\n"));
        command.getSubcommands().values().forEach(this::usage);
    }

    private void choices(String parameter, Class<? extends Contribution> contract) {
        out.print("\n| `" + parameter + "` | Meaning |\n|---|---|\n");
        for (Contribution each : catalog.all(contract)) {
            out.print("| `" + each.id() + "` | " + each.description() + " |\n");
        }
    }

    private void type(String kind, Contribution type) {
        section(kind + " `" + type.id() + "`", type.description() + "\n\n", type.parameters());
    }

    private void section(String title, String introduction, List<Parameter> parameters) {
        out.print("\n## " + title + "\n\n" + introduction
                + "| Parameter | Values | Default | Meaning |\n|---|---|---|---|\n");
        for (Parameter parameter : parameters) {
            String values = parameter.describeValues();
            if (!values.contains(parameter.unit())) {
                values += ", in " + parameter.unit();
            }
            String fallback = parameter.defaultValue().orElse(parameter.isRequired() ? "required" : "none");
            String condition = parameter
                    .describeCondition()
                    .map(words -> " Only when " + words + ".")
                    .orElse("");
            out.print("| `%s` | %s | %s | %s. %s%s |\n"
                    .formatted(
                            parameter.id(),
                            values.isEmpty() ? "text" : values,
                            fallback,
                            parameter.label(),
                            parameter.help(),
                            condition));
        }
    }
}
