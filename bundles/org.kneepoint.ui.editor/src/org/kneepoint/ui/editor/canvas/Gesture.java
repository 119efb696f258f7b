package org.kneepoint.ui.editor.canvas;

import org.kneepoint.schematic.Ink;
import org.kneepoint.schematic.Pen;
import org.kneepoint.schematic.Spot;

/** A drag across the sheet. It changes the design only when it finishes, so that it is one step to undo. */
interface Gesture {
    void dragTo(Spot spot);

    void finish();

    /** Draws its feedback over the sheet. */
    void paint(Pen pen, Ink ink);
}
