package org.kneepoint.schematic;

import java.awt.Graphics2D;
import java.nio.file.Path;
import java.util.Locale;
import org.kneepoint.api.BadInputException;
import org.kneepoint.report.chart.Drawing;

/** Saves a sheet as a picture. */
public final class DiagramFile {
    private static final int MARGIN = 8;

    private DiagramFile() {}

    /**
     * Writes SVG or PNG, as the file's name asks.
     *
     * @throws BadInputException if it asks for neither
     */
    public static void save(Sheet sheet, Path file) {
        Drawing drawing = drawing(sheet);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".svg")) {
            drawing.saveSvg(file);
        } else if (name.endsWith(".png")) {
            drawing.savePng(file);
        } else {
            throw new BadInputException(file + ": the name of a diagram must end in .svg or .png.");
        }
    }

    static Drawing drawing(Sheet sheet) {
        Box page = sheet.bounds().grown(MARGIN);
        return new Drawing(page.width(), page.height(), graphics -> paint(sheet, page, graphics));
    }

    private static void paint(Sheet sheet, Box page, Graphics2D graphics) {
        graphics.translate(-page.left(), -page.top());
        Pen pen = new AwtPen(graphics);
        pen.fill(page, 0, Ink.LIGHT.frame());
        new SheetPainter(pen, Ink.LIGHT, Marks.NONE).paint(sheet, page, true);
    }
}
