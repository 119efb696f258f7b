package org.kneepoint.ui.panels.offgrid;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.assembly.offgrid.Questions;
import org.kneepoint.ui.editor.fields.Field;
import org.kneepoint.ui.editor.fields.FieldRow;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Widgets;

/** A line for each question that arises, with its help beside it. */
final class QuestionsPage implements StepPage {
    private static final int LABEL_WIDTH = 150;
    private static final int FIELD_WIDTH = 400;

    private final Answers answers;
    private final Composite form;
    private final Map<Parameter, FieldRow> rows = new LinkedHashMap<>();

    QuestionsPage(Composite parent, List<Parameter> questions, Answers answers) {
        this.answers = answers;
        form = Widgets.panel(parent, 1);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(form);
        questions.forEach(this::addLine);
    }

    /** Returns a parameter's field, with its choices in words. */
    static Field field(Parameter parameter, Supplier<Map<String, String>> typed, Consumer<String> write) {
        Field plain = Field.of(parameter, "", typed, write);
        Map<String, String> choices = new LinkedHashMap<>();
        parameter.choices().forEach(choice -> choices.put(choice, Questions.labelOf(choice)));
        return restyled(plain, plain.style(), choices);
    }

    private static Field restyled(Field plain, Field.Style style, Map<String, String> choices) {
        String hint = plain.hint().equals("optional") ? "" : plain.hint();
        return new Field(
                plain.id(),
                plain.label(),
                style,
                plain.unit(),
                plain.help(),
                choices,
                hint,
                plain.read(),
                plain.write());
    }

    private Field fieldOf(Parameter question) {
        Field plain = field(question, answers::typed, text -> answers.set(question, text));
        if (question == Questions.PANEL_NAME) {
            Map<String, String> names = new LinkedHashMap<>();
            try {
                answers.library().forEach(panel -> names.put(panel.name(), panel.name()));
            } catch (BadInputException damaged) {
                // The page says so once a panel from the library is asked for.
                names.clear();
            }
            return restyled(plain, Field.Style.LONG_CHOICE, names);
        }
        return question == Questions.WEATHER ? restyled(plain, Field.Style.FILE, Map.of()) : plain;
    }

    private void addLine(Parameter question) {
        Composite line = new Composite(form, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(line);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(line);
        Composite grid = new Composite(line, SWT.NONE);
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(grid);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 0).applyTo(grid);
        FieldRow row = new FieldRow(
                grid, fieldOf(question), (field, text) -> field.write().accept(text), this::browse);
        Control[] controls = grid.getChildren();
        ((GridData) controls[0].getLayoutData()).widthHint = LABEL_WIDTH;
        // The units take one width, so that the fields end alike.
        ((GridData) controls[2].getLayoutData()).widthHint = 24;
        Label help = Widgets.paragraph(
                line,
                question.kind() == Parameter.Kind.CHOICE
                                || question.defaultValue().isPresent()
                        ? question.help().replaceFirst(" ?By default .*", "")
                        : question.help());
        Look.as(Look.Role.MUTED, help);
        if (question == Questions.PANEL_NAME) {
            // Here Enter opens the search, where elsewhere it turns the page.
            row.input().addTraverseListener(event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
        }
        rows.put(question, row);
    }

    private void browse() {
        new FileChooser(form.getShell(), "Choose Weather", Optional.empty())
                .open(false, FileChooser.Filter.ANY)
                .forEach(file -> answers.set(Questions.WEATHER, file.toString()));
    }

    private static Composite lineOf(FieldRow row) {
        return row.input().getParent().getParent();
    }

    @Override
    public void update() {
        rows.forEach((question, row) -> {
            Widgets.show(lineOf(row), answers.asks(question));
            row.update(row.field(), Optional.empty(), row.input().isFocusControl());
        });
    }

    @Override
    public void setFocus(String id) {
        rows.entrySet().stream()
                .filter(each -> each.getKey() != Questions.NAME && answers.asks(each.getKey()))
                .min(Comparator.comparing(each -> !each.getKey().id().equals(id)))
                .ifPresent(each -> each.getValue().input().setFocus());
    }
}
