package org.kneepoint.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IEvaluationService;
import org.kneepoint.analysis.spice.SpiceExport;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.files.OutputFile;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.report.EnergyData;
import org.kneepoint.report.TraceFile;
import org.kneepoint.schematic.DesignReport;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.RecentFiles;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.TableExport;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.FileChooser.Filter;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The commands of the menus that work whichever part has the focus. */
final class WindowCommands {
    private static final String PREFIX = "org.kneepoint.ui.";

    private final IWorkbenchWindow window;
    private final PerspectiveSwitch perspectives;
    private final List<Action> actions = new ArrayList<>();
    private Optional<DesignDocument> followed = Optional.empty();
    private Optional<Widget> subscription = Optional.empty();

    WindowCommands(IWorkbenchWindow window, PerspectiveSwitch perspectives) {
        this.window = window;
        this.perspectives = perspectives;
    }

    void install() {
        always("new", () -> NewDesignDialog.ask(window.getActivePage()));
        always("open", () -> open(window));
        // The workbench's own Close works only while the editor has the focus.
        add(
                "close",
                new Action(
                        () -> activeEditor().isPresent(),
                        () -> activeEditor()
                                .ifPresent(editor -> window.getActivePage().closeEditor(editor, true))));
        always("welcome", () -> WelcomeEditor.open(window.getActivePage()));
        always("lightTheme", () -> Look.setDark(false));
        always("darkTheme", () -> Look.setDark(true));
        always("keys", () -> new KeysDialog(window.getShell()).open());
        always("about", this::about);
        always("manual", Installed::openManual);
        always("plugins", () -> new PluginsDialog(window).open());
        when(
                "undo",
                document -> document.history().undoLabel().isPresent(),
                document -> document.history().undo());
        when(
                "redo",
                document -> document.history().redoLabel().isPresent(),
                document -> document.history().redo());
        when("run", document -> true, this::run);
        when(
                "stop",
                document -> document.runs().isRunning(),
                document -> document.runs().cancel());
        when("exportReport", document -> document.runs().shown().isPresent(), this::exportReport);
        when(
                "exportTables",
                document -> document.runs().shown().isPresent(),
                document -> TableExport.ask(
                        window.getShell(),
                        document.storage().input().getName(),
                        () -> EnergyData.workbook(
                                document.runs().shown().orElseThrow().result())));
        when(
                "exportTrace",
                document -> document.runs().shown().isPresent(),
                document -> export(document, "Export Trace", Filter.CSV, TraceFile::save));
        when("exportNetlist", document -> document.currentCircuit().isPresent(), this::exportNetlist);
        Documents.followActive(window, window.getShell(), this::follow);
        follow();
    }

    private Optional<IEditorPart> activeEditor() {
        return Optional.ofNullable(window.getActivePage()).map(IWorkbenchPage::getActiveEditor);
    }

    private void follow() {
        Optional<DesignDocument> active = Documents.active(window);
        if (!active.equals(followed)) {
            followed = active;
            subscription.ifPresent(Widget::dispose);
            // A listener lives as long as a widget, and a menu that is never shown is the lightest one.
            subscription = active.map(document -> {
                Menu token = new Menu(window.getShell());
                document.listen(token, EnumSet.of(Change.DESIGN, Change.RUNS, Change.FILE), this::refresh);
                return token;
            });
        }
        refresh();
    }

    private void refresh() {
        actions.forEach(Action::refresh);
        // The tool bar asks the handlers only when told to, and a run ends with no event of the user's.
        window.getService(IEvaluationService.class).requestEvaluation(PREFIX + "state");
        window.getShell()
                .setText(followed.map(document -> document.storage().input().getName() + " - ")
                                .orElse("") + "Kneepoint");
    }

    static void open(IWorkbenchWindow window) {
        Optional<Path> near = Documents.active(window)
                .flatMap(document -> document.storage().file())
                .or(() -> RecentFiles.list().stream().findFirst());
        for (Path file :
                new FileChooser(window.getShell(), "Open Design", near).open(true, Filter.DESIGNS, Filter.ANY)) {
            Documents.open(window.getActivePage(), DesignInput.of(file));
        }
    }

