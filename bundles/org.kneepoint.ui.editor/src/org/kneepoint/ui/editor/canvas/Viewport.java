package org.kneepoint.ui.editor.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.kneepoint.schematic.Box;
import org.kneepoint.schematic.Spot;

/** Which part of the sheet a canvas shows, and how large. It keeps the scroll bars in step. */
public final class Viewport {
    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 4;
    private static final double SMALLEST_WITH_TEXT = 0.55;
    private static final int MARGIN = 8;

    /** How far past the sheet's right and bottom one can scroll, to have somewhere to drop things. */
    private static final int SPARE = 160;

    private final Canvas canvas;
    private Box content = new Box(0, 0, 1, 1);
    private double zoom = 1;
    private double left = -MARGIN;
    private double top = -MARGIN;
    private boolean chosenByUser;

    Viewport(Canvas canvas) {
        this.canvas = canvas;
        canvas.getHorizontalBar()
                .addListener(
                        SWT.Selection,
                        event -> scrollTo(canvas.getHorizontalBar().getSelection() - MARGIN, top));
        canvas.getVerticalBar()
                .addListener(
                        SWT.Selection,
                        event -> scrollTo(left, canvas.getVerticalBar().getSelection() - MARGIN));
        canvas.addListener(SWT.Resize, event -> {
            if (!chosenByUser) {
                zoom = Math.max(0.6, zoomThatFits(1.1));
            }
            scrollTo(left, top);
        });
    }

    void setContent(Box bounds) {
        content = bounds;
        scrollTo(left, top);
    }

    public double zoom() {
        return zoom;
    }

    boolean showsText() {
        return zoom >= SMALLEST_WITH_TEXT;
    }

    Spot toSheet(int x, int y) {
        return new Spot((int) Math.round((x + left) / zoom), (int) Math.round((y + top) / zoom));
    }

    public Point toScreen(Spot spot) {
        return new Point((int) (Math.round(spot.x() * zoom) - Math.round(left)), (int)
                (Math.round(spot.y() * zoom) - Math.round(top)));
    }

    Box visible() {
        Rectangle area = canvas.getClientArea();
        return Box.between(toSheet(0, 0), toSheet(area.width, area.height));
    }

    /** The caller disposes of the transform. */
    Transform transform() {
        return new Transform(
                canvas.getDisplay(), (float) zoom, 0, 0, (float) zoom, -Math.round(left), -Math.round(top));
    }

    public void zoomBy(double factor) {
        Rectangle area = canvas.getClientArea();
        zoomAt(factor, area.width / 2, area.height / 2);
    }

    /** Zooms so that what is under a point of the screen stays there. */
    void zoomAt(double factor, int x, int y) {
        double before = zoom;
        zoom = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
        chosenByUser = true;
        scrollTo((left + x) * zoom / before - x, (top + y) * zoom / before - y);
    }

    public void fit() {
        zoom = Math.max(SMALLEST, zoomThatFits(2));
        chosenByUser = true;
        scrollTo(-MARGIN, -MARGIN);
    }

    private double zoomThatFits(double most) {
        Rectangle area = canvas.getClientArea();
        return Math.min(
                most,
                Math.min((area.width - 2d * MARGIN) / content.width(), (area.height - 2d * MARGIN) / content.height()));
    }

    void scrollBy(double right, double down) {
        scrollTo(left + right, top + down);
    }

    /** Scrolls as little as possible to show a box, or its top left if it is too large. */
    void reveal(Box box) {
        Rectangle area = canvas.getClientArea();
        scrollTo(
                Math.min(box.left() * zoom, Math.max(left, box.right() * zoom - area.width)),
                Math.min(box.top() * zoom, Math.max(top, box.bottom() * zoom - area.height)));
    }

    private void scrollTo(double x, double y) {
        Rectangle area = canvas.getClientArea();
        left = limit(x, (content.right() + SPARE) * zoom, area.width, canvas.getHorizontalBar());
        top = limit(y, (content.bottom() + SPARE) * zoom, area.height, canvas.getVerticalBar());
        canvas.redraw();
    }

    private static double limit(double wanted, double end, int visible, ScrollBar bar) {
        double position = Math.max(-MARGIN, Math.min(wanted, end - visible));
        int thumb = Math.max(1, visible);
        bar.setValues((int) Math.round(position) + MARGIN, 0, Math.max(thumb, (int) end + MARGIN), thumb, 30, thumb);
        return position;
    }
}
