package org.kneepoint.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** What a pane draws beneath its series, in the units of its axes. */
public interface Figure {
    /** Turns values into places on the page. */
    record Frame(Rectangle2D area, Span across, Span upward) {
        double x(double value) {
            return area.getMinX() + across.shareOf(value) * area.getWidth();
        }

        double y(double value) {
            return area.getMaxY() - upward.shareOf(value) * area.getHeight();
        }
    }

    /** Returns the stretch of the vertical axis that it needs. */
    Span vertical();

    void paint(Graphics2D graphics, Frame frame, Theme theme);

    /** Returns its values for a file: a name, a place on each axis or its label, and a number. */
    Stream<List<Object>> rows(Axis x, Axis y);
}
