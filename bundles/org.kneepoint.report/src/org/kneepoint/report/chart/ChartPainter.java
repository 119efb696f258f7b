package org.kneepoint.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.BlockBorder;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.kneepoint.api.BadInputException;

/** Paints a stretch of a chart with JFreeChart. It needs no display and may run on any thread. */
public final class ChartPainter {
    private static final float[][] DASHES = {
        {7, 4}, {1.5f, 3.5f}, {9, 3, 1.5f, 3}, {3.5f, 3.5f}, {14, 4}, {9, 3, 1.5f, 3, 1.5f, 3}, {12, 3, 5, 3}
    };
    private static final int MAX_LEGEND_ENTRIES = 24;
    private static final int AXIS_HEIGHT = 40;
    private static final int LEAST_PANE_HEIGHT = 50;
    private static final int LABELLED_PANE_HEIGHT = 90;

    /** A line that climbs and falls this many times the pane's height is drawn thin, or it would be a block. */
    private static final double CROWDED = 40;

    /** Where a pane's data was painted, in unscaled pixels, and the values at its bottom and top. */
    public record PaneArea(Span horizontal, Span vertical, Span values) {}

    /** A painted chart. */
    public record Picture(BufferedImage image, Span shown, List<PaneArea> panes) {}

    static {
        // Otherwise the labels of vertical axes reach an SVG file as outlines, not as text.
        TextUtils.setUseDrawRotatedStringWorkaround(false);
        TextUtils.setDrawStringsWithFontAttributes(false);
    }

    private final Chart chart;
    private final Theme theme;
    private final Span shown;
    private boolean onPaper;

    public ChartPainter(Chart chart, Theme theme, Span shown) {
        this.chart = chart;
        this.theme = theme;
        this.shown = shown;
    }

    /** On paper no cursor names the lines and colour may be lost, so the legend must stay and dots differ in shape. */
    ChartPainter forPaper() {
        onPaper = true;
        return this;
    }

    /** Returns an image with {@code scale} pixels for each unit of the size. */
    public Picture picture(int width, int height, double scale) {
        List<PaneArea> panes = new ArrayList<>();
        BufferedImage image =
                new Drawing(width, height, graphics -> panes.addAll(paint(graphics, width, height))).image(scale);
        return new Picture(image, shown, panes);
    }

    /** Text takes the family of the context's font. */
    List<PaneArea> paint(Graphics2D graphics, int width, int height) {
        Font font = new Font(graphics.getFont().getFamily(), Font.PLAIN, Axes.FONT_SIZE);
        Axes axes = new Axes(theme, font);
        CombinedDomainXYPlot stack = new CombinedDomainXYPlot(axes.horizontal(chart.x(), shown));
        stack.setGap(16);
        stack.setInsets(
                new RectangleInsets(6, 2, 0, figures().anyMatch(HeatMap.class::isInstance) ? HeatMap.SCALE_WIDTH : 14));
        List<Span> ranges = new ArrayList<>();
        for (Chart.Pane pane : chart.panes()) {
            List<double[][]> lines = pane.series().stream()
                    .map(series -> Thinning.visible(series, shown, width))
                    .toList();
            List<List<double[]>> bands = pane.series().stream()
                    .map(series -> Bands.visible(series, shown, width))
                    .toList();
            ranges.add(
                    pane.figures().isEmpty()
                            ? ValueRange.of(
                                    pane.series(), lines, bands, shown, chart.fromZero() && shown.equals(chart.home()))
                            : pane.figures().get(0).vertical());
            XYPlot plot = plot(pane.series(), lines, ranges.get(ranges.size() - 1));
            addBands(pane.series(), bands, plot);
            addFigures(pane, ranges.get(ranges.size() - 1), plot);
            plot.setRangeAxis(axes.vertical(fitted(pane.y(), height), ranges.get(ranges.size() - 1)));
            stack.add(plot);
        }
        ChartRenderingInfo info = new ChartRenderingInfo(null);
        JFreeChart frame = frame(stack, font);
        makeRoom(frame, graphics, width, height);
        frame.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
        List<PaneArea> areas = new ArrayList<>();
        for (int i = 0; i < info.getPlotInfo().getSubplotCount(); i++) {
            Rectangle2D area = info.getPlotInfo().getSubplotInfo(i).getDataArea();
            areas.add(new PaneArea(
                    new Span(area.getMinX(), area.getMaxX()), new Span(area.getMinY(), area.getMaxY()), ranges.get(i)));
        }
        return areas;
    }

