package org.kneepoint.ui.panels.shade;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.kneepoint.schematic.Ink;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Patch;
import org.kneepoint.strings.array.Place;
import org.kneepoint.strings.array.Shade;
import org.kneepoint.strings.array.Stress;
import org.kneepoint.ui.panels.shade.PanelPicture.Cell;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Widgets;

/** Shows an array's cells by their light, with the bypass diodes that conduct and the hottest cell, and takes the brush. */
public final class ShadeCanvas {
    /** More panels than this would be too small to paint. The Shade field reaches the rest. */
    static final int MOST_MODULES = 48;

    private static final int LIT = 0x5fb0ec;
    private static final int DARK = 0x0c1622;
    private static final int HOT = 0xffb020;

    /** Hears a block of cells, again and again while it is dragged out. */
    interface Brush {
        void paint(Patch cells, boolean erase, Object stroke);
    }

    private final Canvas control;
    private final Brush brush;
    private Optional<PanelArray> array = Optional.empty();
    private Shade shade = Shade.NONE;
    private Stress stress = Stress.NONE;
    private Cell caret = new Cell(1, 0, 0);
    private Optional<Cell> anchor = Optional.empty();
    private Object stroke = new Object();
    private boolean erasing;
    private boolean caretShown;

    ShadeCanvas(Composite parent, Brush brush) {
        this.brush = brush;
        control = Widgets.fill(
                Widgets.named("Shade picture", new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED)));
        control.setData(this);
        control.addPaintListener(event -> paint(event.gc));
        control.addListener(SWT.MouseDown, event -> {
            control.setFocus();
            caretShown = false;
            picture()
                    .flatMap(picture -> picture.cellAt(event.x, event.y))
                    .ifPresent(cell -> begin(cell, event.button != 1));
        });
        control.addListener(
                SWT.MouseMove,
                event -> anchor.flatMap(
                                from -> picture().map(picture -> picture.nearest(from.module(), event.x, event.y)))
                        .filter(cell -> !cell.equals(caret))
                        .ifPresent(this::extend));
        control.addListener(SWT.MouseUp, event -> anchor = Optional.empty());
        control.addListener(SWT.KeyDown, this::typed);
        control.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        parent.addListener(SWT.Resize, event -> fitWidth());
        Look.onChange(control, control::redraw);
    }

    void show(PanelArray shown, Shade inView) {
        array = Optional.of(shown);
        shade = inView;
        picture().ifPresent(picture -> caret = picture.moved(caret, 0, 0));
        fitWidth();
        control.redraw();
    }

    /** The picture takes the width it needs, up to three fifths, and leaves the rest to its neighbour. */
    private void fitWidth() {
        Rectangle room = control.getParent().getClientArea();
        room.width = room.width * 3 / 5;
        int width = array.map(
                        each -> PanelPicture.fitting(each.build().grid(), Math.min(MOST_MODULES, each.modules()), room)
                                .width())
                .orElse(0);
        GridDataFactory.fillDefaults().grab(false, true).hint(width, 50).applyTo(control);
        control.getParent().layout();
    }

    void show(Stress now) {
        stress = now;
        control.redraw();
    }

    public Optional<PanelPicture> picture() {
        return array.map(each -> PanelPicture.fitting(
                each.build().grid(), Math.min(MOST_MODULES, each.modules()), control.getClientArea()));
    }

    private void begin(Cell cell, boolean erase) {
        anchor = Optional.of(cell);
        erasing = erase;
        stroke = new Object();
        extend(cell);
    }

    private void extend(Cell cell) {
        caret = cell;
        Cell from = anchor.orElse(cell);
        int module = array.filter(each -> each.modules() > 1).isPresent() ? cell.module() : Patch.EVERY_MODULE;
        brush.paint(Patch.between(module, from.column(), from.row(), cell.column(), cell.row()), erasing, stroke);
    }

    private void typed(Event event) {
        int right = event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0;
        int down = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        picture().ifPresent(picture -> caret = picture.moved(caret, right, down));
        if (event.keyCode == SWT.SPACE || event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            begin(caret, event.keyCode != SWT.SPACE);
            anchor = Optional.empty();
        }
        caretShown |= right != 0 || down != 0;
        control.redraw();
    }

    private void paint(GC gc) {
        Ink ink = Look.ink();
        gc.setBackground(Look.colour(ink.frame()));
        gc.fillRectangle(control.getClientArea());
        array.ifPresent(shown -> picture().ifPresent(picture -> {
            for (int module = 1; module <= picture.modules(); module++) {
                paintCells(gc, picture, module);
                paintSubstrings(gc, ink, picture, shown, module);
            }
            if (caretShown) {
                gc.setForeground(Look.colour(0xffffff));
                gc.drawRectangle(picture.bounds(caret.module(), caret.column(), caret.row(), 1, 1));
            }
        }));
    }

    private void paintCells(GC gc, PanelPicture picture, int module) {
        Shade.Exposure[][] cells = shade.exposures(module, picture.columns(), picture.rows());
        int gap = picture.cellHeight() > 5 ? 1 : 0;
        for (int column = 0; column < picture.columns(); column++) {
            for (int row = 0; row < picture.rows(); row++) {
                Rectangle box = picture.bounds(module, column, row, 1, 1);
                gc.setBackground(between(Math.min(1, cells[column][row].light())));
                gc.fillRectangle(box.x + gap, box.y + gap, box.width - gap, box.height - gap);
                if (cells[column][row].warmer() != 0) {
                    gc.setBackground(Look.colour(HOT));
                    gc.fillPolygon(new int[] {
                        box.x + gap,
                        box.y + gap,
                        box.x + box.width / 2,
                        box.y + gap,
                        box.x + gap,
                        box.y + box.height / 2
                    });
                }
                String name = CellGrid.name(column, row);
                if (stress.hottest()
                        .filter(place -> isHere(place, module) && place.cell().equals(name))
                        .isPresent()) {
                    gc.setAntialias(SWT.ON);
                    gc.setBackground(Look.colour(HOT));
                    int size = Math.max(4, Math.min(box.width, box.height) * 2 / 3);
                    gc.fillOval(
                            box.x + (box.width - size + gap) / 2, box.y + (box.height - size + gap) / 2, size, size);
                }
            }
        }
    }

    private static Color between(double light) {
        IntUnaryOperator channel =
                shift -> (int) Math.round((DARK >> shift & 0xff) * (1 - light) + (LIT >> shift & 0xff) * light);
        return new Color(channel.applyAsInt(16), channel.applyAsInt(8), channel.applyAsInt(0));
    }

    private boolean isHere(Place place, int module) {
        return place.module() == module
                && array.filter(shown -> shown.id().equals(place.component().id()))
                        .isPresent();
    }

    /** A conducting diode is filled, so that the difference is not one of colour alone. */
    private void paintSubstrings(GC gc, Ink ink, PanelPicture picture, PanelArray shown, int module) {
        CellGrid grid = shown.build().grid();
        int wide = picture.columns() / grid.substrings();
        gc.setAntialias(SWT.ON);
        for (int s = 0; s < grid.substrings(); s++) {
            Rectangle box = picture.bounds(module, s * wide, 0, wide, picture.rows());
            gc.setForeground(Look.colour(ink.line()));
            gc.drawRectangle(box);
            if (grid.halfCut()) {
                gc.drawRectangle(picture.bounds(module, s * wide, 0, wide, picture.rows() / 2));
            }
            if (shown.build().bypassDrop().isPresent()) {
                int substring = s + 1;
                boolean conducts = stress.bypassing().stream()
                        .anyMatch(place -> isHere(place, module) && place.substring() == substring);
                int x = box.x + box.width / 2;
                int y = box.y - PanelPicture.HEAD / 2;
                int size = Math.min(5, box.width / 4);
                int[] triangle = {x - size, y - size, x + size, y, x - size, y + size};
                gc.setForeground(Look.colour(conducts ? ink.error() : ink.muted()));
                gc.drawPolyline(new int[] {
                    box.x + 2, box.y, box.x + 2, y, box.x + box.width - 2, y, box.x + box.width - 2, box.y
                });
                gc.setBackground(Look.colour(conducts ? ink.error() : ink.frame()));
                gc.fillPolygon(triangle);
                gc.drawPolygon(triangle);
                gc.drawLine(x + size, y - size, x + size, y + size);
            }
        }
    }
}
