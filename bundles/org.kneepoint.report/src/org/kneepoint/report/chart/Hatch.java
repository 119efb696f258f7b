package org.kneepoint.report.chart;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** The ways to fill a bar that differ without colour. They are plain lines, which every file format can hold. */
enum Hatch {
    SOLID(""),
    RISING("/"),
    EMPTY(""),
    CROSSED("/\\"),
    FALLING("\\"),
    UPRIGHT("|"),
    SQUARED("|-"),
    LEVEL("-");

    private static final double GAP = 4;

    private final String strokes;

    Hatch(String strokes) {
        this.strokes = strokes;
    }

    static Hatch at(int position) {
        return values()[position % values().length];
    }

    /** Returns a box's outline and the lines within it. */
    Shape over(Rectangle2D box) {
        Path2D path = new Path2D.Double(box);
        double width = box.getWidth();
        double height = box.getHeight();
        for (double along = GAP; along < width + height; along += GAP) {
            double left = box.getX() + Math.max(0, along - height);
            double right = box.getX() + Math.min(along, width);
            double far = Math.min(along, height);
            double near = Math.max(0, along - width);
            line(path, strokes.contains("/"), left, box.getY() + far, right, box.getY() + near);
            line(path, strokes.contains("\\"), left, box.getMaxY() - far, right, box.getMaxY() - near);
            line(path, strokes.contains("|") && along < width, right, box.getY(), right, box.getMaxY());
            line(
                    path,
                    strokes.contains("-") && along < height,
                    box.getX(),
                    box.getY() + far,
                    box.getMaxX(),
                    box.getY() + far);
        }
        return path;
    }

    private static void line(Path2D path, boolean wanted, double x1, double y1, double x2, double y2) {
        if (wanted) {
            path.moveTo(x1, y1);
            path.lineTo(x2, y2);
        }
    }
}
