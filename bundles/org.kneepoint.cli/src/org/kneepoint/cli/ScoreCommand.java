package org.kneepoint.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.analysis.score.Scorer;
import org.kneepoint.analysis.score.TrackerScore;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.Entrant;
import org.kneepoint.assembly.ScoredPanel;
import org.kneepoint.engine.plant.TrackerChoice;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.TrackerParameters;
import org.kneepoint.report.ScoreTables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "score",
        description =
                "Scores trackers on a design's first panel: in steady light, on ramps after EN 50530, and under shade.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  kneepoint score examples/msx60-battery.kpd --tracker kneepoint --tracker global-scan:points=9"
        })
final class ScoreCommand implements Runnable {

    @Parameters(paramLabel = "DESIGN", description = "A .kpd file.")
    Path designFile = Path.of("");

    @Option(
            names = "--tracker",
            paramLabel = "ID[:name=value,...]",
            order = 1,
            description = "May be repeated. By default every installed one.")
    List<String> trackers = new ArrayList<>();

    @Option(
            names = "--sensors",
            paramLabel = "KIND",
            order = 2,
            description = "ideal (the default), or noisy: 12 bits with 1 LSB of noise.")
    String sensors = "";

    @Option(names = "--period", paramLabel = "SECONDS", order = 3, description = "Between two steps. 0.1 by default.")
    String period = "";

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 4,
            description = "Of the shade and the noise. By default the design's.")
    Optional<Long> seed = Optional.empty();

    @Option(
            names = "--rows",
            order = 5,
            description = "Adds every row of every test to a table, or gives CSV a row for each.")
    boolean rows;

    @Option(names = "--force", order = 6, description = "Goes ahead even if it would take hours.")
    boolean force;

    @Mixin
    CommonOptions common = new CommonOptions();

    private final Environment environment;

    ScoreCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Design design = common.load(designFile, environment);
        Assembly assembly = new Assembly(design, environment.catalog());
        Scorer scorer = new Scorer(
                ScoredPanel.first(design, assembly),
                assembly.settings(),
                seed.orElse(assembly.settings().seed()));
        List<TrackerChoice> entrants = entrants().stream().map(Entrant::choice).toList();
        if (!force) {
            scorer.refuseHours(entrants, "Lengthen it, or add --force.");
        }
        // A plug-in that fails must not hide the scores of the others, unless it was asked for by name.
        List<TrackerScore> scores = scorer.scoreAll(entrants, environment.progress(), failed -> {
            if (!trackers.isEmpty()) {
                throw failed;
            }
            environment.warn(failed.getMessage());
        });
        if (scores.isEmpty()) {
            throw new BadInputException("No tracker could be scored.");
        }
        switch (common.format) {
            case TABLE ->
                environment
                        .out()
                        .print(ScoreTables.summary(scores).plainText()
                                + (rows ? "\n" + ScoreTables.rows(scores).plainText() : ""));
            case JSON ->
                Output.json(
                        Map.of(
                                "trackers",
                                scores.stream().map(ScoreTables::keys).toList()),
                        environment.out());
            case CSV ->
                Output.csv(
                        scores.stream()
                                .flatMap(score ->
                                        rows ? ScoreTables.rowKeys(score).stream() : Stream.of(ScoreTables.keys(score)))
                                .toList(),
                        environment.out());
        }
    }

    private List<Entrant> entrants() {
        Map<String, String> defaults =
                Map.of(TrackerParameters.SENSORS.id(), sensors, TrackerParameters.PERIOD.id(), period);
        Settings.of(TrackerParameters.ALL, defaults);
        List<Entrant> entrants = new ArrayList<>(trackers.isEmpty() ? Entrant.all(environment.catalog()) : List.of());
        for (String text : trackers) {
            try {
                entrants.add(Entrant.parse(text, environment.catalog()));
            } catch (BadInputException refused) {
                throw new BadInputException("--tracker " + text + ": " + refused.getMessage(), refused);
            }
        }
        entrants.replaceAll(entrant -> entrant.withDefaults(defaults));
        entrants.forEach(entrant -> entrant.idle().forEach(environment::warn));
        return entrants;
    }
}