    /** The labels of low panes would run into each other, so those show only their units. */
    private Axis fitted(Axis axis, int height) {
        boolean low =
                height - AXIS_HEIGHT < LABELLED_PANE_HEIGHT * chart.panes().size();
        return low && !onPaper && !axis.unit().isEmpty() && figures().noneMatch(HeatMap.class::isInstance)
                ? new Axis(axis.unit(), "")
                : axis;
    }

    /** A low chart gives up its legend, and then its title, before its curves. The cursor still names them. */
    private void makeRoom(JFreeChart frame, Graphics2D graphics, int width, int height) {
        RectangleConstraint within = new RectangleConstraint(
                new Range(0, Math.max(1, width - frame.getPadding().extendWidth(0))),
                new Range(0, Math.max(1, height)));
        double spare = height - AXIS_HEIGHT - LEAST_PANE_HEIGHT * chart.panes().size();
        spare -= chart.title().isBlank() ? 0 : frame.getTitle().arrange(graphics, within).height;
        frame.getTitle().setVisible(spare >= 0 && !chart.title().isBlank());
        frame.getLegend().setVisible(spare >= frame.getLegend().arrange(graphics, within).height);
        if (onPaper && !frame.getLegend().isVisible()) {
            throw new BadInputException(
                    PaperFigure.HEIGHT,
                    "The figure is too low for its panes and legend. Make it higher, or the font smaller.");
        }
    }

    private JFreeChart frame(CombinedDomainXYPlot stack, Font font) {
        stack.setFixedLegendItems(legendItems());
        JFreeChart frame = new JFreeChart(null, null, stack, false);
        frame.setBackgroundPaint(new Color(theme.background()));
        frame.setPadding(new RectangleInsets(6, 4, 4, 4));
        frame.getRenderingHints().put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        TextTitle title = new TextTitle(chart.title(), font.deriveFont(Font.BOLD, Axes.FONT_SIZE + 1));
        title.setPaint(new Color(theme.text()));
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        title.setTextAlignment(HorizontalAlignment.LEFT);
        title.setPadding(0, 6, 2, 0);
        frame.setTitle(title);
        LegendTitle legend = new LegendTitle(stack);
        legend.setPosition(RectangleEdge.TOP);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        legend.setFrame(BlockBorder.NONE);
        legend.setItemFont(font);
        legend.setItemPaint(new Color(theme.text()));
        legend.setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
        legend.setPadding(0, 4, 0, 0);
        frame.addLegend(legend);
        return frame;
    }

