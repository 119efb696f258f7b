package org.kneepoint.ui.editor.canvas;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.engine.result.Meters;
import org.kneepoint.engine.result.Reading;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.schematic.Ink;
import org.kneepoint.schematic.Marks;
import org.kneepoint.schematic.Pen;
import org.kneepoint.schematic.Sheet;
import org.kneepoint.schematic.SheetPainter;
import org.kneepoint.schematic.Spot;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Shows a design's sheet, with its selection, its problems and the readings at the charts' cursor. */
public final class SchematicCanvas {
    private Optional<Meters> meters = Optional.empty();
    private final DesignDocument document;
    private final DesignActions actions;
    private final Runnable propertiesOpener;
    private final Canvas control;
    private final Viewport viewport;
    private final Stamps stamps = new Stamps();
    private final Labels labels = new Labels();
    private Sheet sheet;
    private Marks marks = Marks.NONE;
    private Optional<Gesture> gesture = Optional.empty();
    private Optional<EObject> hovered = Optional.empty();
    private String message = "";

    public SchematicCanvas(Composite parent, DesignDocument document, Runnable propertiesOpener) {
        this.document = document;
        this.propertiesOpener = propertiesOpener;
        actions = new DesignActions(document);
        control = Widgets.named(
                "Schematic", new Canvas(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED));
        control.setData(this);
        viewport = new Viewport(control);
        sheet = new Sheet(document.design(), document.declarations());
        viewport.setContent(sheet.bounds());
        mark();
        control.addPaintListener(event -> paint(event.gc));
        control.addDisposeListener(event -> {
            stamps.dispose();
            labels.dispose();
        });
        new CanvasMouse(this).install();
        new CanvasKeys(this, new CanvasMenus(this)).install();
        document.listen(control, EnumSet.of(Change.DESIGN), this::designChanged);
        document.listen(control, EnumSet.of(Change.SELECTION, Change.RUNS, Change.CURSOR, Change.CHECKS), this::mark);
        document.listen(control, EnumSet.of(Change.SELECTION, Change.REVEAL), this::revealSelection);
        Look.onChange(control, control::redraw);
    }

    public Canvas control() {
        return control;
    }

    public Viewport viewport() {
        return viewport;
    }

    public Sheet sheet() {
        return sheet;
    }

    public Marks marks() {
        return marks;
    }

    public DesignActions actions() {
        return actions;
    }

    DesignDocument document() {
        return document;
    }

    private void designChanged() {
        gesture = Optional.empty();
        hovered = Optional.empty();
        message = "";
        preview(component -> new Spot(0, 0));
        viewport.setContent(sheet.bounds());
        mark();
    }

    void preview(Function<Component, Spot> shift) {
        sheet = new Sheet(document.design(), document.declarations(), shift);
        control.redraw();
    }

    private void mark() {
        Map<EObject, Boolean> flawed = new HashMap<>();
        document.problems().forEach(problem -> flawed.merge(problem.part(), problem.isError(), Boolean::logicalOr));
        marks = new Marks(Set.copyOf(document.selection()), flawed, readings());
        control.redraw();
    }

    /** The readings of a run that is out of date would sit beside values that did not make them. */
    private Map<String, String> readings() {
        Map<String, String> lines = new HashMap<>();
        Optional<RunResult> shown = document.runs()
                .shown()
                .filter(run -> document.cursor().isPresent() && !document.runs().isOutOfDate(run))
                .map(Run::result);
        meters = shown.map(run -> meters.filter(known -> known.areOf(run)).orElseGet(() -> new Meters(run)));
        document.cursor()
                .ifPresent(seconds -> meters.ifPresent(
                        own -> own.at(seconds).forEach((id, reading) -> lines.put(id, describe(reading)))));
        return lines;
    }

    private static String describe(Reading reading) {
        return Quantities.format(reading.voltage(), 3, "V") + "  " + Quantities.format(reading.current(), 3, "A") + "  "
                + Quantities.format(reading.power(), 3, "W");
    }

