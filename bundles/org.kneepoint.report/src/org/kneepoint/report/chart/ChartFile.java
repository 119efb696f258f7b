package org.kneepoint.report.chart;

import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.jfree.svg.SVGGraphics2D;
import org.jfree.svg.ViewBox;
import org.kneepoint.api.BadInputException;
import org.kneepoint.files.OutputFile;
import org.kneepoint.tables.CsvOutput;

/** The kinds of file that a chart can be saved as. */
public enum ChartFile {
    SVG,
    PNG,
    CSV;

    private static final int WIDTH = 900;
    private static final int PANE_HEIGHT = 260;
    private static final int FRAME_HEIGHT = 100;

    public String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the kind that a file's name asks for.
     *
     * @throws BadInputException if it is none of these
     */
    public static ChartFile of(Path file) {
        for (ChartFile kind : values()) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(kind.extension())) {
                return kind;
            }
        }
        throw new BadInputException(file + ": the name of a chart must end in .svg, .png or .csv.");
    }

    /** Saves a stretch of a chart as a picture, or all its points as CSV. */
    public static void save(Chart chart, Span shown, Path file) {
        ChartFile kind = of(file);
        if (kind == SVG) {
            String svg = svg(chart, shown, "chart");
            OutputFile.writeText(file, out -> out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + svg + "\n"));
        } else if (kind == PNG) {
            var picture = new ChartPainter(chart, Theme.LIGHT, shown).picture(WIDTH, height(chart), 2);
            OutputFile.write(file, out -> ImageIO.write(picture.image(), "png", out));
        } else {
            OutputFile.writeText(file, out -> csv(chart, out));
        }
    }

    /** Returns an {@code <svg>} element. Its ids begin with a key, which must be unique on a page. */
    public static String svg(Chart chart, Span shown, String key) {
        SVGGraphics2D graphics = new SVGGraphics2D(WIDTH, height(chart));
        graphics.setDefsKeyPrefix(key + "-");
        graphics.setFontFunction(family -> "DejaVu Sans, Verdana, sans-serif");
        new ChartPainter(chart, Theme.LIGHT, shown).paint(graphics, WIDTH, height(chart));
        // XML cannot hold most control characters, even escaped, and a name may.
        return graphics.getSVGElement(null, true, new ViewBox(0, 0, WIDTH, height(chart)), null, null)
                .replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]", " ");
    }

    private static int height(Chart chart) {
        return FRAME_HEIGHT + PANE_HEIGHT * chart.panes().size();
    }

    /** One row for each point, since the series do not share their x. */
    private static void csv(Chart chart, Writer out) {
        CsvOutput csv = new CsvOutput(out);
        csv.row(List.of("Series", chart.x().title(), "Quantity", "Value"));
        for (Chart.Pane pane : chart.panes()) {
            for (Series series : pane.series()) {
                for (int i = 0; i < series.x().length; i++) {
                    if (!Double.isNaN(series.y()[i]) && !series.name().isEmpty()) {
                        csv.row(List.of(
                                series.name(),
                                chart.x().cell(series.x()[i]),
                                pane.y().title(),
                                series.y()[i]));
                    }
                }
            }
        }
    }
}
