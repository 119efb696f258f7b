package org.kneepoint.ui.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.report.EnergyChart;
import org.kneepoint.report.EnergyData;
import org.kneepoint.report.EnergyTables;
import org.kneepoint.report.SystemTables;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.Verdict;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.Runs;
import org.kneepoint.ui.document.TableExport;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** A run's circuits side by side, as a table and over time, with the pinned runs beside them. */
public final class EnergyView extends DocumentView {
    private static final int MOST_VERDICTS = 2;
    private static final int MOST_OUTAGES = 500;

    /** Each takes a column, and thousands of those would stall the window. */
    private static final int MOST_CIRCUITS = 50;

    /** Until the user chooses, a run of years shows those, one of many days where its energy went, and a short one its power. */
    private Optional<EnergyChart> chosenKind = Optional.empty();

    @Override
    protected String emptyText() {
        return "Open a design or an example to see the energy that its circuits deliver.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(parent, document).update();
    }

    @Override
    protected void contentGone() {
        chosenKind = Optional.empty();
    }

    private final class Page {
        private final DesignDocument document;

        private final Composite body;
        private final Label verdict;
        private final Label weather;
        private final Label warnings;
        private final Combo kinds;
        private final Table table;
        private final ChartCanvas chart;
        private List<Object> drawn = List.of();

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            body = new RunFrame(parent, document).body();
            verdict = Widgets.named("Verdict", Widgets.paragraph(Widgets.bar(body, 1), ""));
            Composite bar = Widgets.bar(body, 3);
            weather = Widgets.named("Weather", Widgets.paragraph(bar, ""));
            kinds = Widgets.named(
                    "Show",
                    Widgets.choice(
                            bar,
                            Stream.of(EnergyChart.values())
                                    .map(EnergyChart::label)
                                    .toList(),
                            EnergyChart.POWER.ordinal(),
                            index -> {
                                chosenKind = Optional.of(EnergyChart.values()[index]);
                                update();
                            }));
            ToolBar tools = new ToolBar(bar, SWT.FLAT);
            warnings = Look.as(Look.Role.MUTED, Widgets.paragraph(bar, ""));
            ((GridData) warnings.getLayoutData()).horizontalSpan = 3;
            Composite halves = Widgets.panel(body, 2);
            table = Widgets.named("Energy table", new Table(halves, SWT.SINGLE | SWT.FULL_SELECTION));
            table.setHeaderVisible(true);
            halves.addListener(SWT.Resize, event -> Widgets.fitBeside(table));
            chart = new ChartCanvas(
                    halves, "Energy chart", at -> document.pointAt(kind().isOverTime() ? at : OptionalDouble.empty()));
            chart.addExportButton(tools);
            TableExport.addButton(
                    tools,
                    "Energy",
                    () -> EnergyData.workbook(
                            document.runs().shown().orElseThrow().result()));
            document.listen(parent, EnumSet.of(Change.DESIGN, Change.RUNS), this::update);
        }

        private EnergyChart kind() {
            Optional<RunResult> shown = document.runs().shown().map(Run::result);
            return chosenKind
                    .or(() -> shown.filter(EnergyChart.YEARS::suits).map(run -> EnergyChart.YEARS))
                    .or(() -> shown.filter(EnergyChart.MONTHS::suits).map(run -> EnergyChart.LOSSES))
                    .orElse(EnergyChart.POWER);
        }

        void update() {
            Runs runs = document.runs();

            List<Run> shown = Stream.concat(
                            runs.shown().stream(), runs.all().stream().filter(runs::isPinned))
                    .distinct()
                    .toList();
            List<Object> wanted =
                    List.of(kind(), shown.stream().map(Run::number).toList());
            if (!shown.isEmpty() && !wanted.equals(drawn)) {
                drawn = wanted;
                draw(shown.stream()
                        .map(run ->
                                shown.size() == 1 ? run.result() : run.result().withPrefix(run.number() + ": "))
                        .map(result -> result.withFirst(MOST_CIRCUITS))
                        .toList());
            }
        }

        private void draw(List<RunResult> results) {
            RunResult first = results.get(0);
            List<String> paragraphs = Verdict.paragraphs(first);
            verdict.setText(Messages.literal(
                    String.join("\n", paragraphs.stream().limit(MOST_VERDICTS).toList())));
            verdict.setToolTipText(
                    paragraphs.size() > MOST_VERDICTS ? Messages.literal(String.join("\n\n", paragraphs)) : "");
            Widgets.show(verdict.getParent(), !paragraphs.isEmpty());
            weather.setText(Messages.literal(EnergyTables.weatherLine(first)));
            warnings.setText(Messages.literal(
                    String.join("\n", first.warnings().stream().limit(3).toList())));
            warnings.setToolTipText(Messages.literal(String.join("\n", first.warnings())));
            Widgets.show(warnings, !first.warnings().isEmpty());
            EnergyChart chosen = kind();
            kinds.select(chosen.ordinal());
            fill(
                    switch (chosen) {
                        case DAYS -> EnergyTables.days(first);
                        case MONTHS -> EnergyTables.months(first);
                        case OUTAGES -> SystemTables.outages(first, MOST_OUTAGES);
                        case YEARS -> SystemTables.years(first);
                        default -> EnergyTables.sideBySide(results);
                    });
            chart.show(() -> chosen.of(results));
        }

        private void fill(TextTable text) {
            Widgets.fill(table, text);
            Widgets.fitBeside(table);
            body.layout(true, true);
        }
    }
}
