package org.kneepoint.ui.editor.properties;

import org.eclipse.swt.widgets.Composite;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DocumentView;

/** The selected part's values. */
public final class PropertiesView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design, then select a part to change its values.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new PropertyForm(parent, document).follow();
    }
}
