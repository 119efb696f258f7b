package org.kneepoint.ui.editor.canvas;

import java.util.List;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.kneepoint.schematic.Box;
import org.kneepoint.schematic.Glyph;
import org.kneepoint.schematic.Pen;
import org.kneepoint.schematic.Spot;
import org.kneepoint.ui.widgets.Look;

/** Draws on an SWT graphics context whose transform maps the sheet to the screen. */
record SwtPen(GC gc, Viewport viewport, Transform transform, Stamps stamps, Labels labels, int screenZoom)
        implements Pen {
    private static final float[] DASH = {4, 4};

    /** Closer than this there are few glyphs in view, and a picture's whole pixels would miss the wires. */
    private static final double LARGEST_STAMPED = 0.75;

    @Override
    public void lines(List<Spot> corners, int colour, double width, boolean dashed) {
        int[] coordinates = new int[2 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            coordinates[2 * i] = corners.get(i).x();
            coordinates[2 * i + 1] = corners.get(i).y();
        }
        stroking(colour, width, dashed).drawPolyline(coordinates);
    }

    @Override
    public void outline(Box box, int radius, int colour, double width, boolean dashed) {
        stroking(colour, width, dashed)
                .drawRoundRectangle(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    @Override
    public void fill(Box box, int radius, int colour) {
        gc.setBackground(Look.colour(colour));
        gc.fillRoundRectangle(box.left(), box.top(), box.width(), box.height(), 2 * radius, 2 * radius);
    }

    @Override
    public void dot(Spot centre, int radius, int colour) {
        gc.setBackground(Look.colour(colour));
        gc.fillOval(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String text, Spot at, Face face, int colour, boolean centred) {
        Labels.Label label = new Labels.Label(text, font(face), colour);
        Point size = labels.size(gc, label);
        int left = at.x() - (centred ? size.x / 2 : 0);
        // On a scaled screen, SWT for GTK clips what is drawn into a transparent image.
        if (viewport.zoom() > LARGEST_STAMPED || screenZoom != 100) {
            label.write(gc, left, at.y());
            return;
        }
        gc.setTransform(null);
        labels.draw(gc, label, size, viewport.toScreen(new Spot(left, at.y())), (float) viewport.zoom());
        gc.setTransform(transform);
    }

    @Override
    public void stamp(Glyph glyph, Spot centre) {
        if (viewport.zoom() > LARGEST_STAMPED) {
            glyph.draw(this, centre);
            return;
        }
        gc.setTransform(null);
        stamps.draw(gc, glyph, viewport.toScreen(centre), viewport.zoom());
        gc.setTransform(transform);
    }

    private Font font(Face face) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        String key = "kneepoint." + face;
        if (!fonts.hasValueFor(key)) {
            int points = Math.round(face.size() * 72f / gc.getDevice().getDPI().y);
            fonts.put(
                    key,
                    JFaceResources.getDefaultFontDescriptor()
                            .setHeight(points)
                            .setStyle(face.isBold() ? SWT.BOLD : SWT.NORMAL)
                            .getFontData());
        }
        return fonts.get(key);
    }

    private GC stroking(int colour, double width, boolean dashed) {
        gc.setForeground(Look.colour(colour));
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_ROUND,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? DASH : null,
                0,
                10));
        return gc;
    }
}
