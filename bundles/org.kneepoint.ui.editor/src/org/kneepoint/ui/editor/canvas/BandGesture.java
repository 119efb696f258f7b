package org.kneepoint.ui.editor.canvas;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.kneepoint.schematic.Box;
import org.kneepoint.schematic.Ink;
import org.kneepoint.schematic.Pen;
import org.kneepoint.schematic.Spot;

/** Selects the components that a box touches. A click with no drag selects the circuit under it. */
final class BandGesture implements Gesture {
    private static final int CLICK = 4;

    private final SchematicCanvas canvas;
    private final Spot start;
    private final List<EObject> kept;
    private Box band;

    BandGesture(SchematicCanvas canvas, Spot start, List<EObject> kept) {
        this.canvas = canvas;
        this.start = start;
        this.kept = kept;
        band = Box.between(start, start);
    }

    @Override
    public void dragTo(Spot spot) {
        band = Box.between(start, spot);
    }

    @Override
    public void finish() {
        Set<EObject> selection = new LinkedHashSet<>(kept);
        if (band.width() + band.height() > CLICK) {
            selection.addAll(canvas.sheet().componentsIn(band));
        } else if (kept.isEmpty()) {
            canvas.sheet()
                    .frameNearest(start)
                    .filter(frame -> frame.box().contains(start))
                    .ifPresent(frame -> selection.add(frame.circuit()));
        }
        canvas.document().select(List.copyOf(selection));
    }

    @Override
    public void paint(Pen pen, Ink ink) {
        pen.outline(band, 0, ink.accent(), 1, true);
    }
}
