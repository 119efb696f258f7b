package org.kneepoint.ui.editor.fields;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.kneepoint.model.parts.Rounded;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Search;
import org.kneepoint.ui.widgets.Widgets;

/** A field's controls in a grid of three columns, and under them its problem, if it has one. */
public final class FieldRow {
    private final Label label;
    private final Control input;
    private final Label unit;
    private final Control last;
    private final Consumer<String> edit;
    private Optional<Label> problem = Optional.empty();
    private Field field;
    private boolean updating;
    private boolean locked;
    private boolean isNew = true;

    /** Calls {@code edit} with the text at each change that the user makes. */
    public FieldRow(Composite grid, Field field, BiConsumer<Field, String> edit, Runnable browse) {
        this.field = field;
        this.edit = text -> edit.accept(this.field, text);
        label = new Label(grid, SWT.WRAP);
        label.setText(Messages.literal(field.label()));
        boolean isParagraph = field.style() == Field.Style.PARAGRAPH;
        GridDataFactory.swtDefaults().span(isParagraph ? 3 : 1, 1).applyTo(label);
        input = Widgets.named(
                field.label(),
                switch (field.style()) {
                    case CHOICE -> choice(grid);
                    case LONG_CHOICE -> new Text(grid, SWT.BORDER | SWT.SINGLE | SWT.READ_ONLY);
                    default -> text(grid, isParagraph);
                });
        int span = isParagraph
                ? 3
                : field.unit().isEmpty()
                                && field.style() != Field.Style.FILE
                                && field.style() != Field.Style.LONG_CHOICE
                        ? 2
                        : 1;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .minSize(field.style() == Field.Style.NUMBER ? numberWidth(input) : 0, 0)
                .span(span, 1)
                .hint(40, isParagraph ? 130 : SWT.DEFAULT)
                .applyTo(input);
        unit = Look.as(Look.Role.MUTED, new Label(grid, SWT.NONE));
        GridDataFactory.swtDefaults().applyTo(unit);
        Widgets.show(unit, !field.unit().isEmpty());
        if (field.style() == Field.Style.FILE) {
            Widgets.named("Browse", Widgets.button(grid, "…", browse));
        } else if (field.style() == Field.Style.LONG_CHOICE) {
            Runnable search = () ->
                    Search.ask(grid.getShell(), field.label(), field.choices()).ifPresent(this.edit);
            input.addListener(SWT.MouseUp, event -> Widgets.later(input, search));
            input.addListener(SWT.DefaultSelection, event -> Widgets.later(input, search));
            Widgets.named("Search " + field.label(), Widgets.button(grid, "…", search))
                    .setToolTipText("Search the list");
        }
        Control[] made = grid.getChildren();
        last = made[made.length - 1];
    }

    /** Returns the room for any rounded number, since one with its exponent cut off would read as another. */
    private static int numberWidth(Control input) {
        GC gc = new GC(input);
        int width = gc.textExtent("-8.88888e-88").x;
        gc.dispose();
        return input.computeSize(width, SWT.DEFAULT).x;
    }

    private Control choice(Composite grid) {
        List<String> values = List.copyOf(field.choices().keySet());
        return Widgets.choice(grid, List.copyOf(field.choices().values()), -1, index -> {
            if (index >= 0 && !updating) {
                edit.accept(values.get(index));
            }
        });
    }

    private Control text(Composite grid, boolean isParagraph) {
        Text text =
                isParagraph ? new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL) : Widgets.entry(grid);
        text.setMessage(field.hint());
        text.addModifyListener(event -> {
            // XML cannot hold control characters, which a paste may bring.
            String typed = text.getText().replaceAll("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]", "");
            // A file's name that is half retyped must not switch the weather to its generator.
            if (!updating && !(field.id().equals("file") && field.style() == Field.Style.FILE && typed.isBlank())) {
                edit.accept(typed);
            }
        });
        text.addTraverseListener(event ->
                event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        return text;
    }

