package org.kneepoint.ui.views.stage;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kneepoint.analysis.stage.BenchPlan;
import org.kneepoint.analysis.stage.StageSite;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.Settings;
import org.kneepoint.extraction.converter.LossFit;
import org.kneepoint.extraction.converter.LossTable;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.ConverterEdits;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.stage.BenchReport;
import org.kneepoint.report.stage.LossFitReport;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Widgets;

/** A converter on a bench: efficiency, losses and stresses, which follow each edit. It is also fitted and given parts here. */
public final class ConverterView extends DocumentView {
    /** A table with the chart that goes with it. */
    private enum Topic {
        EFFICIENCY("Efficiency", BenchReport::weightedTable, BenchReport::efficiencyChart),
        LOSSES("Losses", BenchReport::lossTable, BenchReport::lossChart),
        STRESSES("Stress and heat", BenchReport::stressTable, BenchReport::heatChart),
        POINTS("Every point", BenchReport::pointTable, BenchReport::efficiencyChart);

        final String label;
        final Function<BenchReport, TextTable> table;
        final Function<BenchReport, Chart> chart;

        Topic(String label, Function<BenchReport, TextTable> table, Function<BenchReport, Chart> chart) {
            this.label = label;
            this.table = table;
            this.chart = chart;
        }
    }

    @Override
    protected String emptyText() {
        return "Open a design to see its converter's efficiency, losses and stresses.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(new StagePage(parent, document, "Converter", 3)).open();
    }

    private static final class Page {
        private final StagePage page;
        private final Combo topics;
        private final Text inputs;
        private final Text outputs;
        private final Text air;

        Page(StagePage page) {
            this.page = page;
            topics = Widgets.named(
                    "Converter topic",
                    Widgets.choice(
                            page.bar,
                            Stream.of(Topic.values()).map(topic -> topic.label).toList(),
                            0,
                            index -> update()));
            Composite bench = Widgets.bar(page.bar.getParent(), 9);
            bench.moveBelow(page.bar);
            inputs = field(bench, BenchPlan.V_IN, "V", 110);
            outputs = field(bench, BenchPlan.V_OUT, "V", 80);
            air = field(bench, BenchPlan.AIR, "°C", 30);
            Button parts = Widgets.button(page.bar, "Parts…", () -> {});
            parts.addListener(
                    SWT.Selection,
                    event -> chosen().ifPresent(converter -> new PartsMenu(page.document, converter).open(parts)));
            Widgets.button(page.bar, "Fit to a Table…", () -> chosen().ifPresent(this::fit));
        }

        void open() {
            page.open(this::update);
        }

        private Text field(Composite bench, Parameter parameter, String unit, int width) {
            Label label = new Label(bench, SWT.NONE);
            label.setText(parameter.label());
            GridDataFactory.swtDefaults()
                    .indent(bench.getChildren().length > 1 ? 12 : 0, 0)
                    .applyTo(label);
            Text text = Widgets.named("Bench " + parameter.label().toLowerCase(Locale.ROOT), Widgets.entry(bench));
            text.setToolTipText(parameter.label() + ". " + parameter.help());
            GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT).applyTo(text);
            text.addModifyListener(event -> update());
            Look.as(Look.Role.MUTED, new Label(bench, SWT.NONE)).setText(unit);
            return text;
        }

        private Optional<Component> chosen() {
            try {
                String id = page.site().feed().id();
                return page.document.design().getCircuits().stream()
                        .flatMap(circuit -> Kind.CONVERTER.in(circuit).stream())
                        .filter(part -> part.getId().equals(id))
                        .findFirst();
            } catch (BadInputException none) {
                page.say(String.valueOf(none.getMessage()));
                return Optional.empty();
            }
        }

        private void update() {
            page.work(
                    () -> {
                        StageSite site = page.site();
                        BenchPlan plan = BenchPlan.parse(
                                        inputs.getText(),
                                        outputs.getText(),
                                        "",
                                        air.getText().isBlank() ? "25" : air.getText())
                                .completed(site);
                        inputs.setMessage(listed(plan.inputs()));
                        outputs.setMessage(listed(plan.outputs()));
                        air.setMessage(listed(List.of(plan.air())));
                        return () -> new BenchReport(site, plan);
                    },
                    this::show);
        }

        private static String listed(List<Double> values) {
            return values.stream().map(value -> Quantities.format(value, 3, "")).collect(Collectors.joining(", "));
        }

        private void show(BenchReport report) {
            Topic topic = Topic.values()[topics.getSelectionIndex()];
            TextTable table = topic.table.apply(report);
            if (report.isEmpty()) {
                page.say(String.join("\n", report.warnings()));
            } else if (table.rowCount() == 0) {
                page.say("Only a converter of real parts has stresses and temperatures. Give it a synchronous type.");
            } else {
                page.show(report.warnings(), table, () -> topic.chart.apply(report));
            }
        }

        private void fit(Component converter) {
            new FileChooser(
                            air.getShell(),
                            "Choose a Table of Efficiency or Loss",
                            page.document.storage().file())
                    .open(false, FileChooser.Filter.ANY)
                    .forEach(file -> page.work(
                            () -> () -> {
                                LossTable table = LossTable.read(file, Settings.of(LossTable.OPTIONS, Map.of()));
                                return LossFit.of(table, LossFit.topologyOf(table));
                            },
                            fit -> {
                                page.document
                                        .history()
                                        .edit(
                                                "Fit " + converter.getName(),
                                                () -> ConverterEdits.apply(
                                                        converter,
                                                        LossFit.TYPE,
                                                        fit.settings(),
                                                        page.document.declarations()));
                                LossFitReport report = new LossFitReport(fit);
                                String done = "\"" + converter.getName()
                                        + "\" now has the fitted losses. Undo takes them back.";
                                page.work(
                                        () -> () -> report,
                                        same -> page.show(
                                                Stream.concat(Stream.of(done), fit.notes().stream())
                                                        .toList(),
                                                report.table(page.document
                                                        .declarations()
                                                        .parametersOf(converter)),
                                                report::chart));
                            }));
        }
    }
}
