package org.kneepoint.ui.widgets;

import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;

/**
 * GTK lays a list's text out at its full width, left of the list's edge if it must. SWT moves it back at each paint,
 * which asks for another paint, for ever. Text that may end in an ellipsis fits, but SWT has no API to allow that.
 */
final class GtkCombo {
    private static final byte[] ELLIPSIZE = "ellipsize\0".getBytes(StandardCharsets.US_ASCII);
    private static final int AT_THE_END = 3;

    private GtkCombo() {}

    static void allowEllipsis(Combo combo) {
        if (!SWT.getPlatform().equals("gtk")) {
            return;
        }
        try {
            Field renderer = Combo.class.getDeclaredField("textRenderer");
            renderer.setAccessible(true);
            Class.forName("org.eclipse.swt.internal.gtk.OS", true, SWT.class.getClassLoader())
                    .getMethod("g_object_set", long.class, byte[].class, int.class, long.class)
                    .invoke(null, renderer.getLong(combo), ELLIPSIZE, AT_THE_END, 0L);
        } catch (ReflectiveOperationException unsupported) {
            Platform.getLog(GtkCombo.class).warn("A list cannot shorten its text.", unsupported);
        }
    }
}
