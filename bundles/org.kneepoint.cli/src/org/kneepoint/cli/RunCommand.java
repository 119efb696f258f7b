package org.kneepoint.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.analysis.check.Finding;
import org.kneepoint.analysis.check.StageChecks;
import org.kneepoint.analysis.check.SystemChecks;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.run.SideBySide;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.report.EnergyData;
import org.kneepoint.report.EnergyTables;
import org.kneepoint.report.LogTable;
import org.kneepoint.report.PartTables;
import org.kneepoint.report.SystemTables;
import org.kneepoint.report.TraceFile;
import org.kneepoint.report.Verdict;
import org.kneepoint.report.WaveformFile;
import org.kneepoint.schematic.DesignReport;
import org.kneepoint.sweep.run.FirmwareRuns;
import org.kneepoint.tables.DataFile;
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

    @Mixin
    WeatherOption weather = new WeatherOption();

    @Option(
            names = "--trace",
            paramLabel = "FILE.csv",
            order = 2,
            description = "Writes each circuit's signals over time.")
    Optional<Path> traceFile = Optional.empty();

    @Option(
            names = "--log",
            paramLabel = "FILE.csv",
            order = 2,
            description = "Writes what controllers logged and firmware printed, with the time.")
    Optional<Path> logFile = Optional.empty();

    @Option(
            names = "--waveforms",
            paramLabel = "FILE.csv",
            order = 2,
            description = "Writes the gates, the switch node and each part's current, at switched fidelity.")
    Optional<Path> waveformFile = Optional.empty();

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 3,
            description = "Writes a report to hand over, as one web page or as .pdf.")
    Optional<Path> reportFile = Optional.empty();

    @Option(
            names = "--tables",
            paramLabel = "FILE.xlsx",
            order = 4,
            description = "Writes the totals, months and days as a workbook, or the totals as .csv.")
    Optional<Path> tablesFile = Optional.empty();

    @Option(
            names = "--by-month",
            order = 4,
            description = "Adds each month's totals to a table, or gives CSV a row for each month.")
    boolean byMonth;

    @Option(
            names = "--by-day",
            order = 4,
            description = "Adds each day's totals to a table, or gives CSV a row for each day.")
    boolean byDay;

    @Option(
            names = "--outages",
            order = 4,
            description = "Adds each outage and its cause to a table, or gives CSV a row for each.")
    boolean outages;

    @Option(names = "--force", order = 5, description = "Goes ahead even if it would take hours.")
    boolean force;

    @Mixin
    CommonOptions common = new CommonOptions();

    private final Environment environment;

    RunCommand(Environment environment) {
        this.environment = environment;
    }

    @Override
    public void run() {
        Design design = weather.load(designFile, common.set, environment);
        Plant plant = new Assembly(design, designFile, environment.catalog()).plant();
        List<Path> outputs = Stream.of(traceFile, reportFile, tablesFile, logFile, waveformFile)
                .flatMap(Optional::stream)
                .toList();
        tablesFile.ifPresent(DataFile::isWorkbook);
        Destinations.check(
                outputs,
                Stream.concat(Stream.of(designFile), WeatherPath.files(design, designFile).stream())
                        .toList());
        WeatherPlan plan = WeatherPlan.of(design, designFile, environment.catalog());
        Simulator simulator = new Simulator(plant, plan.load());
        if (waveformFile.isPresent() && plant.settings().fidelity() != Fidelity.SWITCHED) {
            throw new BadInputException("Only a switched run has waveforms. Add --set simulation.fidelity=switched.");
        }
        if (simulator.effort().isTooLong() && !force) {
            throw new BadInputException(simulator.effort().advice() + " To run it as it is, add --force.");
        }
        RunResult run = simulator.run(
                traceFile.isPresent() || waveformFile.isPresent() || reportFile.isPresent(),
                SideBySide.cores(),
                environment.progress(),
                new FirmwareRuns(plant, design, designFile));
        common.set.idleInRun(run.weather()).forEach(environment::warn);
        run.warnings().forEach(environment::warn);
        SystemChecks.of(run).stream()
                .filter(finding -> finding.status() == Finding.Status.FAIL
                        || finding.status() == Finding.Status.WARN
                                && finding.rule().equals(StageChecks.SETTLING))
                .forEach(finding -> environment.warn(finding.describe()));
        traceFile.ifPresent(file -> TraceFile.save(run, file));
        waveformFile.ifPresent(file -> WaveformFile.save(run, file));
        logFile.ifPresent(file -> LogTable.save(run, file));
        reportFile.ifPresent(file ->
                new DesignReport(design, designFile, environment.catalog(), run).save(file, environment.progress()));
        tablesFile.ifPresent(file -> DataFile.save(EnergyData.workbook(run), file));
        switch (common.format) {
            case TABLE -> printTables(run, environment.out());
            case JSON -> Output.json(json(run), environment.out());
            case CSV -> Output.csv(SystemTables.OUTAGE_KEYS, rows(run), environment.out());
        }
    }

    private List<Map<String, Object>> rows(RunResult run) {
        if (outages) {
            return EnergyData.outages(run);
        }
        return byDay ? EnergyData.days(run) : byMonth ? EnergyData.months(run) : EnergyData.circuits(run);
    }

    private void printTables(RunResult run, PrintWriter out) {
        out.print(EnergyTables.weatherLine(run) + "\n\n");
        Verdict.paragraphs(run).forEach(paragraph -> out.print(Output.wrapped(paragraph) + "\n"));
        out.print(EnergyTables.circuits(run).plainText());
        if (run.circuits().get(0).fidelity() != Fidelity.IDEAL) {
            out.print("\n" + EnergyTables.losses(run).plainText());
        }
        if (PartTables.hasParts(run.circuits())) {
            out.print("\n" + PartTables.of(run).plainText());
        }
        if (EnergyTables.hasService(run.circuits())) {
            out.print("\n" + EnergyTables.service(run).plainText());
        }
        if (run.circuits().get(0).fidelity().isDynamic()) {
            out.print("\n" + EnergyTables.endings(run).plainText());
        }
        if (run.circuits().get(0).days().size() > 1) {
            out.print("\n" + EnergyTables.bestAndWorstDays(run).plainText());
        }
        if (!run.circuits().get(0).years().isEmpty()) {
            out.print("\n" + SystemTables.years(run).plainText());
        }
        if (outages) {
            out.print("\n" + SystemTables.outages(run, Integer.MAX_VALUE).plainText());
        }
        if (byMonth) {
            out.print("\n" + EnergyTables.months(run).plainText());
        }
        if (byDay) {
            out.print("\n" + EnergyTables.days(run).plainText());
        }
    }

    private static Map<String, Object> json(RunResult run) {
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("circuits", run.circuits().stream().map(EnergyData::keys).toList());
        result.put("compute_seconds", run.computeSeconds());
        return result;
    }
}
