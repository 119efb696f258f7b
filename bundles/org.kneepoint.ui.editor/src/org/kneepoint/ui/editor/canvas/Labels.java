package org.kneepoint.ui.editor.canvas;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageGcDrawer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.kneepoint.ui.widgets.Look;

/** Keeps the sizes of lines of text, and their pictures at one zoom, since laying text out is slow. */
final class Labels {
    private static final int MOST_LABELS = 2000;
    private static final int MARGIN = 4;

    record Label(String text, Font font, int colour) {
        void write(GC gc, int left, int top) {
            gc.setFont(font);
            gc.setForeground(Look.colour(colour));
            gc.drawString(text, left, top, true);
        }

        private void writeScaled(GC gc, Point corner, float scale) {
            Transform transform = new Transform(gc.getDevice(), scale, 0, 0, scale, corner.x, corner.y);
            gc.setTransform(transform);
            write(gc, 0, 0);
            gc.setTransform(null);
            transform.dispose();
        }
    }

    private final Map<Label, Point> sizes = new HashMap<>();
    private final Set<Label> seen = new HashSet<>();
    private final Map<Label, Image> images = new HashMap<>();
    private float zoom;

    Point size(GC gc, Label label) {
        if (sizes.size() > MOST_LABELS) {
            sizes.clear();
            dispose();
        }
        return sizes.computeIfAbsent(label, key -> {
            gc.setFont(label.font());
            return gc.stringExtent(label.text());
        });
    }

    /** Draws on a context that has no transform, from a corner on the screen. */
    void draw(GC gc, Label label, Point size, Point corner, float atZoom) {
        if (atZoom != zoom) {
            dispose();
            zoom = atZoom;
        }
        // Text that shows only once, such as a reading under a moving cursor, is not worth a picture.
        if (seen.add(label)) {
            label.writeScaled(gc, corner, zoom);
            return;
        }
        Image image = images.computeIfAbsent(
                label,
                key -> new Image(
                        gc.getDevice(),
                        new Writer(label, zoom),
                        (int) (size.x * zoom) + MARGIN,
                        (int) (size.y * zoom) + MARGIN));
        gc.drawImage(image, corner.x, corner.y);
    }

    void dispose() {
        images.values().forEach(Image::dispose);
        images.clear();
        seen.clear();
    }

    private record Writer(Label label, float scale) implements ImageGcDrawer {
        @Override
        public int getGcStyle() {
            return SWT.TRANSPARENT;
        }

        @Override
        public void drawOn(@Nullable GC gc, int width, int height) {
            label.writeScaled(Objects.requireNonNull(gc), new Point(0, 0), scale);
        }
    }
}
