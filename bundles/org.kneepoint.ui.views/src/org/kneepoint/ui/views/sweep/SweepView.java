package org.kneepoint.ui.views.sweep;

import org.eclipse.swt.widgets.Composite;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DocumentView;

/** A design's studies: runs them, and shows their cases as a table and a chart. */
public final class SweepView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design to run it over many values of its settings.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new SweepPage(parent, document).follow();
    }
}
