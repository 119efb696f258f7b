package org.kneepoint.ui.editor.properties;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.Parameter;
import org.kneepoint.model.Component;
import org.kneepoint.model.Configurable;
import org.kneepoint.model.Study;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.parts.Kind;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.editor.fields.Field;
import org.kneepoint.ui.editor.fields.FieldRow;
import org.kneepoint.ui.editor.imports.LoadImport;
import org.kneepoint.ui.editor.imports.WeatherImport;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.ScrollingPanel;
import org.kneepoint.ui.widgets.Views;
import org.kneepoint.ui.widgets.Widgets;

/** A form for the selection, or for the design itself. Each key takes effect at once, and a value is one step to undo. */
final class PropertyForm {
    private static final int MARGIN = 8;
    private static final int SPACING = 6;
    private static final int NARROWEST_LABEL = 70;

    private final DesignDocument document;
    private final ScrollingPanel panel;
    private final Label help;
    private final List<FieldRow> rows = new ArrayList<>();
    private final Set<Kind> unfolded = EnumSet.noneOf(Kind.class);
    private List<Object> shape = List.of();
    private Optional<Label> generalProblem = Optional.empty();
    private String beingTyped = "";

    /** The problems that the rows were laid out with. Nothing else moves them, and GTK is slow to move any. */
    private Optional<List<Problem>> laidOut = Optional.empty();

    /** The line that has been typed in and not yet left. New rows wait for it, or they would take its caret. */
    private String unfinished = "";

    PropertyForm(Composite parent, DesignDocument document) {
        this.document = document;
        panel = new ScrollingPanel(parent, this::fitLabels);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(MARGIN, 6)
                .spacing(SPACING, 3)
                .applyTo(panel.content());
        Composite foot = Widgets.bar(parent, 1);
        help = Look.as(Look.Role.MUTED, Widgets.named("Help", Widgets.paragraph(foot, "")));
    }

    void follow() {
        refresh();
        document.listen(help, EnumSet.of(Change.DESIGN, Change.SELECTION, Change.FILE, Change.CHECKS), this::refresh);
        document.listen(
                help,
                EnumSet.of(Change.REVEAL),
                () -> document.revealedParameter().ifPresent(this::reveal));
    }

    private EObject part() {
        return document.selection().isEmpty()
                ? document.design()
                : document.selection().get(0);
    }

    private void refresh() {
        boolean several = document.selection().size() > 1;
        List<Field> fields = several
                ? List.of()
                : Fields.of(part(), document, this::chooseWeatherFile, each -> unfolded.contains(Kind.of(each)));
        List<Object> wanted =
                List.of(document.selection(), fields.stream().map(Field::shape).toList());
        boolean inUse = !unfinished.isEmpty() && shape.contains(document.selection());
        if (!wanted.equals(shape) && !inUse) {
            if (beingTyped.isEmpty()) {
                if (!shape.contains(document.selection())) {
                    panel.scrollToTop();
                }
                shape = wanted;
                laidOut = Optional.empty();
                rebuild(fields);
            } else {
                // A control must not be disposed of inside its own event.
                Widgets.later(help, this::refresh);
                return;
            }
        }
        List<Problem> problems = new ArrayList<>(document.problems().stream()
                .filter(problem -> !several && problem.part() == part())
                .toList());
        Optional<List<Problem>> shown = Optional.of(List.copyOf(problems));
        for (FieldRow row : rows) {
            Optional<Problem> own = problems.stream()
                    .filter(problem ->
                            problem.parameterId().equals(Optional.of(row.field().id())))
                    .findFirst();
            own.ifPresent(problems::remove);
            Field current = fields.stream()
                    .filter(field -> field.id().equals(row.field().id()))
                    .findFirst()
                    .orElse(row.field());
            row.update(current, own.map(Problem::message), current.id().equals(beingTyped));
        }
        generalProblem.ifPresent(label -> {
            label.setText(
                    Messages.literal(problems.stream().map(Problem::message).collect(Collectors.joining("\n"))));
            Widgets.show(label, !problems.isEmpty());
        });
        if (!shown.equals(laidOut)) {
            laidOut = shown;
            panel.refit();
        }
    }

    /** In a narrow form the labels wrap, so that no number or unit is cut off. */
    private void fitLabels(int width) {
        int room = width - 2 * MARGIN - 2 * SPACING;
        int units = rows.stream().mapToInt(FieldRow::unitWidth).max().orElse(0);
        int inputs = rows.stream().mapToInt(FieldRow::leastWidth).max().orElse(0);
        rows.forEach(row -> row.limitLabel(Math.max(NARROWEST_LABEL, room - units - inputs)));
    }

