package org.kneepoint.ui.views.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.ChartPainter.PaneArea;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Span;
import org.kneepoint.report.chart.Theme;
import org.kneepoint.ui.widgets.Look;

/** The values of every line under a chart's cursor, with a column for each pane. */
public record ReadOut(String heading, List<Line> lines) {
    private static final int PADDING = 7;
    private static final int GAP = 12;
    private static final int SWATCH = 14;

    /** One series' name, colour, and value in each pane, which is empty where it has none. */
    public record Line(String name, int colour, List<String> values) {}

    static ReadOut at(Chart chart, double x, Span shown) {
        Map<String, Line> lines = new LinkedHashMap<>();
        for (int i = 0; i < chart.panes().size(); i++) {
            Chart.Pane pane = chart.panes().get(i);
            for (Series series : pane.series()) {
                double value = series.style().isReadable() ? series.valueAt(x) : Double.NaN;
                if (!Double.isNaN(value)) {
                    lines.computeIfAbsent(
                                    series.name(),
                                    name -> new Line(
                                            name,
                                            series.colour(),
                                            new ArrayList<>(Collections.nCopies(
                                                    chart.panes().size(), ""))))
                            .values()
                            .set(i, pane.y().format(value));
                }
            }
        }
        return new ReadOut(chart.x().format(chart.x().pointable(x, shown.length())), List.copyOf(lines.values()));
    }

    /** Draws a box beside the cursor, on the side that has more room. */
    void paint(GC gc, Theme theme, int cursorX, PaneArea top, Rectangle area) {
        int lineHeight = gc.getFontMetrics().getHeight() + 1;
        List<Line> fitting = lines.stream()
                .limit(Math.max(0, (area.height - 2 * PADDING) / lineHeight - 1))
                .toList();
        int nameWidth = widest(gc, fitting.stream().map(Line::name));
        int valueWidth = widest(gc, fitting.stream().flatMap(line -> line.values().stream())) + GAP;
        int columns = fitting.isEmpty() ? 0 : fitting.get(0).values().size();
        int width = 2 * PADDING + Math.max(gc.stringExtent(heading).x, SWATCH + nameWidth + columns * valueWidth);
        int height = 2 * PADDING + lineHeight * (1 + fitting.size());
        int left = Math.max(
                0, Math.min(area.width - width - 1, cursorX > area.width / 2 ? cursorX - GAP - width : cursorX + GAP));
        int y = Math.max(0, Math.min((int) top.vertical().low(), area.height - height - 1));
        gc.setBackground(Look.colour(theme.background()));
        gc.setAlpha(235);
        gc.fillRoundRectangle(left, y, width, height, 8, 8);
        gc.setAlpha(255);
        gc.setForeground(Look.colour(theme.muted()));
        gc.drawRoundRectangle(left, y, width, height, 8, 8);
        y += PADDING;
        gc.drawString(heading, left + PADDING, y, true);
        gc.setForeground(Look.colour(theme.text()));
        for (Line line : fitting) {
            y += lineHeight;
            gc.setBackground(Look.colour(theme.colour(line.colour())));
            gc.fillOval(left + PADDING, y + lineHeight / 2 - 4, 8, 8);
            gc.drawString(line.name(), left + PADDING + SWATCH, y, true);
            for (int i = 0; i < columns; i++) {
                String value = line.values().get(i);
                gc.drawString(
                        value,
                        left + width - PADDING - (columns - 1 - i) * valueWidth - gc.stringExtent(value).x,
                        y,
                        true);
            }
        }
    }

    private static int widest(GC gc, Stream<String> texts) {
        return texts.mapToInt(text -> gc.stringExtent(text).x).max().orElse(0);
    }
}
