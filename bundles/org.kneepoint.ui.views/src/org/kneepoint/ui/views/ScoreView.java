package org.kneepoint.ui.views;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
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
import org.kneepoint.analysis.score.Scorer;
import org.kneepoint.analysis.score.TrackerScore;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.Entrant;
import org.kneepoint.assembly.Fingerprint;
import org.kneepoint.assembly.ScoredPanel;
import org.kneepoint.engine.plant.TrackerChoice;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.TrackerParameters;
import org.kneepoint.report.ScoreTables;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.document.TableExport;
import org.kneepoint.ui.widgets.Banner;
import org.kneepoint.ui.widgets.TaskButton;
import org.kneepoint.ui.widgets.Widgets;

/** Trackers' scores on the design's first panel, and for the selected one every row with its causes. */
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
        private final DesignDocument document;
        private final Combo which;
        private final Combo sensors;
        private final Text period;
        private final Text seed;
        private final TaskButton button;
        private final Banner banner;
        private final Label note;
        private final SashForm halves;
        private final Table summary;
        private final Table rows;
        private final ToolItem export;
        private List<TrackerScore> scores = List.of();
        private List<Object> scoredFor = List.of();
        private String failures = "";

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            Composite bar = Widgets.bar(parent, 9);
            which = Widgets.named(
                    "Trackers",
                    Widgets.choice(
                            bar, List.of("Every installed tracker", "The design's trackers"), 0, index -> review()));
            sensors = Widgets.named(
                    "Sensors", Widgets.choice(bar, List.of("Ideal sensors", "Noisy sensors"), 0, index -> review()));
            period = field(bar, "Period", "0.1 s");
            seed = field(bar, "Seed", "1");
            button = new TaskButton(bar, "Score", this::start);
            export = TableExport.addButton(new ToolBar(bar, SWT.FLAT), "Scores", () -> ScoreTables.workbook(scores));
            banner = new Banner(parent);
            note = Widgets.note(
                    parent,
                    "Score runs each tracker in steady light, on ramps after EN 50530, and under twenty patterns of shade.");
            halves = Widgets.fill(new SashForm(parent, SWT.HORIZONTAL));
            summary = table("Scores");
            rows = table("Score rows");
            halves.setWeights(52, 48);
            halves.setSashWidth(18);
            summary.addListener(SWT.Selection, event -> showRows());
            document.listen(parent, EnumSet.of(Change.DESIGN), this::review);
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
                    sensors.getSelectionIndex(),
                    period.getText(),
                    seed.getText());
        }

        private void review() {
            if (!scores.isEmpty() && !scoredFor.equals(inputs())) {
                banner.show(
                        "Out of date: the design or the choices above have changed.",
                        new Banner.Offer("Score Again", this::start));
            } else {
                banner.show(failures);
            }
        }

        private void start() {
            try {
                Assembly assembly = document.assembly();
                long chosenSeed = seed.getText().isBlank()
                        ? assembly.settings().seed()
                        : ((Double) BuiltInParameters.SEED.parse(seed.getText())).longValue();
                Scorer scorer =
                        new Scorer(ScoredPanel.first(document.design(), assembly), assembly.settings(), chosenSeed);
                List<TrackerChoice> entrants =
                        entrants().stream().map(Entrant::choice).toList();
                scorer.refuseHours(entrants, "Lengthen it.");
                List<Object> inputs = inputs();
                List<String> failed = new CopyOnWriteArrayList<>();
                banner.hide();
                button.start(
                        "Scoring trackers",
                        progress -> scorer.scoreAll(entrants, progress, failure -> failed.add(failure.getMessage())),
                        found -> {
                            scoredFor = inputs;
                            failures = String.join("\n", failed);
                            show(found);
                        },
                        banner::show);
            } catch (BadInputException refused) {
                banner.show(refused.getMessage());
            }
        }

        private List<Entrant> entrants() {
            Catalog catalog = document.declarations().catalog();
            List<Entrant> entrants =
                    which.getSelectionIndex() == 0 ? Entrant.all(catalog) : Entrant.in(document.design(), catalog);
            if (entrants.isEmpty()) {
                throw new BadInputException(
                        "The design has no tracker. Add one from the palette, or score every installed one.");
            }
            Map<String, String> defaults = Map.of(
                    TrackerParameters.SENSORS.id(),
                            TrackerParameters.SENSORS.choices().get(sensors.getSelectionIndex()),
                    TrackerParameters.PERIOD.id(), period.getText());
            return entrants.stream()
                    .map(entrant -> entrant.withDefaults(defaults))
                    .toList();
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
