package org.kneepoint.ui.document;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.ViewPart;
import org.kneepoint.ui.widgets.Widgets;

/** A view of the active design. Its content is made for each design once it is seen, and goes when that closes. */
public abstract class DocumentView extends ViewPart {
    private @Nullable Composite holder;
    private Optional<DesignDocument> shown = Optional.empty();

    /** Fills a panel that has a grid layout of one column. */
    protected abstract void createContent(Composite parent, DesignDocument document);

    /** Returns what to say while no design is open. */
    protected abstract String emptyText();

    /** Returns whether the content is needed before it is seen, as for a count in the view's tab. */
    protected boolean worksWhileHidden() {
        return false;
    }

    /** Is called when no design is in front any more. */
    protected void contentGone() {}

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        Composite panel = Widgets.panel(parent, 1);
        holder = panel;
        shown = Documents.active(getSite().getWorkbenchWindow());
        build(panel);
        Documents.followActive(getSite().getWorkbenchWindow(), panel, () -> follow(panel));
        // Not every way of uncovering a view tells the page's listeners.
        panel.addListener(SWT.Paint, event -> Widgets.later(panel, () -> follow(panel)));
    }

    private void follow(Composite panel) {
        Optional<DesignDocument> active = Documents.active(getSite().getWorkbenchWindow());
        if (!active.equals(shown)) {
            shown = active;
            Stream.of(panel.getChildren()).forEach(Control::dispose);
            if (active.isEmpty()) {
                contentGone();
            }
        }
        if (panel.getChildren().length == 0 && (panel.isVisible() || worksWhileHidden())) {
            build(panel);
        }
    }

    private void build(Composite panel) {
        Composite content = Widgets.panel(panel, 1);
        if (shown.isPresent()) {
            createContent(content, shown.get());
        } else {
            GridLayoutFactory.swtDefaults().margins(16, 8).applyTo(content);
            Widgets.note(content, emptyText());
        }
        panel.layout(true, true);
    }

    @Override
    public void setFocus() {
        Optional.ofNullable(holder).filter(panel -> !holdsFocus(panel)).ifPresent(Composite::setFocus);
    }

    /** A field that takes the focus activates its view, which must not then move the focus to its first field. */
    private static boolean holdsFocus(Composite panel) {
        for (Control each = panel.getDisplay().getFocusControl(); each != null; each = each.getParent()) {
            if (each == panel) {
                return true;
            }
        }
        return false;
    }
}
