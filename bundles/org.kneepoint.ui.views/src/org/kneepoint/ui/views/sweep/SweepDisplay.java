package org.kneepoint.ui.views.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.BadInputException;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.EventParameters;
import org.kneepoint.model.parts.Measure;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.sweep.SweepChart;
import org.kneepoint.report.sweep.SweepSummary;
import org.kneepoint.sweep.plan.CaseEdits;
import org.kneepoint.sweep.plan.Goal;
import org.kneepoint.sweep.store.SweepResults;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.TableExport;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Views;
import org.kneepoint.ui.widgets.Widgets;

/** A study's results as a table and a chart, which share one selected case. */
final class SweepDisplay {
    private final DesignDocument document;
    private final Composite body;
    private final SweepTable table;
    private final Combo kinds;
    private final Combo measures;
    private final Combo across;
    private final ChartCanvas chart;
    private final Label problem;
    private final Label summary;
    private final List<Button> caseButtons;
    private Optional<SweepResults> shown = Optional.empty();
    private int edition;

    SweepDisplay(Composite parent, DesignDocument document) {
        this.document = document;
        body = Widgets.panel(parent, 1);
        SashForm halves = Widgets.halves(body);
        table = new SweepTable(halves, this::selectionChanged, this::openTraces);
        Composite right = Widgets.panel(halves, 1);
        halves.setWeights(36, 64);
        Composite bar = Widgets.bar(right, 4);
        kinds = Widgets.named(
                "Chart",
                Widgets.choice(
                        bar,
                        Stream.of(SweepChart.values()).map(SweepChart::label).toList(),
                        0,
                        index -> draw("")));
        measures = keyChoice(bar, "Charted", () -> {
            draw("");
            summarise(OptionalInt.empty());
        });
        across = keyChoice(bar, "Across", this::drawAsChosen);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        problem = Widgets.note(right, "");
        chart = new ChartCanvas(right, "Sweep chart", cursor -> {});
        chart.addExportButton(tools);
        TableExport.addButton(tools, "Cases", () -> List.of(shown.orElseThrow().table()));
        Composite foot = Widgets.bar(body, 3);
        caseButtons = List.of(
                Widgets.button(foot, "Show Traces", this::openTraces),
                Widgets.button(foot, "Apply to Design", this::apply));
        summary = Widgets.named("Sweep summary", Widgets.paragraph(foot, ""));
        body.addDisposeListener(event -> shown.ifPresent(SweepResults::close));
        Widgets.show(body, false);
    }

