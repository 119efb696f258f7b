package org.kneepoint.ui.editor.canvas;

import java.util.List;
import java.util.Set;
import org.kneepoint.model.Component;
import org.kneepoint.model.parts.Placement;
import org.kneepoint.schematic.Ink;
import org.kneepoint.schematic.Pen;
import org.kneepoint.schematic.Spot;

/** Drags the selected components from grid point to grid point, with their wires following. */
final class MoveGesture implements Gesture {
    private final SchematicCanvas canvas;
    private final Component grabbed;
    private final Spot start;
    private final Set<Component> moving;
    private Spot shift = new Spot(0, 0);

    MoveGesture(SchematicCanvas canvas, Component grabbed, Spot start) {
        this.canvas = canvas;
        this.grabbed = grabbed;
        this.start = start;
        moving = Set.copyOf(canvas.actions().components());
    }

    @Override
    public void dragTo(Spot spot) {
        Spot snapped = new Spot(Placement.snap(spot.x() - start.x()), Placement.snap(spot.y() - start.y()));
        if (!snapped.equals(shift)) {
            shift = snapped;
            canvas.preview(component -> moving.contains(component) ? snapped : new Spot(0, 0));
        }
    }

    /** A click with no drag picks one component out of a selection. */
    @Override
    public void finish() {
        if (shift.equals(new Spot(0, 0))) {
            canvas.document().select(List.of(grabbed));
        } else {
            canvas.actions().move(shift.x(), shift.y());
        }
    }

    @Override
    public void paint(Pen pen, Ink ink) {
        // The preview is the feedback.
    }
}
