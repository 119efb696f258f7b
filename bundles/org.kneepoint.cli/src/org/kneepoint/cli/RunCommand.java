package org.kneepoint.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.Progress;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.report.EnergyTables;
import org.kneepoint.report.HtmlReport;
import org.kneepoint.report.TraceFile;
import org.kneepoint.simulation.plant.Assembly;
import org.kneepoint.simulation.plant.Plant;
import org.kneepoint.simulation.plant.WeatherPlan;
import org.kneepoint.simulation.run.CircuitResult;
import org.kneepoint.simulation.run.IdealRun;
import org.kneepoint.simulation.run.RunResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs a design's circuits through its weather and compares their energy.",
        sortOptions = false,
        footer = {
            "%nExample:",
            "  kneepoint run examples/msx60-battery.kpd --set '*.battery.voltage=12.6' --format json"
        })
final class RunCommand implements Runnable {
    @Parameters(paramLabel = "DESIGN", description = "A .kpd file.")
    Path designFile = Path.of("");

    @Option(
            names = "--weather",
            paramLabel = "FILE",
            order = 1,
            description = "Uses this weather in place of the design's.")
    Optional<Path> weatherFile = Optional.empty();

    @Option(names = "--trace", paramLabel = "FILE.csv", order = 2, description = "Writes every step of every circuit.")
    Optional<Path> traceFile = Optional.empty();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 3,
            description = "Writes the tables and charts as one page.")
    Optional<Path> reportFile = Optional.empty();

    @Option(
            names = "--by-day",
            order = 4,
            description = "Adds each day's totals to a table, or gives CSV a row for each day.")
    boolean byDay;

    @Mixin
    CommonOptions common = new CommonOptions();

    private final Environment environment;

    RunCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Design design = common.load(designFile, environment);
        weatherFile.ifPresent(file -> design.getWeather().setFile(file.toString()));
        Plant plant = new Assembly(design, environment.catalog()).plant();
        Optional<Path> weather =
                weatherFile.or(() -> WeatherPath.resolve(design.getWeather().getFile(), designFile));
        List<Path> outputs =
                Stream.concat(traceFile.stream(), reportFile.stream()).toList();
        Destinations.check(
                outputs, Stream.concat(Stream.of(designFile), weather.stream()).toList());

        WeatherPlan plan = weather.map(file -> WeatherPlan.ofFile(file, environment.catalog()))
                .orElseGet(() -> WeatherPlan.of(design.getWeather(), designFile, environment.catalog()));
        RunResult run = IdealRun.run(plant, plan.load(), !outputs.isEmpty(), Progress.IGNORED);
        run.warnings().forEach(environment::warn);
        if (weather.isPresent() && common.changes.stream().anyMatch(change -> change.matches("weather\\.[^.=]*=.*"))) {
            environment.warn("The weather comes from a file, so --set weather has no effect.");
        }
        traceFile.ifPresent(file -> TraceFile.save(run, file));
        reportFile.ifPresent(file -> HtmlReport.save(run, file));
        switch (common.format) {
            case TABLE -> printTables(run, environment.out());
            case JSON -> Output.json(json(run), environment.out());
            case CSV -> Output.csv(rows(run), environment.out());
        }
    }

    private void printTables(RunResult run, PrintWriter out) {
        out.print(EnergyTables.weatherLine(run) + "\n\n"
                + EnergyTables.circuits(run).plainText());
        if (run.circuits().get(0).days().size() > 1) {
            out.print("\n" + EnergyTables.bestAndWorstDays(run).plainText());
        }
        if (byDay) {
            out.print("\n" + EnergyTables.days(run).plainText());
        }
    }

    private static Map<String, Object> json(RunResult run) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("circuits", run.circuits().stream().map(ResultKeys::of).toList());
        result.put("compute_seconds", run.computeSeconds());
        return result;
    }

    private List<Map<String, Object>> rows(RunResult run) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (CircuitResult circuit : run.circuits()) {
            if (byDay) {
                circuit.days().forEach(day -> rows.add(ResultKeys.of(circuit, day)));
            } else {
                rows.add(ResultKeys.of(circuit));
            }
        }
        return rows;
    }
}
