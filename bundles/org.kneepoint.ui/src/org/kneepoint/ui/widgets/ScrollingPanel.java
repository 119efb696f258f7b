package org.kneepoint.ui.widgets;

import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A panel that wraps its content to its width and scrolls up and down. */
public final class ScrollingPanel {
    private final ScrolledComposite scroller;
    private final Composite content;
    private final IntConsumer preparation;
    private int fittedWidth;

    public ScrollingPanel(Composite parent) {
        this(parent, width -> {});
    }

    /** Calls back with the width before each layout. */
    public ScrollingPanel(Composite parent, IntConsumer preparation) {
        this.preparation = preparation;
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        if (parent.getLayout() instanceof GridLayout) {
            Widgets.fill(scroller);
        }
        content = new Composite(scroller, SWT.NONE);
        scroller.setContent(content);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.getVerticalBar().setIncrement(24);
        scroller.addListener(SWT.Resize, event -> {
            if (scroller.getClientArea().width != fittedWidth) {
                refit();
            }
        });
    }

    public Composite content() {
        return content;
    }

    /** Call this after the content has changed. */
    public void refit() {
        fittedWidth = scroller.getClientArea().width;
        preparation.accept(fittedWidth);
        scroller.setMinHeight(content.computeSize(Math.max(100, fittedWidth), SWT.DEFAULT).y);
        content.layout(true, true);
    }

    public int hiddenHeight() {
        return Math.max(0, scroller.getMinHeight() - scroller.getClientArea().height);
    }

    public void show(Control control) {
        scroller.showControl(control);
    }

    public void scrollToTop() {
        scroller.setOrigin(0, 0);
    }
}
