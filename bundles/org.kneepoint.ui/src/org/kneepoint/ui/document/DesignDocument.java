package org.kneepoint.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Widget;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.model.Circuit;
import org.kneepoint.model.Design;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.TimeAxis;

/** One open design, which its editor and the views share. It belongs to the UI thread. */
public final class DesignDocument {
    /** What a listener is told about. */
    public enum Change {
        DESIGN,
        SELECTION,
        /** The user asked to be taken to the selection, and to its {@link #revealedParameter}. */
        REVEAL,
        FILE,
        RUNS,
        PROGRESS,
        CURSOR,
        /** The ratings have been checked again. */
        CHECKS,
        /** A plug-in has come or gone. */
        CATALOG
    }

    private final Design design;
    private final Declarations declarations;
    private final History history;
    private final DesignStore storage;
    private final Runs runs;
    private final RecoveryCopy recovery;
    private final LiveChecks checks;
    private final ListenerList<Consumer<Change>> listeners = new ListenerList<>();
    private Assembly assembly;
    private List<EObject> selection = List.of();
    private Optional<String> revealedParameter = Optional.empty();
    private OptionalDouble cursor = OptionalDouble.empty();

    /**
     * Opens a design.
     *
     * @throws BadInputException if its file cannot be read
     */
    public DesignDocument(DesignInput input, Catalog catalog) {
        design = input.load();
        declarations = new Declarations(catalog);

        history = new History(design, this::designChanged);
        storage = new DesignStore(input, design, history, () -> tell(Change.FILE));
        assembly = assemble(design);
        runs = new Runs(this);
        recovery = new RecoveryCopy(storage);
        if (storage.isDirty()) {
            recovery.schedule();
        }
        checks = new LiveChecks(this);
        checks.update();
    }

    public Design design() {
        return design;
    }

    public Declarations declarations() {
        return declarations;
    }

    /** Returns what could be built of the design as it stands, and its problems. */
    public Assembly assembly() {
        return assembly;
    }

    public History history() {
        return history;
    }

    public DesignStore storage() {
        return storage;
    }

    public Runs runs() {
        return runs;
    }

    /** Returns the design's problems, that of a weather file which is not there, and the ratings that it breaks. */
    public List<Problem> problems() {
        List<Problem> problems = new ArrayList<>(assembly.problems());
        WeatherPath.resolve(design.getWeather().getFile(), storage.anchor())
                .filter(file -> !Files.isRegularFile(file))
                .ifPresent(file -> problems.add(Problem.error(
                        design.getWeather(), "There is no file " + file.normalize() + ". Choose another.")));
        problems.addAll(checks.problems());
        return problems;
    }

    /** Builds this design, or another version of it whose files lie in the same place. */
    Assembly assemble(Design version) {
        return new Assembly(version, storage.anchor(), declarations.catalog());
    }

    private void designChanged() {
        assembly = assemble(design);
        selection = selection.stream()
                .filter(part -> EcoreUtil.isAncestor(design, part))
                .toList();
        checks.update();
        tell(Change.DESIGN);
    }

    /** Builds the design again, with the contributions that are now installed. */
    public void catalogChanged() {
        designChanged();
        tell(Change.CATALOG);
    }

    public List<EObject> selection() {
        return selection;
    }

    public void select(List<? extends EObject> parts) {
        if (!selection.equals(parts)) {
            selection = List.copyOf(parts);
            history.endGesture();
            tell(Change.SELECTION);
        }
    }

    /** Selects a part, brings it into view, and puts the caret in a parameter's field if one is named. */
    public void reveal(EObject part, Optional<String> parameterId) {
        select(List.of(part));
        revealedParameter = parameterId;
        tell(Change.REVEAL);
    }

    public Optional<String> revealedParameter() {
        return revealedParameter;
    }

    /** Returns the circuit that the selection is in, or else the first. */
    public Optional<Circuit> currentCircuit() {
        return Stream.concat(
                        selection.stream().flatMap(part -> Parts.circuitOf(part).stream()),
                        design.getCircuits().stream())
                .findFirst();
    }

    /** Returns the time under a chart's cursor, in the weather's seconds. */
    public OptionalDouble cursor() {
        return cursor;
    }

    /** Takes the place of the cursor on the time axis of the run that is shown. */
    public void pointAt(OptionalDouble position) {
        Optional<TimeAxis> axis =
                runs.shown().map(run -> TimeAxis.ofRun(run.result().weather()));
        OptionalDouble seconds = position.isPresent() && axis.isPresent()
                ? OptionalDouble.of(axis.get().seconds(position.getAsDouble()))
                : OptionalDouble.empty();
        if (!cursor.equals(seconds)) {
            cursor = seconds;
            tell(Change.CURSOR);
        }
    }

    /** Tells a listener of some kinds of change for as long as a widget lives. */
    public void listen(Widget owner, Set<Change> kinds, Runnable listener) {
        Consumer<Change> filtered = change -> {
            if (kinds.contains(change) && !owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(filtered);
        owner.addDisposeListener(event -> listeners.remove(filtered));
    }

    void tell(Change change) {
        if (change == Change.DESIGN || change == Change.FILE) {
            recovery.schedule();
        }
        listeners.forEach(listener -> listener.accept(change));
    }

    /** Looks for changes to the design's file and to its weather's. */
    public void checkDisk() {
        storage.checkDisk();
        runs.checkInputs();
    }

    /** Takes over the work in a recovery file, as one edit that can be undone. */
    public void recover(Path recoveryFile) {
        storage.replaceWith(DesignFile.load(recoveryFile), recoveryFile, "Recover");
        recovery.update();
    }

    /** The user has saved the work or chosen to drop it. */
    public void close() {
        runs.cancel();
        checks.stop();
        recovery.close();
    }
}
