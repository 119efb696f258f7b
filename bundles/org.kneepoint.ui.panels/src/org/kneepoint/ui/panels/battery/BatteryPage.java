package org.kneepoint.ui.panels.battery;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.BatteryModel;
import org.kneepoint.assembly.ChosenBattery;
import org.kneepoint.extraction.battery.BatteryFit;
import org.kneepoint.extraction.battery.BatteryLog;
import org.kneepoint.extraction.battery.LogOptions;
import org.kneepoint.extraction.battery.Replay;
import org.kneepoint.model.BatteryComponent;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.BatteryEdits;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.BatteryReport;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.TaskButton;
import org.kneepoint.ui.widgets.Widgets;

/** The Battery view's content for one design. The logs are played again whenever the battery changes. */
final class BatteryPage {
    private static final String ADVICE =
            "Choose logs of time, current and voltage to see this battery's model over them."
                    + " Fit then makes it follow them. A datasheet's table of capacity against rate can be fitted too.";

    private final DesignDocument document;
    private final TaskButton fit;
    private final Combo beginning;
    private final Combo discharge;
    private final Label note;
    private final Label remarks;
    private final Composite results;
    private final Table table;
    private final ChartCanvas chart;
    private List<Path> files = List.of();
    private List<Object> played = List.of();
    private Optional<Component> battery = Optional.empty();

    BatteryPage(Composite parent, DesignDocument document) {
        this.document = document;
        Composite bar = Widgets.bar(parent, 6);
        Widgets.button(bar, "Choose Logs", this::chooseFiles);
        beginning = Widgets.named(
                "Logs begin",
                Widgets.choice(
                        bar, List.of("They begin full", "They begin at its initial charge"), 0, index -> update()));
        discharge = Widgets.named(
                "Discharge is",
                Widgets.choice(
                        bar,
                        List.of("The voltage tells the sign", "Discharge is positive", "Discharge is negative"),
                        0,
                        index -> update()));
        fit = new TaskButton(bar, "Fit", this::startFit);
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        remarks = Look.as(Look.Role.MUTED, Widgets.named("Battery notes", Widgets.paragraph(bar, "")));
        ((GridData) remarks.getLayoutData()).horizontalSpan = 6;
        note = Widgets.note(parent, "");
        results = Widgets.panel(parent, 2);
        table = Widgets.named("Battery errors", new Table(results, SWT.SINGLE | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        results.addListener(SWT.Resize, event -> Widgets.fitBeside(table));
        chart = new ChartCanvas(results, "Battery chart", cursor -> {});
        chart.addExportButton(tools);
        document.listen(
                parent, EnumSet.of(DesignDocument.Change.DESIGN, DesignDocument.Change.SELECTION), this::update);
    }

    private void chooseFiles() {
        List<Path> chosen = new FileChooser(
                        note.getShell(),
                        "Choose Logs",
                        files.stream().findFirst().or(document.storage()::file))
                .open(true, FileChooser.Filter.ANY);
        if (!chosen.isEmpty()) {
            files = chosen;
            played = List.of();
            update();
        }
    }

    private Settings options() {
        Parameter sign = LogOptions.DISCHARGE;
        return Settings.of(LogOptions.ALL, Map.of(sign.id(), sign.choices().get(discharge.getSelectionIndex())));
    }

    private ChosenBattery chosen(Component part) {
        return ChosenBattery.of(
                part, beginning.getSelectionIndex() == 0 ? "1" : "", document.design(), document.declarations());
    }

    void update() {
        battery = Stream.<Component>concat(
                        document.selection().stream()
                                .filter(BatteryComponent.class::isInstance)
                                .map(Component.class::cast),
                        document.currentCircuit().stream().flatMap(circuit -> circuit.getBatteries().stream()))
                .findFirst();
        if (battery.isEmpty() || files.isEmpty()) {
            played = List.of();
            say(battery.isEmpty() ? "Select a battery, or add one to this circuit." : ADVICE);
            return;
        }
        List<Object> wanted = inputs();
        if (!wanted.equals(played)) {
            played = wanted;
            play(battery.get(), wanted);
        }
    }

    private List<Object> inputs() {
        return List.of(
                battery.map(Component::getType),
                battery.map(Parts::values),
                beginning.getSelectionIndex(),
                discharge.getSelectionIndex());
    }

    private void play(Component part, List<Object> inputs) {
        try {
            ChosenBattery model = chosen(part);
            List<Path> logs = files;
            Settings options = options();
            Widgets.inBackground(
                    note,
                    () -> logs.stream()
                            .map(file -> Replay.of(BatteryLog.read(file, options), model.storage(), model.air()))
                            .toList(),
                    replays -> {
                        if (played == inputs) {
                            show(
                                    BatteryReport.errors(replays),
                                    BatteryReport.chart(replays),
                                    replays.stream()
                                            .flatMap(each -> each.warnings().stream())
                                            .toList());
                        }
                    },
                    refusal -> {
                        if (played == inputs) {
                            say(refusal.getMessage() + "\nIf it is a table of capacity against rate, press Fit.");
                        }
                    });
        } catch (BadInputException refused) {
            say(refused.getMessage());
        }
    }

    private void startFit() {
        if (files.isEmpty()) {
            chooseFiles();
        }
        if (files.isEmpty() || battery.isEmpty()) {
            return;
        }
        Component part = battery.get();
        try {
            BatteryModel model = document.declarations().named(BatteryModel.class, "battery", part.getType());
            int cells = BatteryFit.cellsOf(model, chosen(part).storage());
            List<Path> logs = files;
            Settings options = options();
            fit.start(
                    "Fitting " + part.getName(),
                    progress -> BatteryFit.of(logs, model, cells, options, progress),
                    result -> apply(part, result),
                    this::say);
        } catch (BadInputException refused) {
            say(refused.getMessage());
        }
    }

    private void apply(Component part, BatteryFit result) {
        document.history().edit("Fit " + part.getName(), () -> BatteryEdits.apply(part, result.settings()));
        played = inputs();
        show(BatteryReport.errors(result), BatteryReport.chart(result), result.notes());
        fit.say("\"" + part.getName() + "\" now has the fitted values. Undo takes them back.");
    }

    private void show(TextTable errors, Chart drawn, List<String> notes) {
        Widgets.fill(table, errors.rowCount() <= 3 && errors.columns().size() > 3 ? errors.transposed() : errors);
        chart.show(() -> drawn);
        remarks.setText(
                Messages.literal(String.join("\n", notes.stream().limit(3).toList())));
        arrange(true, !notes.isEmpty());
        Widgets.fitBeside(table);
    }

    private void say(String text) {
        note.setText(Messages.literal(text));
        arrange(false, false);
    }

    private void arrange(boolean hasResults, boolean hasRemarks) {
        Widgets.show(note, !hasResults);
        Widgets.show(results, hasResults);
        Widgets.show(remarks, hasRemarks);
        note.getParent().layout(true, true);
    }
}
