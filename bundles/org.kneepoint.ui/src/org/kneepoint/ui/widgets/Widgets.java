package org.kneepoint.ui.widgets;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.files.Checkpoint;
import org.kneepoint.report.TextTable;

/** Small pieces of layout. */
public final class Widgets {
    /** The shares of a panel's width and height that a table may take from its chart. */
    private static final double MOST_BESIDE = 0.45;

    private static final double MOST_ABOVE = 0.38;

    private Widgets() {}

    /** Returns a panel with no margins that fills its cell. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(0, 0).applyTo(panel);
        if (parent.getLayout() instanceof GridLayout) {
            fill(panel);
        }
        return panel;
    }

    /** Returns a row of controls across the top or bottom of a part. */
    public static Composite bar(Composite parent, int columns) {
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(columns)
                .margins(8, 3)
                .spacing(6, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(control);
        return control;
    }

    /** Returns a label that takes the width it is given and wraps. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(Messages.literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(50, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Returns the centred text that stands in an empty view and says what to do next. */
    public static Label note(Composite parent, String text) {
        Label note = Look.as(Look.Role.MUTED, new Label(parent, SWT.WRAP | SWT.CENTER));
        note.setText(Messages.literal(text));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .align(SWT.FILL, SWT.CENTER)
                .hint(50, SWT.DEFAULT)
                .applyTo(note);
        return note;
    }

    /** Shows a control, or hides it and frees its cell. */
    public static void show(Control control, boolean shown) {
        GridData cell = (GridData) control.getLayoutData();
        if (cell.exclude == shown) {
            cell.exclude = !shown;
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    public static Combo choice(Composite parent, List<String> items, int chosen, IntConsumer listener) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        GtkCombo.allowEllipsis(combo);
        combo.setItems(items.toArray(String[]::new));
        combo.select(chosen);
        combo.addListener(SWT.Selection, event -> listener.accept(combo.getSelectionIndex()));
        // Scrolling a page past a list must not change its value.
        combo.addListener(SWT.MouseWheel, event -> event.doit = false);
        return combo;
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** Returns an empty menu that opens under a button. It takes the place of the button's last one. */
    public static Menu dropDown(Button button) {
        Optional.ofNullable(button.getMenu()).ifPresent(Menu::dispose);
        Menu menu = new Menu(button);
        button.setMenu(menu);
        menu.setLocation(button.toDisplay(0, button.getSize().y));
        return menu;
    }

    public static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Messages.literal(text));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    /** Gives a control the name by which a screen reader, or a test, knows it. */
    public static <T extends Control> T named(String name, T control) {
        control.setData("name", name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** Gives each column of a table the width of its content. */
    public static void pack(Table table) {
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(column.getWidth() + 6);
        }
    }

    /** Runs something after the present event, unless a widget is gone by then. Any thread may ask. */
    public static void later(Widget owner, Runnable work) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!owner.isDisposed()) {
                    work.run();
                }
            });
        }
    }

    /** Makes a table show some text, with each column as wide as it needs. */
    public static void fill(Table table, TextTable text) {
        table.setRedraw(false);
        // The last column stretches to the table's edge, and would be measured so.
        table.setSize(50, table.getSize().y);
        table.requestLayout();
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        for (TextTable.Column column : text.columns()) {
            new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT).setText(Messages.literal(column.title()));
        }
        for (int i = 0; i < text.rowCount(); i++) {
            int row = i;
            new TableItem(table, SWT.NONE)
                    .setText(text.columns().stream()
                            .map(column -> column.cells().get(row))
                            .toArray(String[]::new));
        }
        table.setRedraw(true);
        pack(table);
    }

    /**
     * Gives a table the room that it needs in a panel of two columns, and what is beside it the rest. A table that is
     * too wide for that goes above, if the panel is high enough.
     */
    public static void fitBeside(Table table) {
        fitBeside(table, MOST_BESIDE);
    }

    /** Does the same for a table that may take another share of the width. */
    public static void fitBeside(Table table, double share) {
        Composite panel = table.getParent();
        Point room = panel.getSize();
        int width =
                Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
        int height = table.getHeaderHeight() + (table.getItemCount() + 1) * table.getItemHeight();
        boolean above = width > share * room.x && isUpright(room);
        GridLayout grid = (GridLayout) panel.getLayout();
        grid.numColumns = above ? 1 : 2;
        grid.verticalSpacing = 8;
        GridDataFactory.fillDefaults()
                .align(SWT.BEGINNING, SWT.FILL)
                .grab(false, !above)
                .hint(Math.min(width, above ? room.x : (int) (Math.max(0.5, share) * room.x)), Math.min(height, (int)
                        (MOST_ABOVE * room.y)))
                .applyTo(table);
        panel.layout();
    }

    /** Returns a panel for two controls, which are side by side where it is wide, and else one above the other. */
    public static SashForm halves(Composite parent) {
        SashForm halves = fill(new SashForm(parent, SWT.VERTICAL));
        halves.addListener(
                SWT.Resize,
                event -> halves.setOrientation(isUpright(halves.getSize()) ? SWT.VERTICAL : SWT.HORIZONTAL));
        return halves;
    }

    private static boolean isUpright(Point size) {
        return size.x < 2 * size.y;
    }

    /** Works something out in a job, and hands back the result or the failure, unless a widget is gone by then. That also stops the reading of a file. */
    public static <T> void inBackground(
            Widget owner, Supplier<T> work, Consumer<T> success, Consumer<BadInputException> failure) {
        Progress whileWanted = share -> {
            if (owner.isDisposed()) {
                throw new CancellationException();
            }
        };
        Job.createSystem("Working", monitor -> {
                    Runnable news;
                    try {
                        T result = Checkpoint.during(whileWanted, work);
                        news = () -> success.accept(result);
                    } catch (BadInputException refused) {
                        news = () -> failure.accept(refused);
                    } catch (RuntimeException other) {
                        news = () -> failure.accept(new BadInputException(
                                other instanceof UncheckedIOException ? other.getMessage() : other.toString(), other));
                    }
                    later(owner, news);
                })
                .schedule();
    }

    /** Returns a field of one line whose value is selected when Tab reaches it, ready to be typed over. */
    public static Text entry(Composite parent) {
        Text text = new Text(parent, SWT.BORDER | SWT.SINGLE);
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        return text;
    }
}
