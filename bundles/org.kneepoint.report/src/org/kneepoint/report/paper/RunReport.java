package org.kneepoint.report.paper;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kneepoint.analysis.check.Finding;
import org.kneepoint.analysis.check.SystemChecks;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.report.EnergyChart;
import org.kneepoint.report.EnergyData;
import org.kneepoint.report.EnergyTables;
import org.kneepoint.report.ScopeChannel;
import org.kneepoint.report.ScopeChart;
import org.kneepoint.report.ServiceChart;
import org.kneepoint.report.SystemTables;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.Verdict;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.ChartFile;
import org.kneepoint.report.chart.Drawing;
import org.kneepoint.report.paper.Pages.Tone;
import org.kneepoint.report.sweep.SizingChart;

/** What a run's report says: the verdict and the checks first, then the system, the months and the sizes, with the inputs last. */
public final class RunReport {
    static final String SCHEMATIC = "schematic";

    /** Beyond this many days, traces are a blur and a table of days runs over pages. */
    private static final int FEW_DAYS = 31;

    private static final int MOST_OUTAGES = 12;

    /** Charts are laid out this wide, so that their text is still 7 points high on a page. */
    private static final int CHART_WIDTH = 760;

    /** What a run was made from, and the other sizes of it that were tried. */
    public record Source(
            String notes, Drawing schematic, TextTable parts, TextTable inputs, Optional<SizingChart> sizing) {}

    private final RunResult run;
    private final Source source;
    private final Pages pages;
    private final CircuitResult first;

    private RunReport(RunResult run, Source source, Pages pages) {
        this.run = run;
        this.source = source;
        this.pages = pages;
        first = run.circuits().get(0);
    }

    /** Writes the report of a run that kept its traces: as PDF if the file's name ends so, and otherwise as HTML. */
    public static void save(RunResult run, Source source, Path file) {
        Pages pages = file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf") ? new PdfPages() : new HtmlPages();
        RunReport report = new RunReport(run, source, pages);
        report.verdict();
        report.system();
        report.months();
        report.sizes();
        report.service();
        report.energy();
        pages.heading("Inputs");
        pages.table(source.inputs(), true);
        pages.save(file);
    }

    private void verdict() {
        pages.title(run.designName().isBlank() ? "Energy report" : run.designName());
        pages.paragraph(
                Tone.MUTED,
                EnergyTables.weatherLine(run) + ", at " + first.fidelity().id() + " fidelity");
        List<String> verdicts = Verdict.paragraphs(run);
        verdicts.forEach(paragraph -> pages.paragraph(Tone.VERDICT, paragraph));
        if (verdicts.isEmpty()) {
            pages.paragraph(
                    Tone.VERDICT,
                    run.circuits().stream()
                            .map(each -> "\"" + each.name() + "\" delivers "
                                    + Verdict.energy(each.totals().deliveredWh()) + ".")
                            .collect(Collectors.joining(" ")));
        }
        List<Finding> findings = SystemChecks.of(run);
        findings.stream()
                .filter(finding -> finding.status() == Finding.Status.FAIL)
                .forEach(finding -> pages.paragraph(Tone.FAILURE, finding.describe()));
        run.warnings().forEach(warning -> pages.paragraph(Tone.WARNING, warning));
        if (!findings.isEmpty()) {
            pages.heading("Checks");
            pages.table(CustomerTables.checks(findings), true);
        }
    }

    private void system() {
        pages.heading("The system");
        if (!source.notes().isBlank()) {
            pages.paragraph(Tone.PLAIN, source.notes());
        }
        pages.table(source.parts(), true);
        pages.drawing(source.schematic(), SCHEMATIC);
    }

    private void months() {
        int days = first.days().size();
        if (days < 2) {
            return;
        }
        pages.heading(days > FEW_DAYS ? "Months" : "Days");
        if (run.circuits().size() == 1 && days > FEW_DAYS && first.months().size() <= 13 && Verdict.applies(first)) {
            // What such a system delivers is what its loads take, the same in every month.
            chart(ServiceChart.of(first), "service");
        } else {
            chart(EnergyChart.MONTHS);
        }
        if (days <= FEW_DAYS) {
            pages.table(EnergyTables.days(run), false);
        } else {
            run.circuits()
                    .forEach(circuit -> pages.table(
                            CustomerTables.months(circuit, run.circuits().size() > 1), false));
        }
    }

    private void sizes() {
        source.sizing().ifPresent(sizing -> {
            pages.heading("Other sizes");
            pages.paragraph(Tone.PLAIN, sizing.summary());
            sizing.chart().ifPresent(chart -> chart(chart, "sizing"));
        });
    }

    private void service() {
        if (!first.years().isEmpty()) {
            pages.heading("Years");
            pages.table(SystemTables.years(run), false);
            chart(EnergyChart.YEARS);
        }
        TextTable outages = SystemTables.outages(run, MOST_OUTAGES);
        if (outages.rowCount() > 0) {
            pages.heading(outages.rowCount() < EnergyData.outages(run).size() ? "The largest outages" : "Outages");
            pages.table(outages, false);
        }
    }

    private void energy() {
        pages.heading("Energy");
        pages.table(EnergyTables.sideBySide(List.of(run)), false);
        boolean brief = first.days().size() <= FEW_DAYS;
        Stream.of(EnergyChart.values())
                .filter(kind ->
                        kind != EnergyChart.MONTHS && kind != EnergyChart.YEARS && (brief || !kind.isOfTraces()))
                .forEach(this::chart);
        if (first.fidelity() != Fidelity.IDEAL && brief) {
            chart(new ScopeChart(run).traces(ScopeChannel.usualOf(run)), "scope");
        }
    }

    private void chart(EnergyChart kind) {
        if (kind.suits(run)) {
            chart(kind.of(List.of(run)), kind.name());
        }
    }

    private void chart(Chart chart, String key) {
        pages.drawing(ChartFile.drawing(chart, chart.home(), CHART_WIDTH), key);
    }
}
