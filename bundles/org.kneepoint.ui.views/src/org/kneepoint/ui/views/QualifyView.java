package org.kneepoint.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.assembly.Fingerprint;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.qualify.Qualification;
import org.kneepoint.qualify.ScenarioResult;
import org.kneepoint.report.QualificationReport;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Banner;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.FileChooser.Filter;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.TaskButton;
import org.kneepoint.ui.widgets.Views;
import org.kneepoint.ui.widgets.Widgets;

/** Each scenario's result for the design's controller, and for the selected one what happened, over its trace. */
public final class QualifyView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design to put its controller through what breaks real ones.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(parent, document).show(Optional.empty());
    }

    private record Done(Qualification qualification, List<ScenarioResult> results, List<Object> inputs) {}

    private final class Page {
        private static final double TABLE_SHARE = 0.55;
        private static final Filter JUNIT = new Filter("JUnit results", "*.xml");

        private final DesignDocument document;
        private final Combo circuits;
        private final TaskButton button;
        private final Button open;
        private final Button save;
        private final Label headline;
        private final Banner banner;
        private final Label note;
        private final Composite halves;
        private final Table table;
        private final Label message;
        private final ChartCanvas trace;
        private Optional<Done> done = Optional.empty();

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            Composite bar = Widgets.bar(parent, 5);
            circuits = Widgets.named("Qualify circuit", Widgets.choice(bar, List.of(), 0, index -> review()));
            button = new TaskButton(bar, "Qualify", () -> start(false));
            open = Widgets.button(bar, "Open in Scope", this::openInScope);
            save = Widgets.button(bar, "Save as JUnit…", this::saveJunit);
            headline = Widgets.paragraph(Widgets.bar(parent, 1), "");
            banner = new Banner(parent);
            note = Widgets.note(
                    parent,
                    "Qualify puts the controller through dawn, frost, heat, a lost battery, a stuck sensor and more, each scaled to this design.");
            halves = Widgets.panel(parent, 2);
            table = Widgets.named("Scenarios", new Table(halves, SWT.SINGLE | SWT.FULL_SELECTION));
            table.setHeaderVisible(true);
            Composite detail = Widgets.panel(halves, 1);
            message = Widgets.named("What happened", Widgets.paragraph(Widgets.bar(detail, 1), ""));
            trace = new ChartCanvas(detail, "Scenario trace", position -> {});
            halves.addListener(SWT.Resize, event -> Widgets.fitBeside(table, TABLE_SHARE));
            table.addListener(SWT.Selection, event -> showSelected());
            table.addListener(SWT.DefaultSelection, event -> openInScope());
            document.listen(parent, EnumSet.of(Change.DESIGN), this::offerCircuits);
            offerCircuits();
        }

        private void offerCircuits() {
            List<Circuit> all = document.design().getCircuits();
            String[] names = all.stream().map(Circuit::getName).toArray(String[]::new);
            if (!Arrays.equals(names, circuits.getItems())) {
                int chosen = List.of(names).indexOf(circuits.getText());
                int firstSteered = IntStream.range(0, all.size())
                        .filter(i -> !all.get(i).getTrackers().isEmpty())
                        .findFirst()
                        .orElse(0);
                circuits.setItems(names);
                circuits.select(chosen >= 0 ? chosen : firstSteered);
                circuits.requestLayout();
            }
            review();
        }

        private List<Object> inputs() {
            return List.of(Fingerprint.of(document.design(), document.storage().anchor()), circuits.getText());
        }

        private void review() {
            if (done.filter(last -> !last.inputs().equals(inputs())).isPresent()) {
                banner.show(
                        "Out of date: the design or the chosen circuit has changed.",
                        new Banner.Offer("Qualify Again", () -> start(false)));
            } else {
                banner.show(done.map(
                                last -> String.join("\n", last.qualification().warnings(last.results())))
                        .orElse(""));
            }
        }

        private void start(boolean anyway) {
            Design design = EcoreUtil.copy(document.design());
            Path file = document.storage().anchor();
            Catalog catalog = document.declarations().catalog();
            String circuit = circuits.getText();
            List<Object> inputs = inputs();
            AtomicReference<String> tooLong = new AtomicReference<>("");
            banner.hide();
            button.start(
                    "Qualifying",
                    progress -> {
                        Qualification all = new Qualification(design, file, catalog, circuit, List.of());
                        all.tooLong().filter(advice -> !anyway).ifPresent(advice -> {
                            tooLong.set(advice);
                            throw new BadInputException(advice);
                        });
                        return new Done(all, all.run(progress), inputs);
                    },
                    found -> show(Optional.of(found)),
                    reason -> {
                        show(Optional.empty());
                        if (reason.equals(tooLong.get())) {
                            banner.show(reason, new Banner.Offer("Qualify Anyway", () -> start(true)));
                        } else {
                            banner.show(reason);
                        }
                    });
        }

        void show(Optional<Done> found) {
            done = found;
            Widgets.show(note, found.isEmpty());
            Widgets.show(halves, found.isPresent());
            Widgets.show(headline.getParent(), found.isPresent());
            save.setEnabled(found.isPresent());
            found.ifPresent(last -> {
                List<ScenarioResult> results = last.results();
                headline.setText(Messages.literal(QualificationReport.headline(last.qualification(), results)));
                headline.requestLayout();
                Widgets.fill(table, QualificationReport.overview(results));
                table.select(0);
                for (int i = results.size() - 1; i >= 0; i--) {
                    ScenarioResult.Status status = results.get(i).status();
                    table.getItem(i).setImage(0, Icons.image(iconOf(status)));
                    if (status == ScenarioResult.Status.FAIL) {
                        table.setSelection(i);
                    }
                }
                Widgets.pack(table);
                Widgets.fitBeside(table, TABLE_SHARE);
            });
            showSelected();
            review();
        }

        private static String iconOf(ScenarioResult.Status status) {
            return switch (status) {
                case PASS -> "pass";
                case FAIL -> "error";
                case SKIP -> "warning";
            };
        }

        private Optional<ScenarioResult> selected() {
            return done.filter(last -> table.getSelectionIndex() >= 0)
                    .map(last -> last.results().get(table.getSelectionIndex()));
        }

        private void showSelected() {
            Optional<ScenarioResult> result = selected();
            boolean ran = result.flatMap(ScenarioResult::run).isPresent();
            open.setEnabled(ran);
            trace.control().setVisible(ran);
            message.setText(Messages.literal(result.map(ScenarioResult::message).orElse("")));
            message.requestLayout();
            if (ran) {
                trace.show(() -> QualificationReport.chart(result.get()));
            }
        }

        private void openInScope() {
            selected().filter(result -> result.run().isPresent()).ifPresent(result -> {
                document.runs().startVariant("the scenario " + result.id(), result.design());
                Views.show(getSite().getPage(), DesignPerspective.SCOPE, IWorkbenchPage.VIEW_ACTIVATE);
            });
        }

        private void saveJunit() {
            done.ifPresent(last -> new FileChooser(
                            table.getShell(), "Save Results", document.storage().file())
                    .save("qualify", JUNIT)
                    .ifPresent(file -> Messages.writing(
                            () -> QualificationReport.saveJunit(last.qualification(), last.results(), file))));
        }
    }
}
