package org.kneepoint.ui.widgets;

import java.util.Locale;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Platform;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.report.chart.Theme;
import org.kneepoint.schematic.Ink;

/** The light and the dark theme. Style sheets colour the widgets, and the drawn parts ask here. */
public final class Look {
    /** A style sheet's class for a widget. */
    public enum Role {
        MUTED,
        ERROR,
        BANNER,
        CHOSEN,
        PLAIN
    }

    private static final String LIGHT_ID = "org.kneepoint.light";
    private static final String DARK_ID = "org.kneepoint.dark";
    private static final ListenerList<Runnable> LISTENERS = new ListenerList<>();

    private Look() {}

    private static IThemeEngine engine() {
        return PlatformUI.getWorkbench().getService(IThemeEngine.class);
    }

    public static boolean isDark() {
        return engine().getActiveTheme().getId().equals(DARK_ID);
    }

    /** Switches the theme, and remembers it. */
    public static void setDark(boolean dark) {
        tellPlatform(dark);
        engine().setTheme(dark ? DARK_ID : LIGHT_ID, true);
        LISTENERS.forEach(Runnable::run);
    }

    /** Scroll bars, menus and dialogs are the platform's to colour. SWT can ask for that, but not through its API. */
    public static void tellPlatform(boolean dark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException unsupported) {
            Platform.getLog(Look.class).warn("The platform's widgets keep their own theme.", unsupported);
        }
    }

    public static void onChange(Widget owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    public static Theme chartTheme() {
        return isDark() ? Theme.DARK : Theme.LIGHT;
    }

    public static Ink ink() {
        return isDark() ? Ink.DARK : Ink.LIGHT;
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Gives another role to a widget that has been styled already. */
    public static void change(Role role, Widget widget) {
        engine().applyStyles(as(role, widget), false);
    }

    public static <T extends Widget> T as(Role role, T widget) {
        widget.setData("org.eclipse.e4.ui.css.CssClassName", role.name().toLowerCase(Locale.ROOT));
        return widget;
    }
}