    public Field field() {
        return field;
    }

    /** Gives the row a context menu with one action of its own. */
    public void offer(String action, Runnable work) {
        Menu menu = new Menu(input);
        Widgets.item(menu, action, work);
        if (input instanceof Text text) {
            Widgets.item(menu, "Cut", text::cut);
            Widgets.item(menu, "Copy", text::copy);
            Widgets.item(menu, "Paste", text::paste);
        }
        input.setMenu(menu);
        label.setMenu(menu);
    }

    public int unitWidth() {
        return unit.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    }

    public int leastWidth() {
        return ((GridData) input.getLayoutData()).minimumWidth;
    }

    public void limitLabel(int width) {
        ((GridData) label.getLayoutData()).widthHint =
                label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > width ? width : SWT.DEFAULT;
    }

    public Control input() {
        return input;
    }

    /** Shows the design's value, unless it is what the user is typing just now. */
    public void update(Field current, Optional<String> message, boolean beingTyped) {
        field = current;
        String value = field.read().get();
        updating = true;
        if (input instanceof Combo combo) {
            combo.deselectAll();
            combo.select(field.choices().keySet().stream()
                    .map(key -> key.toLowerCase(Locale.ROOT))
                    .toList()
                    .indexOf(value.toLowerCase(Locale.ROOT)));
        } else if (input instanceof Text text && field.style() == Field.Style.LONG_CHOICE) {
            text.setText(field.choices().getOrDefault(value, value));
        } else if (input instanceof Text text && !beingTyped) {
            show(text, value);
        }
        updating = false;
        // A value that is at fault must stay within reach, and so must one that is half typed.
        lock(!field.whyIdle().isEmpty() && message.isEmpty() && (locked || isNew || !input.isFocusControl()));
        isNew = false;
        // "12.5 h" names its own unit, and the declared one beside it would contradict that.
        boolean ownUnit = (value.isEmpty() ? field.hint() : value)
                .matches(".*\\d\\s*(min|h|d|%|\\S?" + Pattern.quote(field.unit()) + ")");
        unit.setText(field.unit());
        unit.setVisible(!field.unit().isEmpty() && !ownUnit);
        if (message.isPresent() && problem.isEmpty()) {
            problem = Optional.of(makeProblem());
        }
        problem.ifPresent(line -> {
            line.setText(Messages.literal(message.orElse("")));
            Widgets.show(line, message.isPresent());
        });
    }

    /** Few rows ever have a problem, and each control makes a form slower to appear. */
    private Label makeProblem() {
        Label line = Widgets.named(field.label() + " problem", Widgets.paragraph(last.getParent(), ""));
        ((GridData) line.getLayoutData()).horizontalSpan = 3;
        line.moveBelow(last);
        line.requestLayout();
        return Look.as(Look.Role.ERROR, line);
    }

    private void show(Text text, String value) {
        if (text.isFocusControl() && text.getText().isBlank() && value.equals(field.hint())) {
            // It was cleared, and the default comes back when it is left.
            return;
        }
        boolean asTyped = text.isFocusControl() && text.getText().equals(value);
        String shown = field.style() == Field.Style.NUMBER && !asTyped ? Rounded.number(value) : value;
        if (!text.getText().equals(shown)) {
            text.setText(shown);
            // What counts of a long line is its beginning, and of a file its name.
            text.setSelection(text.isFocusControl() || field.style() == Field.Style.FILE ? shown.length() : 0);
        }
    }

    /** A locked line can still be clicked, which shows why it is locked. */
    private void lock(boolean wanted) {
        String tip = Messages.literal(field.help().lines().findFirst().orElse(""));
        if (!tip.equals(input.getToolTipText())) {
            input.setToolTipText(tip);
        }
        if (wanted != locked) {
            locked = wanted;
            label.setEnabled(!locked);
            if (input instanceof Text text) {
                text.setEditable(!locked);
            } else {
                input.setEnabled(!locked);
            }
        }
    }
}
