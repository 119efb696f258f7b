package org.kneepoint.ui.panels.offgrid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Quantities;
import org.kneepoint.assembly.offgrid.Appliance;
import org.kneepoint.ui.editor.fields.FieldRow;
import org.kneepoint.ui.widgets.Widgets;

/** The list to choose from, the appliances that were chosen, and the figures of the selected one. */
final class AppliancesPage implements StepPage {
    private static final Appliance OWN = new Appliance(Map.of("name", "something else", "power", "10"));
    private static final Appliance NONE = new Appliance(Map.of());
    private static final List<String> TITLES = List.of("Appliance", "W", "Supply", "When", "Wh a day");
    private static final int[] WIDTHS = {130, 70, 65, 200, 75};

    private final Answers answers;
    private final List<Appliance> offered =
            Stream.concat(Appliance.typical().stream(), Stream.of(OWN)).toList();
    private final Table typical;
    private final Table chosen;
    private final Button remove;
    private final List<FieldRow> rows = new ArrayList<>();

    AppliancesPage(Composite parent, Answers answers) {
        this.answers = answers;
        Composite page = Widgets.panel(parent, 2);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(page);
        Composite left = column(page);
        GridDataFactory.fillDefaults().grab(false, true).hint(220, 50).applyTo(left);
        typical = table(left, "Typical appliances");
        addColumn(typical, "Typical", 135, SWT.LEFT);
        addColumn(typical, "W", 55, SWT.RIGHT);
        offered.forEach(each -> new TableItem(typical, SWT.NONE)
                .setText(new String[] {each.text(Appliance.NAME), each == OWN ? "" : each.text(Appliance.POWER)}));
        typical.select(0);
        typical.addListener(SWT.DefaultSelection, event -> add());
        // Here Enter adds, where elsewhere it turns the page.
        typical.addTraverseListener(event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
        GridDataFactory.fillDefaults().applyTo(Widgets.button(left, "Add", this::add));

        Composite right = column(page);
        chosen = table(right, "Your appliances");
        for (int i = 0; i < WIDTHS.length; i++) {
            addColumn(chosen, TITLES.get(i), WIDTHS[i], TITLES.get(i).matches("W|Wh .*") ? SWT.RIGHT : SWT.LEFT);
        }
        chosen.addListener(SWT.Selection, event -> update());
        chosen.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                remove();
            }
        });
        Composite form = new Composite(right, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(form);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(14, 3)
                .applyTo(form);
        List.of(Appliance.NAME, Appliance.POWER, Appliance.COUNT, Appliance.SUPPLY)
                .forEach(each -> addRow(form, each, 1));
        addRow(form, Appliance.SCHEDULE, 2);
        List.of(Appliance.SHARE, Appliance.SURGE).forEach(each -> addRow(form, each, 1));
        remove = Widgets.button(right, "Remove", this::remove);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(remove);
    }

    private static Composite column(Composite parent) {
        Composite column = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(column);
        return column;
    }

    private static Table table(Composite parent, String name) {
        Table table =
                Widgets.named(name, Widgets.fill(new Table(parent, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION)));
        table.setHeaderVisible(true);
        return table;
    }

    private static void addColumn(Table table, String title, int width, int alignment) {
        TableColumn column = new TableColumn(table, alignment);
        column.setText(title);
        column.setWidth(width);
    }

    private void addRow(Composite form, Parameter parameter, int span) {
        Composite grid = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(span, 1)
                .hint(50, SWT.DEFAULT)
                .applyTo(grid);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 0).applyTo(grid);
        rows.add(new FieldRow(
                grid,
                QuestionsPage.field(parameter, () -> selected().orElse(NONE).typed(), text -> change(parameter, text)),
                (field, text) -> field.write().accept(text),
                () -> {}));
        ((GridData) grid.getChildren()[0].getLayoutData()).widthHint = 95;
    }

    private Optional<Appliance> selected() {
        int index = chosen.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(answers.appliances().get(index));
    }

    private void add() {
        List<Appliance> all = new ArrayList<>(answers.appliances());
        all.add(offered.get(Math.max(0, typical.getSelectionIndex())));
        chosen.setSelection(new TableItem(chosen, SWT.NONE));
        answers.setAppliances(all);
    }

    private void remove() {
        int index = chosen.getSelectionIndex();
        if (index >= 0) {
            List<Appliance> all = new ArrayList<>(answers.appliances());
            all.remove(index);
            chosen.remove(index);
            chosen.setSelection(Math.min(index, all.size() - 1));
            answers.setAppliances(all);
        }
    }

    private void change(Parameter parameter, String text) {
        selected().ifPresent(appliance -> {
            List<Appliance> all = new ArrayList<>(answers.appliances());
            all.set(chosen.getSelectionIndex(), appliance.with(parameter, text));
            answers.setAppliances(all);
        });
    }

    private static String[] cells(Appliance appliance) {
        String count = appliance.text(Appliance.COUNT).strip();
        String schedule = appliance.text(Appliance.SCHEDULE);
        return new String[] {
            appliance.text(Appliance.NAME),
            (count.equals("1") ? "" : count + " × ") + appliance.text(Appliance.POWER),
            appliance.text(Appliance.SUPPLY).equals("ac") ? "AC" : "DC",
            schedule.isBlank() ? "always" : schedule,
            appliance.problem().isPresent() ? "?" : Quantities.format(Math.rint(appliance.dailyWh()), "")
        };
    }

    @Override
    public void update() {
        List<Appliance> all = answers.appliances();
        for (int i = 0; i < all.size(); i++) {
            chosen.getItem(i).setText(cells(all.get(i)));
        }
        boolean any = selected().isPresent();
        remove.setEnabled(any);
        for (FieldRow row : rows) {
            row.update(row.field(), Optional.empty(), row.input().isFocusControl());
            row.input().setEnabled(any);
        }
    }

    @Override
    public void setFocus(String id) {
        typical.setFocus();
    }
}
