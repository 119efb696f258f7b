package org.kneepoint.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.model.parts.Port;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.schematic.Spot;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.Runs;
import org.kneepoint.ui.editor.DesignEditor;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.shell.Perspective;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Views;

/** Gives each test an empty workbench, and fails it if anything was logged as an error. */
abstract class WorkbenchCase {
    @TempDir
    Path folder;

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    final Shell shell = page.getWorkbenchWindow().getShell();

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
            errors.add(status);
        }
    };

    @BeforeEach
    void begin() {
        Platform.addLogListener(log);
        page.closeAllEditors(false);
        User.settle();
        shell.forceActive();
        User.await("the window to be active", () -> shell.getDisplay().getActiveShell() == shell);
    }

    @AfterEach
    void end() {
        User.xdotool("mouseup", 1, "keyup", "shift", "keyup", "ctrl");
        page.closeAllEditors(false);
        User.settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    /** Returns a copy of the battery example, with some of its text replaced. */
    Path example(String... replacements) throws IOException {
        String xml = Files.readString(inRepository("examples/msx60-battery.kpd"));
        for (int i = 0; i < replacements.length; i += 2) {
            xml = xml.replace(replacements[i], replacements[i + 1]);
        }
        return Files.writeString(folder.resolve("example.kpd"), xml);
    }

    /** Opens an unsaved copy of an example. */
    DesignDocument openExample(String name) {
        return open(DesignInput.fromTemplate(inRepository("examples/" + name + ".kpd")));
    }

    void press(String button) {
        Button found = find(Button.class, button);
        User.await(button + " to be offered", found::isEnabled);
        User.click(at(found, 0.5));
    }

    /** Picks from a list as a click would. The open list itself is GTK's, where the pointer cannot be aimed. */
    void choose(String name, String item) {
        Combo combo = find(Combo.class, name);
        combo.select(List.of(combo.getItems()).indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        User.settle();
    }

    /** Picks the first match of some words from a list that is searched. */
    void search(String name, String words) {
        find(Text.class, name).setFocus();
        User.answer("Return", name, words, "Return");
    }

    /** Opens a dialog by a command, and works in it. The UI thread is inside the dialog meanwhile. */
    void inDialog(String command, Runnable work) throws Exception {
        FutureTask<Void> task = new FutureTask<>(work, null);
        shell.getDisplay().timerExec(1500, () -> {
            task.run();
            if (front() != shell) {
                front().close();
            }
        });
        page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(command, null);
        task.get();
        shell.forceActive();
        User.settle();
    }

    DesignDocument open(Path file) {
        return open(DesignInput.of(file));
    }

    DesignDocument open(DesignInput input) {
        DesignDocument document = Documents.open(page, input).orElseThrow();
        User.settle();
        return document;
    }

    DesignEditor editor() {
        return (DesignEditor) page.getActiveEditor();
    }

    DesignDocument document() {
        return editor().document();
    }

    /** Opens a design where the whole schematic and the palette are. */
    DesignDocument draw(Path file) {
        DesignDocument document = open(file);
        User.press("F6");
        assertEquals(Perspective.DRAWING.id(), page.getPerspective().getId());
        // An earlier test may have left a view beside the schematic.
        List<String> own = List.of(DesignPerspective.OUTLINE, DesignPerspective.PROPERTIES, DesignPerspective.PROBLEMS);
        Stream.of(page.getViewReferences())
                .filter(view -> !own.contains(view.getId()))
                .forEach(page::hideView);
        User.settle();
        return document;
    }

    void view(String id) {
        Views.show(page, id, IWorkbenchPage.VIEW_VISIBLE);
        User.settle();
    }

    Component component(int circuit, String name) {
        return Parts.components(document().design().getCircuits().get(circuit)).stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Point onScreen(Spot spot) {
        return editor().canvas()
                .control()
                .toDisplay(editor().canvas().viewport().toScreen(spot));
    }

    Point at(Component component, Port port) {
        return onScreen(editor().canvas().sheet().at(new Terminal(component, port)));
    }

    Point at(Component component) {
        return onScreen(editor().canvas().sheet().symbols().stream()
                .filter(each -> each.component() == component)
                .findFirst()
                .orElseThrow()
                .centre());
    }

    static Point at(Control control, double shareOfWidth) {
        return control.toDisplay((int) (control.getSize().x * shareOfWidth), control.getSize().y / 2);
    }

    /** Returns a point near the start of the row whose cells hold some text. */
    Point row(String tableName, String text) {
        Table table = find(Table.class, tableName);
        TableItem item = Stream.of(table.getItems())
                .filter(each -> cells(each).contains(text))
                .findFirst()
                .orElseThrow();
        table.showItem(item);
        User.settle();
        Rectangle bounds = item.getBounds(0);
        return table.toDisplay(bounds.x + 40, bounds.y + bounds.height / 2);
    }

    static String cells(TableItem item) {
        return IntStream.range(0, Math.max(1, item.getParent().getColumnCount()))
                .mapToObj(item::getText)
                .collect(Collectors.joining("|"));
    }

    String text(String tableName) {
        return Stream.of(find(Table.class, tableName).getItems())
                .map(WorkbenchCase::cells)
                .collect(Collectors.joining("\n"));
    }

    /** Returns the text of every label that can be seen. */
    String labels() {
        return visible(front())
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n"));
    }

    <T extends Control> T find(Class<T> type, String name) {
        Supplier<Optional<T>> search = () -> visible(front())
                .filter(each -> type.isInstance(each)
                        && (name.equals(each.getData("name"))
                                || each instanceof Button button
                                        && button.getText().equals(name)))
                .map(type::cast)
                .findFirst();
        User.await(name, () -> search.get().isPresent());
        User.settle();
        return search.get().orElseThrow();
    }

    /** Returns the dialog that is open, or else the window. */
    private Shell front() {
        return Stream.of(shell.getShells())
                .filter(each -> each.isVisible() && !each.getText().isEmpty())
                .findFirst()
                .orElse(shell);
    }

    ToolItem tool(String text) {
        return visible(shell)
                .filter(ToolBar.class::isInstance)
                .flatMap(bar -> Stream.of(((ToolBar) bar).getItems()))
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Control> visible(Control control) {
        if (!control.isVisible()) {
            return Stream.empty();
        }
        Stream<Control> children = control instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(WorkbenchCase::visible)
                : Stream.empty();
        return Stream.concat(Stream.of(control), children);
    }

    void retype(String field, String text) {
        User.click(at(find(Text.class, field), 0.5));
        User.press("ctrl+a");
        User.type(text);
    }

    Chart chart(String name, Predicate<Chart> wanted) {
        ChartCanvas canvas = (ChartCanvas) find(Canvas.class, name).getData();
        User.await(
                "the " + name,
                () -> canvas.rendering()
                        .filter(last -> wanted.test(last.chart()))
                        .isPresent());
        return canvas.rendering().orElseThrow().chart();
    }

    Run awaitRun() {
        Runs runs = document().runs();
        User.await(
                "the run",
                () -> !runs.isRunning()
                        && runs.shown().filter(run -> !runs.isOutOfDate(run)).isPresent());
        User.settle();
        return runs.shown().orElseThrow();
    }
}