    private static Combo keyChoice(Composite bar, String name, Runnable listener) {
        Combo combo = Widgets.named(name, Widgets.choice(bar, List.of(), -1, index -> listener.run()));
        combo.setToolTipText(name);
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    boolean isEmpty() {
        return shown.isEmpty();
    }

    void clear() {
        edition++;
        table.clear();
        shown.ifPresent(SweepResults::close);
        shown = Optional.empty();
        Widgets.show(body, false);
    }

    /** Takes results, and closes them when others come. The user's choices stay while the study's shape does. */
    void show(SweepResults results) {
        boolean alike = shown.filter(old -> old.header().equals(results.header())
                        && old.rowCount() == results.rowCount()
                        && old.plan().goal().equals(results.plan().goal()))
                .isPresent();
        String measure = alike ? chosen(measures) : SweepChart.firstMeasure(results);
        OptionalInt row = alike ? table.selected() : OptionalInt.empty();
        table.show(results, alike);
        shown.ifPresent(SweepResults::close);
        shown = Optional.of(results);
        Widgets.show(body, true);
        offer(measures, results.numericKeys(), measure);
        if (!alike) {
            kinds.select(SweepChart.suiting(results.plan()).ordinal());
        }
        draw(alike ? chosen(across) : "");
        summarise(row);
        selectionChanged();
    }

    /** Names the best case by the measure that is charted, and selects it unless another row is given. */
    private void summarise(OptionalInt row) {
        SweepResults results = shown.orElseThrow();
        String measure = chosen(measures);
        Goal goal = SweepChart.goalShown(results, measure);
        Widgets.inBackground(
                body,
                () -> Map.entry(
                        SweepSummary.inWords(SweepSummary.headline(results, goal), results), results.best(goal)),
                found -> {
                    if (shown.equals(Optional.of(results)) && measure.equals(chosen(measures))) {
                        summary.setText(Messages.literal(found.getKey()));
                        body.layout(true, true);
                        (row.isPresent() ? row : found.getValue()).ifPresent(table::select);
                    }
                },
                closed -> {});
    }

    private static String chosen(Combo combo) {
        return combo.getSelectionIndex() < 0 ? "" : ((String[]) combo.getData())[combo.getSelectionIndex()];
    }

    private void offer(Combo combo, List<String> keys, String wanted) {
        combo.setData(keys.toArray(String[]::new));
        combo.setItems(keys.stream()
                .map(key -> SweepSummary.inWords(Measure.of(key).label(), shown.orElseThrow()))
                .toArray(String[]::new));
        combo.select(Math.max(0, keys.indexOf(wanted)));
        combo.setEnabled(!keys.isEmpty());
    }

    private void draw(String wantedAcross) {
        shown.ifPresent(results -> offer(
                across,
                SweepChart.values()[kinds.getSelectionIndex()].acrossKeys(results, chosen(measures)),
                wantedAcross));
        drawAsChosen();
    }

    private void drawAsChosen() {
        SweepChart kind = SweepChart.values()[kinds.getSelectionIndex()];
        String measure = chosen(measures);
        String key = chosen(across);
        int asked = ++edition;
        shown.ifPresent(results -> Widgets.inBackground(
                body,
                () -> kind.draw(results, measure, key),
                drawn -> {
                    if (asked == edition) {
                        showChart("");
                        chart.show(() -> drawn.inWords(results));
                        chart.whenClicked((pane, x, y, wide, tall) ->
                                drawn.picker().at(pane, x, y, wide, tall).ifPresent(table::select));
                    }
                },
                refused -> {
                    if (asked == edition) {
                        showChart(refused.getMessage());
                    }
                }));
    }

    private void showChart(String reasonNot) {
        problem.setText(Messages.literal(reasonNot));
        Widgets.show(problem, !reasonNot.isEmpty());
        Widgets.show(chart.control(), reasonNot.isEmpty());
    }

    private void selectionChanged() {
        caseButtons.forEach(button -> button.setEnabled(table.selected().isPresent()));
    }

    /** Hands over the selected case's values and the design of that case, or says why there is none. */
    private void withCase(BiConsumer<Integer, Design> work) {
        shown.ifPresent(results -> table.selected().ifPresent(row -> {
            Design variant = EcoreUtil.copy(document.design());
            try {
                results.plan().edits().apply(variant, results.values(row));
                work.accept(row, variant);
            } catch (BadInputException refused) {
                Messages.error("This case does not fit the design", refused.getMessage());
            }
        }));
    }

    private void openTraces() {
        withCase((row, variant) -> {
            SweepResults results = shown.orElseThrow();
            String name = results.name(row);
            variant.getCircuits().removeIf(circuit -> !circuit.getName().equals(name));
            variant.getEvents()
                    .removeIf(
                            event -> !List.of("", name).contains(EventParameters.CIRCUIT.textIn(Parts.values(event))));
            document.runs().startVariant("the case " + results.describe(row), variant);
            Views.show(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                    DesignPerspective.SCOPE,
                    IWorkbenchPage.VIEW_VISIBLE);
        });
    }

    private void apply() {
        withCase((row, tried) -> {
            SweepResults results = shown.orElseThrow();
            Map<String, String> values = results.varied(row);
            CaseEdits all = results.plan().edits();
            CaseEdits edits = new CaseEdits(List.copyOf(values.keySet()), all.panels(), all.declarations());
            document.history()
                    .edit(
                            "Apply " + results.describe(row),
                            () -> edits.apply(document.design(), List.copyOf(values.values())));
        });
    }
}
