package org.kneepoint.ui.editor.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.Terminal;
import org.kneepoint.schematic.Box;
import org.kneepoint.schematic.Sheet;
import org.kneepoint.schematic.Spot;

/** Turns the mouse into selections, gestures, panning and zooming. */
final class CanvasMouse {
    private static final int PORT_REACH = 9;
    private static final int LEFT = 1;
    private static final int MIDDLE = 2;

    private final SchematicCanvas canvas;
    private Optional<Point> panFrom = Optional.empty();
    private Optional<Spot> doubleClickAt = Optional.empty();
    private boolean spaceHeld;

    CanvasMouse(SchematicCanvas canvas) {
        this.canvas = canvas;
    }

    void install() {
        Canvas control = canvas.control();
        control.addListener(SWT.MouseDown, this::pressed);
        control.addListener(SWT.MouseMove, this::moved);
        control.addListener(SWT.MouseUp, this::released);
        control.addListener(SWT.MouseDoubleClick, event -> doubleClickAt = Optional.of(new Spot(event.x, event.y)));
        control.addListener(SWT.MouseExit, event -> canvas.hover(Optional.empty()));
        control.addListener(SWT.MouseWheel, this::wheeled);
        control.addListener(SWT.KeyDown, event -> spaceHeld |= event.keyCode == SWT.SPACE);
        control.addListener(SWT.KeyUp, event -> spaceHeld &= event.keyCode != SWT.SPACE);
        control.addListener(SWT.FocusOut, event -> spaceHeld = false);
    }

    private void pressed(Event event) {
        canvas.control().setFocus();
        canvas.say("");
        Spot spot = canvas.viewport().toSheet(event.x, event.y);
        Optional<EObject> part = canvas.sheet().partAt(spot);
        if (event.button == MIDDLE || (event.button == LEFT && spaceHeld)) {
            panFrom = Optional.of(new Point(event.x, event.y));
        } else if (event.button == LEFT) {
            canvas.sheet()
                    .terminalAt(spot, PORT_REACH)
                    .ifPresentOrElse(
                            terminal -> canvas.begin(new WireGesture(canvas, terminal)),
                            () -> pick(part, spot, (event.stateMask & (SWT.SHIFT | SWT.MOD1)) != 0));
        } else {
            part.or(() -> canvas.sheet().frameNearest(spot).map(Sheet.Frame::circuit))
                    .ifPresent(this::include);
        }
    }

    /** A click and then a quick drag also arrives as a double click, so that is judged only now. */
    private void released(Event event) {
        panFrom = Optional.empty();
        if (event.button == LEFT) {
            canvas.finishGesture();
            doubleClickAt
                    .filter(spot -> spot.distanceTo(event.x, event.y) < PORT_REACH)
                    .ifPresent(spot -> canvas.editProperties());
        }
        doubleClickAt = Optional.empty();
    }

    private void pick(Optional<EObject> part, Spot spot, boolean adding) {
        List<EObject> selection = new ArrayList<>(canvas.document().selection());
        if (part.isEmpty()) {
            canvas.begin(new BandGesture(canvas, spot, adding ? selection : List.of()));
        } else if (adding) {
            if (!selection.remove(part.get())) {
                selection.add(part.get());
            }
            canvas.document().select(selection);
        } else if (part.get() instanceof Component component) {
            include(component);
            canvas.begin(new MoveGesture(canvas, component, spot));
        } else {
            canvas.document().select(List.of(part.get()));
        }
    }

    private void include(EObject part) {
        if (!canvas.document().selection().contains(part)) {
            canvas.document().select(List.of(part));
        }
    }

    private void moved(Event event) {
        if (panFrom.isPresent()) {
            canvas.viewport().scrollBy(panFrom.get().x - event.x, panFrom.get().y - event.y);
            panFrom = Optional.of(new Point(event.x, event.y));
            return;
        }
        Spot spot = canvas.viewport().toSheet(event.x, event.y);
        if (canvas.dragTo(spot)) {
            canvas.viewport().reveal(Box.between(spot, spot));
            return;
        }
        Optional<Terminal> terminal = canvas.sheet().terminalAt(spot, PORT_REACH);
        canvas.control().setCursor(terminal.isPresent() ? event.display.getSystemCursor(SWT.CURSOR_CROSS) : null);
        canvas.hover(terminal.<EObject>map(Terminal::component)
                .or(() -> canvas.sheet().partAt(spot)));
    }

    private void wheeled(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            canvas.viewport().zoomAt(Math.pow(1.15, Integer.signum(event.count)), event.x, event.y);
            event.doit = false;
        }
    }
}
