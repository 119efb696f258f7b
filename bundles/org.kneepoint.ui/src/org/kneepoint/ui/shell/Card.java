package org.kneepoint.ui.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Widgets;

/** A large button: a picture, a question, and what pressing it does. */
final class Card extends Canvas {
    private static final int PADDING = 14;
    private static final int CORNER = 14;

    /** The colours of a theme. */
    private record Paint(int fill, int hotFill, int edge, int text, int accent) {
        static Paint current() {
            return Look.isDark()
                    ? new Paint(0x262a31, 0x2c3540, 0x3a4049, 0xe4e7eb, 0x56b4e9)
                    : new Paint(0xf6f8fa, 0xeaf4fb, 0xd5dae0, 0x1f2933, 0x0072b2);
        }
    }

    private final Image picture;
    private final String question;
    private final String action;
    private boolean hot;

    Card(Composite parent, Image picture, String question, String action, Runnable work) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.picture = picture;
        this.question = question;
        this.action = action;
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            @NonNullByDefault({})
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
            }
        });
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addListener(SWT.Paint, event -> paint(event.gc));
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            addListener(type, this::highlight);
        }
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.count == 1 && getClientArea().contains(event.x, event.y)) {
                Widgets.later(this, work);
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.character == SWT.SPACE) {
                Widgets.later(this, work);
            }
        });
        addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        Look.onChange(this, this::redraw);
    }

    private void highlight(Event event) {
        hot = event.type == SWT.MouseEnter || hot && event.type != SWT.MouseExit;
        redraw();
    }

    /** The caller disposes of it. */
    private TextLayout words(int cardWidth) {
        TextLayout words = new TextLayout(getDisplay());
        words.setFont(getFont());
        words.setText(question + "\n" + action);
        words.setWidth(Math.max(40, cardWidth - 2 * PADDING));
        words.setSpacing(3);
        Paint paint = Paint.current();
        words.setStyle(
                new TextStyle(
                        JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT),
                        Look.colour(paint.text()),
                        null),
                0,
                question.length() - 1);
        words.setStyle(
                new TextStyle(null, Look.colour(paint.accent()), null),
                question.length(),
                words.getText().length() - 1);
        return words;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Rectangle art = picture.getBounds();
        int width = widthHint == SWT.DEFAULT ? art.width + 2 * PADDING : widthHint;
        TextLayout words = words(width);
        int height = art.height + words.getBounds().height + 3 * PADDING;
        words.dispose();
        return new Point(width, height);
    }

    private void paint(GC gc) {
        Paint paint = Paint.current();
        Rectangle area = getClientArea();
        gc.setBackground(getParent().getBackground());
        gc.fillRectangle(area);
        gc.setAntialias(SWT.ON);
        gc.setBackground(Look.colour(hot ? paint.hotFill() : paint.fill()));
        gc.fillRoundRectangle(1, 1, area.width - 3, area.height - 3, CORNER, CORNER);
        gc.setForeground(Look.colour(hot || isFocusControl() ? paint.accent() : paint.edge()));
        gc.setLineWidth(isFocusControl() ? 2 : 1);
        gc.drawRoundRectangle(1, 1, area.width - 3, area.height - 3, CORNER, CORNER);
        Rectangle art = picture.getBounds();
        gc.drawImage(picture, (area.width - art.width) / 2, PADDING);
        TextLayout words = words(area.width);
        words.draw(gc, PADDING, art.height + 2 * PADDING);
        words.dispose();
    }
}
