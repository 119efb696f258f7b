package org.kneepoint.report.chart;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;

/** How a chart is printed in a paper: at a true size, in a chosen font, with lines that differ without their colours. */
public final class PaperFigure {
    private static final Range MILLIMETRES = Range.between(30, 500);
    public static final Parameter WIDTH = Parameter.number(
                    "width", "Width", "mm", MILLIMETRES, "About 85 for one column of a journal, and 170 for two.")
            .byDefault("170");
    public static final Parameter HEIGHT = Parameter.number(
                    "height", "Height", "mm", MILLIMETRES, "By default what the chart's panes need.")
            .optional();
    public static final Parameter FONT =
            Parameter.choice("font", "Font", List.of("sans", "serif"), "They measure as Arial and Times do.");
    public static final Parameter FONT_SIZE = Parameter.number(
                    "font_size", "Font size", "pt", Range.between(5, 24), "Of the axes and the legend.")
            .byDefault("9");
    public static final List<Parameter> ALL = List.of(WIDTH, HEIGHT, FONT, FONT_SIZE);

    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final double PIXELS_PER_POINT = 600 / 72d;

    /** In the units of a chart, whose text is {@link Axes#FONT_SIZE} high. */
    private static final int NARROWEST = 200;

    private static final int FRAME_HEIGHT = 100;
    private static final int LOWEST_PANE = 130;

    private final Settings settings;
    private final Optional<String> title;

    /**
     * Takes the typed values of {@link #ALL}, and a title in place of the chart's own. A blank one is left out.
     *
     * @throws BadInputException if a value is illegal
     */
    public PaperFigure(Map<String, String> typed, Optional<String> title) {
        settings = Settings.of(ALL, typed);
        this.title = title;
    }

    private Typeface face() {
        return settings.text(FONT).equals("serif") ? Typeface.SERIF : Typeface.SANS;
    }

    private double pointsPerUnit() {
        return settings.number(FONT_SIZE) / Axes.FONT_SIZE;
    }

    private int units(double millimetres) {
        return (int) Math.round(millimetres * POINTS_PER_MM / pointsPerUnit());
    }

    private Drawing drawing(Chart chart, Span shown) {
        int width = units(settings.number(WIDTH));
        if (width < NARROWEST) {
            throw new BadInputException(
                    WIDTH, "The figure is too narrow for its font. Make it wider, or the font smaller.");
        }
        Drawing usual = ChartFile.drawing(chart, shown);
        boolean hasRows =
                chart.panes().stream().anyMatch(pane -> !pane.y().labels().isEmpty());
        int natural = hasRows
                ? usual.height()
                : Math.max(
                        usual.height() * width / usual.width(),
                        FRAME_HEIGHT + LOWEST_PANE * chart.panes().size());
        int height = settings.has(HEIGHT) ? units(settings.number(HEIGHT)) : natural;
        Chart titled = new Chart(
                title.orElse(chart.title()), chart.x(), chart.home(), dashed(chart.panes()), chart.fromZero());
        return new Drawing(width, height, graphics -> {
            graphics.setFont(face().font());
            new ChartPainter(titled, Theme.LIGHT, shown).forPaper().paint(graphics, width, height);
        });
    }

    /** Gives each line that differs from the others by colour or by dash a dash of its own, and each series of bars a hatch. */
    static List<Chart.Pane> dashed(List<Chart.Pane> panes) {
        Map<List<Integer>, Integer> dashes = new HashMap<>();
        List<String> barSeries = panes.stream()
                .flatMap(pane -> pane.figures().stream())
                .flatMap(figure -> figure instanceof Bars bars ? bars.bars().stream() : Stream.empty())
                .map(Bars.Bar::series)
                .distinct()
                .toList();
        List<Chart.Pane> result = new ArrayList<>();
        for (Chart.Pane pane : panes) {
            List<Series> lines = new ArrayList<>();
            for (Series series : pane.series()) {
                List<Integer> look = List.of(series.colour(), series.dash());
                boolean told = series.style().isReadable()
                        || series.style() == Series.Style.GUIDE && series.colour() != Series.NEUTRAL;
                if (told) {
                    dashes.putIfAbsent(look, dashes.size());
                }
                lines.add(told ? series.dashed(dashes.getOrDefault(look, 0)) : series);
            }
            List<Figure> figures = pane.figures().stream()
                    .map(figure ->
                            figure instanceof Bars bars ? new Bars(bars.bars(), bars.vertical(), barSeries) : figure)
                    .toList();
            result.add(new Chart.Pane(pane.y(), lines, figures));
        }
        return result;
    }

    /**
     * Saves a stretch of a chart as the file's name asks.
     *
     * @throws BadInputException if the chart does not fit
     */
    public void save(Chart chart, Span shown, Path file) {
        Drawing drawing = drawing(chart, shown);
        // The units were rounded, and the width must be exact.
        double scale = settings.number(WIDTH) * POINTS_PER_MM / drawing.width();
        switch (ChartFile.of(file)) {
            case PDF -> Pdf.save(drawing, face(), scale, file);
            case SVG -> Drawing.saveSvg(Svg.of(drawing, "drawing", face().families(), scale, "pt"), file);
            case PNG -> drawing.savePng(scale * PIXELS_PER_POINT, file);
            case CSV ->
                throw new BadInputException(
                        file + ": a table has no size or font. End the name in .pdf, .svg or .png.");
        }
    }
}
