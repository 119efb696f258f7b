package org.kneepoint.ui.panels.shade;

import org.eclipse.swt.widgets.Composite;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DocumentView;

/** Paints shade on the selected panel, beside the curve that it gives. */
public final class ShadeView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design and select a panel to paint shade on it.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new ShadePage(parent, document).update();
    }
}