    private void run(DesignDocument document) {
        document.runs().start();
        perspectives.showRunOf(document);
    }

    private void export(DesignDocument document, String title, Filter filter, BiConsumer<RunResult, Path> writer) {
        RunResult result = document.runs().shown().orElseThrow().result();
        new FileChooser(window.getShell(), title, document.storage().file())
                .save(document.storage().input().getName(), filter)
                .ifPresent(file ->
                        BusyIndicator.showWhile(null, () -> Messages.writing(() -> writer.accept(result, file))));
    }

    /** A report may have to run a study, so it is written off the UI thread, and can be cancelled. */
    private void exportReport(DesignDocument document) {
        Run run = document.runs().shown().orElseThrow();
        DesignReport report = new DesignReport(
                DesignFile.parse(run.title(), run.xml()),
                document.storage().anchor(),
                document.declarations().catalog(),
                run.result());
        new FileChooser(window.getShell(), "Export Report", document.storage().file())
                .save(document.storage().input().getName(), Filter.PDF, Filter.HTML)
                .ifPresent(file ->
                        Messages.writingAtLength("Writing the report", progress -> report.save(file, progress)));
    }

    private void exportNetlist(DesignDocument document) {
        String id = document.currentCircuit().orElseThrow().getId();
        try {
            Plant plant = document.assembly().plant();
            CircuitPlant circuit = plant.circuits().stream()
                    .filter(each -> each.id().equals(id))
                    .findFirst()
                    .orElseThrow();
            WeatherPlan weather = WeatherPlan.of(
                    document.design(),
                    document.storage().anchor(),
                    document.declarations().catalog());
            Widgets.inBackground(
                    window.getShell(),
                    () -> SpiceExport.of(
                            circuit, new Simulator(plant, weather.load()).weather(), SpiceExport.USUAL_STEPS),
                    netlist -> new FileChooser(
                                    window.getShell(),
                                    "Export SPICE Netlist",
                                    document.storage().file())
                            .save(circuit.name(), new Filter("SPICE netlist", "*.cir"))
                            .ifPresent(file ->
                                    Messages.writing(() -> OutputFile.writeText(file, out -> out.write(netlist)))),
                    refused -> Messages.error("There is no netlist", refused.getMessage()));
        } catch (BadInputException refused) {
            Messages.error("There is no netlist", refused.getMessage());
        }
    }

    private void about() {
        Version version = FrameworkUtil.getBundle(WindowCommands.class).getVersion();
        String solver = Documents.catalog()
                .find(DiodeSolver.class, DiodeSolver.DEFAULT_ID)
                .map(DiodeSolver::description)
                .orElse("");
        MessageDialog.openInformation(
                window.getShell(),
                "About Kneepoint",
                "Kneepoint %d.%d.%d, on Java %s.\n%s\n\nFree software under the Eclipse Public License 2.0."
                        .formatted(
                                version.getMajor(),
                                version.getMinor(),
                                version.getMicro(),
                                Runtime.version().feature(),
                                solver));
    }

    private void always(String id, Runnable work) {
        add(id, new Action(() -> true, work));
    }

    private void when(String id, Predicate<DesignDocument> possible, Consumer<DesignDocument> work) {
        add(id, new Action(() -> followed.filter(possible).isPresent(), () -> followed.ifPresent(work)));
    }

    private void add(String id, Action action) {
        actions.add(action);
        window.getService(IHandlerService.class).activateHandler(PREFIX + id, action);
    }

    private static final class Action extends AbstractHandler {
        private final BooleanSupplier possible;
        private final Runnable work;

        Action(BooleanSupplier possible, Runnable work) {
            this.possible = possible;
            this.work = work;
        }

        void refresh() {
            setBaseEnabled(possible.getAsBoolean());
        }

        @Override
        public @Nullable Object execute(@Nullable ExecutionEvent event) {
            work.run();
            return null;
        }
    }
}
