package org.kneepoint.ui.panels.shade;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.kneepoint.strings.array.CellGrid;

/** Where each cell of an array's panels lies on a canvas. The panels stand in rows, as large as will fit. */
public record PanelPicture(int modules, int columns, int rows, int across, double cellWidth, double cellHeight) {
    /** The room above a panel for its bypass diodes, and around it. */
    static final int HEAD = 20;

    private static final int GAP = 10;

    /** One cell. The panel counts from 1, and the column and row from 0. */
    public record Cell(int module, int column, int row) {}

    static PanelPicture fitting(CellGrid grid, int modules, Rectangle area) {
        double aspect = grid.halfCut() ? 0.5 : 1;
        return IntStream.rangeClosed(1, modules)
                .mapToObj(across -> {
                    double down = Math.ceil((double) modules / across);
                    double width = Math.min(
                            ((area.width - GAP) / (double) across - GAP) / grid.columns(),
                            ((area.height - GAP) / down - HEAD) / grid.rows() / aspect);
                    return new PanelPicture(
                            modules,
                            grid.columns(),
                            grid.rows(),
                            across,
                            Math.max(1, width),
                            Math.max(1, width) * aspect);
                })
                .max(Comparator.comparingDouble(PanelPicture::cellWidth))
                .orElseThrow();
    }

    int width() {
        return (int) Math.ceil(left(across) + columns * cellWidth) + GAP;
    }

    private double left(int module) {
        return GAP + (module - 1) % across * (columns * cellWidth + GAP);
    }

    private double top(int module) {
        return HEAD + (module - 1) / across * (rows * cellHeight + HEAD);
    }

    /** Returns the pixels of a block of cells. */
    public Rectangle bounds(int module, int column, int row, int wide, int high) {
        int x = (int) Math.round(left(module) + column * cellWidth);
        int y = (int) Math.round(top(module) + row * cellHeight);
        return new Rectangle(
                x,
                y,
                (int) Math.round(left(module) + (column + wide) * cellWidth) - x,
                (int) Math.round(top(module) + (row + high) * cellHeight) - y);
    }

    Optional<Cell> cellAt(int x, int y) {
        return IntStream.rangeClosed(1, modules)
                .filter(module -> bounds(module, 0, 0, columns, rows).contains(x, y))
                .mapToObj(module -> nearest(module, x, y))
                .findFirst();
    }

    Cell nearest(int module, int x, int y) {
        return new Cell(
                module,
                Math.max(0, Math.min(columns - 1, (int) ((x - left(module)) / cellWidth))),
                Math.max(0, Math.min(rows - 1, (int) ((y - top(module)) / cellHeight))));
    }

    /** Returns the cell some steps away, passing from panel to panel at the sides. */
    Cell moved(Cell cell, int right, int down) {
        int column =
                Math.max(0, Math.min(modules * columns - 1, (cell.module() - 1) * columns + cell.column() + right));
        return new Cell(column / columns + 1, column % columns, Math.max(0, Math.min(rows - 1, cell.row() + down)));
    }
}
