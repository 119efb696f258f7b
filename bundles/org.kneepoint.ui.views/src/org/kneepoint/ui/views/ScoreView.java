package org.kneepoint.ui.views;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.kneepoint.analysis.score.TrackerScore;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.Entrant;
import org.kneepoint.assembly.Fingerprint;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.parts.TrackerParameters;
import org.kneepoint.report.ScoreTables;
import org.kneepoint.sweep.run.Scoring;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.document.TableExport;
import org.kneepoint.ui.widgets.Banner;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.TaskButton;
import org.kneepoint.ui.widgets.Widgets;

/** Trackers' scores on the design's first panel or through its converter, and for the selected one every row with its causes. */
public final class ScoreView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design to score trackers on its first panel.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(parent, document).show(List.of());
    }

    private static final class Page {
        private static final String LOSSLESS = "A lossless link";

        /** The place of that choice, after ideal and noisy ones. */
        private static final int DESIGNS_SENSORS = 2;

        private final DesignDocument document;
        private final Combo which;
        private final Combo converter;
        private final Combo sensors;
        private final Combo light;
        private final Text period;
        private final Text seed;
        private final TaskButton button;
        private final Banner banner;
        private final Label note;
        private final Label runsOn;
        private final SashForm halves;
        private final Table summary;
        private final Table rows;
        private final ToolItem export;
        private List<TrackerScore> scores = List.of();
        private List<Object> scoredFor = List.of();
        private String warnings = "";
        private List<String> circuits = List.of();

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            Composite bar = Widgets.bar(parent, 6);
            which = Widgets.named(
                    "Trackers",
                    Widgets.choice(
                            bar, List.of("Every installed tracker", "The design's trackers"), 0, index -> review()));
            sensors = Widgets.named(
                    "Sensors", Widgets.choice(bar, List.of("Ideal sensors", "Noisy sensors"), 0, index -> review()));
            period = field(bar, "Period", "0.1 s");
            seed = field(bar, "Seed", "1");
            Composite bench = Widgets.bar(parent, 5);
            converter = Widgets.named(
                    "Score converter", Widgets.choice(bench, List.of(LOSSLESS), 0, index -> offerSensors()));
            light = Widgets.named(
                    "Score flicker",
                    Widgets.choice(
                            bench,
                            List.of("Generated flicker", "The design's weather as flicker"),
                            0,
                            index -> review()));
            button = new TaskButton(bench, "Score", this::start);
            export = TableExport.addButton(new ToolBar(bench, SWT.FLAT), "Scores", () -> ScoreTables.workbook(scores));
            runsOn = Widgets.paragraph(Widgets.bar(parent, 1), "");
            banner = new Banner(parent);
            note = Widgets.note(
                    parent,
                    "Score runs each tracker in steady light, on ramps after EN 50530, under twenty patterns of shade, and on real boards.");
            halves = Widgets.halves(parent);
            summary = table("Scores");
            rows = table("Score rows");
            halves.setWeights(52, 48);
            halves.setSashWidth(18);
            summary.addListener(SWT.Selection, event -> showRows());
            document.listen(parent, EnumSet.of(Change.DESIGN), this::offerCircuits);
            offerCircuits();
        }

        private void offerCircuits() {
            List<String> names = document.design().getCircuits().stream()
                    .map(Circuit::getName)
                    .toList();
            if (!names.equals(circuits)) {
                int chosen = names.indexOf(chosenCircuit());
                circuits = names;
                converter.setItems(LOSSLESS);
                names.forEach(name -> converter.add("The converter of " + name));
                converter.select(chosen + 1);
                converter.requestLayout();
            }
            offerSensors();
        }

        /** Returns nothing for the lossless link. */
        private String chosenCircuit() {
            return converter.getSelectionIndex() > 0 ? circuits.get(converter.getSelectionIndex() - 1) : "";
        }

        /** A design's converter comes with its board, until another is chosen. */
        private void offerSensors() {
            boolean onDesign = converter.getSelectionIndex() > 0;
            if (onDesign && sensors.getItemCount() == DESIGNS_SENSORS) {
                sensors.add("The design's sensors");
                sensors.select(DESIGNS_SENSORS);
            } else if (!onDesign && sensors.getItemCount() > DESIGNS_SENSORS) {
                sensors.select(sensors.getSelectionIndex() % DESIGNS_SENSORS);
                sensors.remove(DESIGNS_SENSORS);
            }
            sensors.requestLayout();
            period.setMessage(onDesign ? "its own" : "0.1 s");
            review();
        }

        private Scoring.Options options() {
            int kind = sensors.getSelectionIndex();
            return new Scoring.Options(
                    converter.getSelectionIndex() > 0,
                    chosenCircuit(),
                    kind == DESIGNS_SENSORS
                            ? ""
                            : TrackerParameters.SENSORS.choices().get(kind),
                    period.getText(),
                    seed.getText(),
                    light.getSelectionIndex() == 1);
        }

        private Text field(Composite bar, String name, String hint) {
            new Label(bar, SWT.NONE).setText(name);
            Text text = Widgets.named("Score " + name.toLowerCase(Locale.ROOT), Widgets.entry(bar));
            text.setMessage(hint);
            GridDataFactory.swtDefaults().hint(44, SWT.DEFAULT).applyTo(text);
            text.addModifyListener(event -> review());
            text.addListener(SWT.DefaultSelection, event -> start());
            return text;
        }

        private Table table(String name) {
            Table table = Widgets.named(name, new Table(halves, SWT.SINGLE | SWT.FULL_SELECTION));
            table.setHeaderVisible(true);
            return table;
        }

        private List<Object> inputs() {
            return List.of(
                    Fingerprint.of(document.design(), document.storage().anchor()),
                    which.getSelectionIndex(),
                    options());
        }

        private void review() {
            if (!scores.isEmpty() && !scoredFor.equals(inputs())) {
                banner.show(
                        "Out of date: the design or the choices above have changed.",
                        new Banner.Offer("Score Again", this::start));
            } else {
                banner.show(warnings);
            }
        }

        private record Scored(List<TrackerScore> scores, String runsOn, List<String> warnings) {}

        private void start() {
            Catalog catalog = document.declarations().catalog();
            boolean everyTracker = which.getSelectionIndex() == 0;
            List<Entrant> own = Entrant.in(document.design(), catalog);
            if (!everyTracker && own.isEmpty()) {
                banner.show("The design has no tracker. Add one from the palette, or score every installed one.");
                return;
            }
            // Reading the weather may be slow, so it is done in the background, from a copy that no edit can reach.
            Design design = EcoreUtil.copy(document.design());
            Path file = document.storage().anchor();
            Scoring.Options options = options();
            List<Object> inputs = inputs();
            banner.hide();
            button.start(
                    "Scoring trackers",
                    progress -> {
                        Scoring scoring = new Scoring(design, file, catalog, options);
                        return score(scoring, everyTracker ? scoring.everyTracker() : own, progress);
                    },
                    found -> {
                        scoredFor = inputs;
                        warnings = String.join("\n", found.warnings());
                        runsOn.setText(Messages.literal(ScoreTables.runsOn(found.runsOn())));
                        runsOn.requestLayout();
                        show(found.scores());
                    },
                    banner::show);
        }

        private static Scored score(Scoring scoring, List<Entrant> entrants, Progress progress) {
            scoring.refuseHours(entrants, "Lengthen it.");
            List<String> said = new CopyOnWriteArrayList<>();
            List<TrackerScore> found = scoring.scoreAll(entrants, progress, failure -> said.add(failure.getMessage()));
            said.addAll(ScoreTables.warnings(found));
            return new Scored(found, scoring.runsOn(), said);
        }

        void show(List<TrackerScore> found) {
            scores = found.stream()
                    .sorted(Comparator.comparingDouble(
                            score -> -score.staticEuropean() - score.dynamic() - score.shade()))
                    .toList();
            Widgets.show(note, scores.isEmpty());
            Widgets.show(halves, !scores.isEmpty());
            export.setEnabled(!scores.isEmpty());
            if (!scores.isEmpty()) {
                Widgets.fill(summary, ScoreTables.headlines(scores));
                summary.select(0);
                showRows();
            }
            review();
        }

        private void showRows() {
            if (summary.getSelectionIndex() >= 0) {
                Widgets.fill(rows, ScoreTables.causes(scores.get(summary.getSelectionIndex())));
            }
        }
    }
}
