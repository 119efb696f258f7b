package org.kneepoint.ui.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A strip across the top of a part that says something, offers what to do about it, and blocks nothing. */
public final class Banner {
    /** A button of the strip. */
    public record Offer(String label, Runnable action) {}

    private final Composite strip;
    private String shown = "";

    /** The parent has a grid layout of one column. */
    public Banner(Composite parent) {
        strip = Look.as(Look.Role.BANNER, new Composite(parent, SWT.NONE));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        Widgets.show(strip, false);
    }

    public void show(String message, Offer... offers) {
        if (message.equals(shown)) {
            return;
        }
        shown = message;
        Stream.of(strip.getChildren()).forEach(Control::dispose);
        GridLayoutFactory.swtDefaults()
                .numColumns(1 + offers.length)
                .margins(8, 3)
                .applyTo(strip);
        Look.as(Look.Role.BANNER, Widgets.named("Notice", Widgets.paragraph(strip, message)));
        for (Offer offer : offers) {
            // The action replaces the button, which must outlive its own event.
            Widgets.button(strip, offer.label(), () -> strip.getDisplay().asyncExec(offer.action()));
        }
        Widgets.show(strip, !message.isEmpty());
        strip.getParent().layout(true, true);
    }

    public void hide() {
        show("");
    }
}
