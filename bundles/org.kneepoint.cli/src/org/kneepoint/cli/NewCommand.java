package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.assembly.offgrid.Appliance;
import org.kneepoint.assembly.offgrid.OffGridSystem;
import org.kneepoint.assembly.offgrid.Place;
import org.kneepoint.assembly.offgrid.Questions;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.report.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        description = "Makes a wired off-grid design from a place, appliances and a few sizes, and runs it.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  kneepoint new off-grid --latitude 48 --appliance fridge --appliance kettle,power=1300 --save hut.kpd"
        })
final class NewCommand implements Runnable {
    @Parameters(paramLabel = "KIND", description = "off-grid, which is the only kind.")
    String kind = "";

    @Option(names = "--save", paramLabel = "FILE.kpd", order = 1, description = "Where the design is written.")
    Optional<Path> saveFile = Optional.empty();

    @Option(
            names = "--appliance",
            paramLabel = "NAME[,KEY=VALUE...]",
            order = 2,
            description = "One from the list, or your own with its power. The keys are name, power, count, supply"
                    + " (dc or ac), schedule, share and surge. May be repeated.")
    List<String> appliances = new ArrayList<>();

    @Option(names = "--list-appliances", order = 3, description = "Lists the typical appliances instead.")
    boolean list;

    @Spec
    @Nullable
    CommandSpec spec;

    private final Environment environment;

    NewCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        if (!kind.equals("off-grid")) {
            throw new BadInputException("\"" + kind + "\" is no kind of design. Write 'kneepoint new off-grid'.");
        }
        if (list) {
            environment.out().print(typicalAppliances().plainText());
            return;
        }
        Path file = saveFile.orElseThrow(() -> new BadInputException("Name the design's file, with --save FILE.kpd."));
        OffGridSystem system = answers(Objects.requireNonNull(spec));
        Design design = naming(() -> system.design(file));
        Destinations.check(List.of(file), WeatherPath.files(design, file));
        DesignFile.save(design, file);
        for (Questions.Step step : Questions.Step.values()) {
            environment.out().print(Output.wrapped(String.join(" ", system.explain(step))) + "\n");
        }
        RunCommand run = new RunCommand(environment);
        run.designFile = file;
        run.run();
    }

    private OffGridSystem answers(CommandSpec given) {
        Map<String, String> typed = FileOptions.typed(given, Questions.all());
        // A label's figures or a product's name say where the panel comes from.
        if (typed.containsKey(Questions.PANEL_NAME.id())) {
            typed.putIfAbsent(Questions.PANEL.id(), "library");
        } else if (Stream.of(Questions.VOC, Questions.VMP, Questions.ISC, Questions.IMP)
                .anyMatch(figure -> typed.containsKey(figure.id()))) {
            typed.putIfAbsent(Questions.PANEL.id(), "label");
        }
        List<Appliance> chosen = appliances.stream().map(NewCommand::appliance).toList();
        for (Parameter question : Questions.all()) {
            String reason = Questions.whyIdle(question, typed, chosen);
            if (typed.containsKey(question.id()) && !reason.isEmpty()) {
                environment.warn(FileOptions.nameOf(question.id()) + " has no effect. " + reason);
            }
        }
        return new OffGridSystem(
                typed,
                naming(() -> new Place(typed, environment.catalog())),
                chosen,
                typed.containsKey(Questions.PANEL_NAME.id())
                        ? PanelLibrary.ofUser().read().panels()
                        : List.of(),
                environment.catalog());
    }

    /** An error about a question begins with its option. */
    private static <T> T naming(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException refused) {
            throw refused.parameterId()
                    .filter(id -> Questions.all().stream()
                            .anyMatch(question -> question.id().equals(id)))
                    .map(id -> new BadInputException(FileOptions.nameOf(id) + ": " + refused.getMessage(), refused))
                    .orElse(refused);
        }
    }

    /** Only a comma before a key parts two values, since a schedule may hold commas of its own. */
    private static Appliance appliance(String text) {
        String[] parts = text.split(",\\s*(?=[a-z_]+\\s*=)");
        Appliance appliance = Appliance.named(parts[0]);
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("\\s*=", 2);
            Parameter key = Appliance.PARAMETERS.stream()
                    .filter(each -> each.id().equals(pair[0]))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("--appliance " + text + ": \"" + pair[0]
                            + "\" is not one of "
                            + Appliance.PARAMETERS.stream().map(Parameter::id).collect(Collectors.joining(", "))
                            + "."));
            appliance = appliance.with(key, pair[1]);
        }
        if (appliance.text(Appliance.POWER).isBlank()) {
            throw new BadInputException("--appliance " + text
                    + ": that is not among --list-appliances, so give its watts, as in 'pump,power=60'.");
        }
        return appliance;
    }

    private static TextTable typicalAppliances() {
        TextTable.Builder<Appliance> table = new TextTable.Builder<>(Appliance.typical());
        Appliance.PARAMETERS.stream()
                .filter(key -> key != Appliance.COUNT)
                .forEach(key -> table.text(key.id(), appliance -> appliance.text(key)));
        return table.number("Wh a day", "%.0f", Appliance::dailyWh).build();
    }
}
