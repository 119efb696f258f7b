package org.kneepoint.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.LegendItem;

/**
 * Rectangles in their series' colours. One with room beside it shows its text.
 *
 * @param hatched the series that take the hatches in turn. Any other is solid
 */
public record Bars(List<Bar> bars, Span vertical, List<String> hatched) implements Figure {
    static final BasicStroke HATCH_STROKE = new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

    /**
     * One rectangle.
     *
     * @param place what it stands for, and {@code value} its size, as a file should have them
     * @param faint whether it is a change between totals
     */
    public record Bar(
            String series, int colour, Span x, Span y, boolean faint, String text, Object place, double value) {}

    public Bars(List<Bar> bars, Span vertical) {
        this(bars, vertical, List.of());
    }

    Hatch hatchOf(Bar bar) {
        return Hatch.at(Math.max(0, hatched.indexOf(bar.series())));
    }

    /** Returns a bar's entry in the legend. */
    LegendItem legendItem(Bar bar, Theme theme) {
        Color colour = new Color(theme.colour(bar.colour()));
        if (hatched.isEmpty()) {
            return new LegendItem(bar.series(), colour);
        }
        Hatch hatch = hatchOf(bar);
        Shape sample = hatch.over(new Rectangle2D.Double(-9, -5, 18, 10));
        Color fill = hatch == Hatch.SOLID ? colour : new Color(theme.background());
        return new LegendItem(bar.series(), null, null, null, sample, fill, HATCH_STROKE, colour);
    }

    @Override
    public void paint(Graphics2D graphics, Frame frame, Theme theme) {
        graphics.setFont(graphics.getFont().deriveFont(Font.PLAIN, 10f));
        for (Bar bar : bars) {
            double left = frame.x(Math.min(bar.x().low(), bar.x().high()));
            double right = frame.x(Math.max(bar.x().low(), bar.x().high()));
            double top = frame.y(Math.max(bar.y().low(), bar.y().high()));
            double height = frame.y(Math.min(bar.y().low(), bar.y().high())) - top;
            Rectangle2D box =
                    new Rectangle2D.Double(left, top, Math.max(bar.value() == 0 ? 0 : 1, right - left), height);
            graphics.setPaint(new Color(theme.colour(bar.colour()) | (bar.faint() ? 0x90 : 0xff) << 24, true));
            if (hatchOf(bar) == Hatch.SOLID) {
                graphics.fill(box);
            } else if (bar.value() != 0) {
                // Of a chart that is zoomed in, a bar may be far larger than what shows.
                Rectangle2D seen = box.createIntersection(frame.area());
                graphics.setPaint(new Color(theme.colour(bar.colour())));
                graphics.setStroke(HATCH_STROKE);
                graphics.draw(
                        seen.isEmpty() ? new Path2D.Double() : hatchOf(bar).over(seen));
            }
            if (height >= 9 && !bar.text().isEmpty()) {
                graphics.setPaint(new Color(theme.text()));
                graphics.drawString(bar.text(), (float) right + 4, (float) (top + height / 2 + 3.5));
            }
        }
    }

    @Override
    public Stream<List<Object>> rows(Axis x, Axis y) {
        return bars.stream()
                .map(bar -> List.of(bar.series(), bar.place(), (y.labels().isEmpty() ? y : x).title(), bar.value()));
    }
}