    /** Leaves the view alone if the part is there already, so that a click never moves what was clicked. */
    void revealSelection() {
        document.selection().stream()
                .flatMap(part -> sheet.boxOf(part).stream())
                .findFirst()
                .filter(box -> !control.getClientArea().isEmpty()
                        && !viewport.visible().touches(box.grown(-Placement.GRID)))
                .ifPresent(viewport::reveal);
    }

    void editProperties() {
        abandonGesture();
        propertiesOpener.run();
    }

    public void paste() {
        try {
            actions.paste();
        } catch (BadInputException nothingToPaste) {
            say(nothingToPaste.getMessage());
        }
    }

    /** Shows a line at the foot of the canvas, until the next click or edit. */
    void say(String text) {
        message = text;
        control.redraw();
    }

    public String message() {
        return message;
    }

    void hover(Optional<EObject> part) {
        if (!hovered.equals(part)) {
            hovered = part;
            String tip = document.problems().stream()
                    .filter(problem -> part.equals(Optional.of(problem.part())))
                    .map(Problem::message)
                    .collect(Collectors.joining("\n"));
            control.setToolTipText(Messages.literal(tip));
            control.redraw();
        }
    }

    void begin(Gesture next) {
        hover(Optional.empty());
        gesture = Optional.of(next);
        control.redraw();
    }

    /** Returns whether there is a gesture to drag. */
    boolean dragTo(Spot spot) {
        gesture.ifPresent(each -> {
            each.dragTo(spot);
            control.redraw();
        });
        return gesture.isPresent();
    }

    void finishGesture() {
        Optional<Gesture> finished = gesture;
        abandonGesture();
        finished.ifPresent(Gesture::finish);
    }

    /** Returns whether there was one. */
    boolean abandonGesture() {
        boolean underWay = gesture.isPresent();
        if (underWay) {
            gesture = Optional.empty();
            preview(component -> new Spot(0, 0));
        }
        return underWay;
    }

    private void paint(GC gc) {
        Ink ink = Look.ink();
        Rectangle area = control.getClientArea();
        gc.setBackground(Look.colour(ink.sheet()));
        gc.fillRectangle(area);
        gc.setAntialias(SWT.ON);
        Transform transform = viewport.transform();
        gc.setTransform(transform);
        Pen pen = new SwtPen(
                gc, viewport, transform, stamps, labels, control.getMonitor().getZoom());
        new SheetPainter(pen, ink, marks).paint(sheet, viewport.visible(), viewport.showsText());
        gesture.ifPresentOrElse(each -> each.paint(pen, ink), () -> paintPorts(pen, ink));
        gc.setTransform(null);
        transform.dispose();
        paintMessage(
                gc,
                area,
                ink,
                message.isEmpty() && sheet.frames().isEmpty()
                        ? "Drag a panel here from the palette, or press A."
                        : message);
    }

    private void paintPorts(Pen pen, Ink ink) {
        if (hovered.isPresent() && hovered.get() instanceof Component component) {
            for (Terminal terminal : Terminal.allOf(component)) {
                pen.dot(sheet.at(terminal), 5, ink.accent());
                pen.dot(sheet.at(terminal), 3, ink.frame());
            }
        }
    }

    private void paintMessage(GC gc, Rectangle area, Ink ink, String text) {
        if (text.isEmpty()) {
            return;
        }
        TextLayout layout = new TextLayout(gc.getDevice());
        layout.setFont(control.getFont());
        layout.setText(text);
        layout.setWidth(Math.max(50, area.width - 36));
        int height = layout.getBounds().height;
        gc.setBackground(Look.colour(ink.line()));
        gc.fillRoundRectangle(8, area.height - height - 24, area.width - 16, height + 14, 8, 8);
        gc.setForeground(Look.colour(ink.frame()));
        layout.draw(gc, 18, area.height - height - 17);
        layout.dispose();
    }
}