    private XYPlot plot(List<Series> all, List<double[][]> lines, Span range) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            data.addSeries(i, lines.get(i));
            renderer.setSeriesPaint(i, colour(series));
            renderer.setSeriesStroke(i, stroke(series, travel(lines.get(i)[1]) > CROWDED * range.length()));
            renderer.setSeriesLinesVisible(i, !isMarker(series));
            renderer.setSeriesShapesVisible(i, isMarker(series));
            renderer.setSeriesShape(i, marker(series));
            renderer.setSeriesShapesFilled(i, series.style() == Series.Style.DOTS);
            renderer.setSeriesOutlineStroke(i, new BasicStroke(1.4f));
        }
        XYPlot plot = new XYPlot(data, null, null, renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDomainGridlinePaint(new Color(theme.grid()));
        plot.setRangeGridlinePaint(new Color(theme.grid()));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        return plot;
    }

    private Stream<Figure> figures() {
        return chart.panes().stream().flatMap(pane -> pane.figures().stream());
    }

    private void addFigures(Chart.Pane pane, Span range, XYPlot plot) {
        plot.setRangeGridlinesVisible(pane.y().labels().isEmpty());
        plot.setDomainGridlinesVisible(chart.x().labels().isEmpty());
        for (Figure figure : pane.figures()) {
            plot.getRenderer()
                    .addAnnotation(
                            new AbstractXYAnnotation() {
                                private static final long serialVersionUID = 1L;

                                @Override
                                @NonNullByDefault({})
                                public void draw(
                                        Graphics2D graphics,
                                        XYPlot owner,
                                        Rectangle2D area,
                                        ValueAxis x,
                                        ValueAxis y,
                                        int index,
                                        PlotRenderingInfo info) {
                                    Shape clip = graphics.getClip();
                                    figure.paint(graphics, new Figure.Frame(area, shown, range), theme);
                                    graphics.setClip(clip);
                                }
                            },
                            Layer.BACKGROUND);
        }
    }

    private void addBands(List<Series> all, List<List<double[]>> bands, XYPlot plot) {
        for (int i = 0; i < all.size(); i++) {
            Color faint = new Color(colour(all.get(i)).getRGB() & 0x50ffffff, true);
            for (double[] corners : bands.get(i)) {
                plot.getRenderer().addAnnotation(new XYPolygonAnnotation(corners, null, null, faint), Layer.BACKGROUND);
            }
        }
    }

    private static double travel(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .filter(Double::isFinite)
                .sum();
    }

    private LegendItemCollection legendItems() {
        LegendItemCollection items = new LegendItemCollection();
        Set<String> named = new HashSet<>(Set.of(""));
        List<Series> all =
                chart.panes().stream().flatMap(pane -> pane.series().stream()).toList();
        for (Series series : all) {
            if (named.add(series.name()) && items.getItemCount() < MAX_LEGEND_ENTRIES) {
                LegendItem item = new LegendItem(series.name(), colour(series));
                item.setShape(marker(series));
                item.setShapeVisible(isMarker(series));
                item.setLine(onPaper ? new Line2D.Double(-15, 0, 15, 0) : new Line2D.Double(-9, 0, 9, 0));
                item.setLineVisible(!isMarker(series));
                item.setLinePaint(colour(series));
                item.setLineStroke(stroke(series, false));
                items.add(series.style() == Series.Style.RINGS ? hollow(series) : item);
            }
        }
        figures()
                .flatMap(figure -> figure instanceof Bars bars
                        ? bars.bars().stream()
                                .filter(bar -> named.add(bar.series()))
                                .map(bar -> bars.legendItem(bar, theme))
                        : Stream.empty())
                .limit(MAX_LEGEND_ENTRIES)
                .forEach(items::add);
        return items;
    }

    private LegendItem hollow(Series series) {
        return new LegendItem(
                series.name(),
                null,
                null,
                null,
                marker(series),
                new Color(theme.background()),
                new BasicStroke(1.4f),
                colour(series));
    }

    private Color colour(Series series) {
        return new Color(series.style() == Series.Style.RINGS ? theme.text() : theme.colour(series.colour()));
    }

    private static boolean isMarker(Series series) {
        return series.style() == Series.Style.DOTS || series.style() == Series.Style.RINGS;
    }

    private Shape marker(Series series) {
        int shape = onPaper && series.style() == Series.Style.DOTS ? Math.max(0, series.colour()) % 5 : 0;
        return switch (shape) {
            case 1 -> new Rectangle2D.Double(-2.4, -2.4, 4.8, 4.8);
            case 2 -> ShapeUtils.createUpTriangle(3.2f);
            case 3 -> ShapeUtils.createDiamond(3.5f);
            case 4 -> ShapeUtils.createDownTriangle(3.2f);
            default -> circle(series);
        };
    }

    private static Shape circle(Series series) {
        double radius = series.style() == Series.Style.RINGS ? 4.5 : 2.5;
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }

    private static BasicStroke stroke(Series series, boolean crowded) {
        float width = series.style() == Series.Style.GUIDE || series.style() == Series.Style.PATH || crowded ? 1 : 1.8f;
        float[] dash = series.dash() == 0 || crowded ? null : DASHES[(series.dash() - 1) % DASHES.length];
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, crowded ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND, 1, dash, 0);
    }
}
