package org.kneepoint.ui.editor.canvas;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.kneepoint.schematic.Glyph;

/** Keeps pictures of glyphs at one zoom, which each repaint would otherwise draw again. */
final class Stamps {
    private final Map<Glyph, Image> images = new HashMap<>();
    private double zoom;

    /** Draws on a context that has no transform, around a point of the screen. */
    void draw(GC gc, Glyph glyph, Point centre, double atZoom) {
        if (atZoom != zoom) {
            dispose();
            zoom = atZoom;
        }
        int right = (int) Math.ceil(Glyph.REACH.x() * zoom);
        int down = (int) Math.ceil(Glyph.REACH.y() * zoom);
        ImageDataProvider painter = percent -> pixels(glyph.picture(
                atZoom * percent / 100, Math.round(right * percent / 50f), Math.round(down * percent / 50f)));
        gc.drawImage(
                images.computeIfAbsent(glyph, key -> new Image(gc.getDevice(), painter)),
                centre.x - right,
                centre.y - down);
    }

    private static ImageData pixels(BufferedImage picture) {
        int width = picture.getWidth();
        int[] argb = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        ImageData data = new ImageData(width, picture.getHeight(), 24, new PaletteData(0xff0000, 0xff00, 0xff));
        data.setPixels(0, 0, argb.length, argb, 0);
        data.alphaData = new byte[argb.length];
        for (int i = 0; i < argb.length; i++) {
            data.alphaData[i] = (byte) (argb[i] >>> 24);
        }
        return data;
    }

    void dispose() {
        images.values().forEach(Image::dispose);
        images.clear();
    }
}