    private void rebuild(List<Field> fields) {
        Optional<String> focused = rows.stream()
                .filter(row -> row.input().isFocusControl())
                .map(row -> row.field().id())
                .findFirst();
        Composite grid = panel.content();
        rows.clear();
        Stream.of(grid.getChildren()).forEach(Control::dispose);
        unfinished = "";
        showHelp("");
        if (fields.isEmpty()) {
            wide(Look.as(Look.Role.MUTED, Widgets.paragraph(grid, emptyText())), 0);
        }
        for (Field field : fields) {
            if (field.style() == Field.Style.HEADING) {
                wide(Widgets.paragraph(grid, field.label()), 8)
                        .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            } else if (field.style() == Field.Style.FOLD) {
                Link link = Widgets.named("Fold", new Link(grid, SWT.NONE));
                link.setText("<a>" + field.label() + "</a>");
                link.addListener(SWT.Selection, event -> Widgets.later(help, this::toggleFold));
                GridDataFactory.fillDefaults().span(3, 1).indent(0, 6).applyTo(link);
            } else {
                add(new FieldRow(grid, field, this::edit, this::browse));
            }
        }
        generalProblem = Optional.of(wide(Look.as(Look.Role.ERROR, Widgets.paragraph(grid, "")), 4));
        focused.ifPresent(this::focus);
    }

    private void toggleFold() {
        if (part() instanceof Component component && !unfolded.remove(Kind.of(component))) {
            unfolded.add(Kind.of(component));
        }
        unfinished = "";
        refresh();
    }

    private void reveal(String id) {
        boolean folded = rows.stream().noneMatch(row -> row.field().id().equals(id));
        if (folded && part() instanceof Component component) {
            unfolded.add(Kind.of(component));
            unfinished = "";
            refresh();
        }
        focus(id);
    }

    /** Makes a study that varies one setting around its value, and shows it. */
    private void sweep(String path) {
        List<Study> made = new ArrayList<>();
        document.history().edit("Sweep " + path, () -> made.add(StudyFields.studyOf(path, document)));
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        Views.restore(page);
        Views.show(page, DesignPerspective.SWEEP, IWorkbenchPage.VIEW_VISIBLE);
        document.reveal(made.get(0), Optional.of("values1"));
    }

    private String emptyText() {
        return document.selection().size() > 1
                ? document.selection().size() + " parts are selected. Select one to change its values."
                : "A wire has no values. Delete removes it.";
    }

    private static Label wide(Label label, int above) {
        GridData cell = (GridData) label.getLayoutData();
        cell.horizontalSpan = 3;
        cell.verticalIndent = above;
        return label;
    }

    private void add(FieldRow row) {
        rows.add(row);
        if (part() instanceof Configurable part && !(part instanceof Study)) {
            String id = row.field().id();
            boolean varies = document.declarations().parametersOf(part).stream()
                    .anyMatch(each -> each.id().equals(id) && each.kind() != Parameter.Kind.TEXT);
            if (varies || id.equals(SettingPaths.TYPE) && part instanceof Component) {
                row.offer(
                        "Sweep This Setting", () -> Widgets.later(help, () -> sweep(SettingPaths.prefixOf(part) + id)));
            }
        }
        row.input().addListener(SWT.FocusIn, event -> {
            showHelp(row.field().help());
            Widgets.later(row.input(), () -> panel.show(row.input()));
        });
        row.input().addListener(SWT.FocusOut, event -> finishTyping());
        row.input().addListener(SWT.DefaultSelection, event -> finishTyping());
    }

    private void finishTyping() {
        unfinished = "";
        document.history().endGesture();
        Widgets.later(help, this::refresh);
    }

    private void showHelp(String text) {
        help.setText(Messages.literal(text));
        Widgets.show(help.getParent(), !text.isEmpty());
        help.getParent().getParent().layout(true, true);
    }

    private void focus(String id) {
        panel.refit();
        rows.stream().filter(row -> row.field().id().equals(id)).findFirst().ifPresent(row -> {
            row.input().setFocus();
            if (row.input() instanceof Text text) {
                text.selectAll();
            }
        });
    }

    private void edit(Field field, String text) {
        String owner = part() instanceof Configurable configurable && !(part() instanceof Study)
                ? SettingPaths.prefixOf(configurable)
                : "";
        String label = field.style() == Field.Style.PARAGRAPH
                ? "Edit " + field.id()
                : "Set " + owner + field.id() + " to " + text.strip();
        beingTyped = field.id();
        unfinished = field.style().isChoice() ? "" : field.id();
        try {
            document.history()
                    .edit(
                            label,
                            field.style().isChoice() ? new Object() : List.of(part(), field.id()),
                            () -> field.write().accept(text));
        } finally {
            beingTyped = "";
        }
        if (field.style().isChoice()) {
            Widgets.later(help, this::refresh);
        }
    }

    private void chooseWeatherFile() {
        WeatherImport.chooseFile(help.getShell(), document);
    }

    private void browse() {
        if (part() instanceof Component load) {
            LoadImport.chooseFile(help.getShell(), document, load);
        } else {
            chooseWeatherFile();
        }
    }
}
