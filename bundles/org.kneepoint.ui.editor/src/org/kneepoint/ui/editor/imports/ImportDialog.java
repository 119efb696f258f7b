package org.kneepoint.ui.editor.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.kneepoint.api.Parameter;
import org.kneepoint.report.ImportSummary;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.ui.editor.fields.Field;
import org.kneepoint.ui.editor.fields.FieldRow;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.ScrollingPanel;
import org.kneepoint.ui.widgets.Widgets;

/** A file's first lines and its reader's options, beside what comes of them. Each change is read at once. */
public final class ImportDialog extends Dialog {
    public static final int ANOTHER = IDialogConstants.CLIENT_ID;
    private static final int FIRST_LINES = 100;
    private static final int LINES_SHOWN = 5;
    private static final int MOST_NOTES = 5;

    /**
     * A file that is ready to be read in any way.
     *
     * @param columns the titles among which the options may choose
     * @param reader takes the typed options, off the UI thread, and throws a {@link BadInputException} if it cannot read by them
     */
    public record Opened(
            String text,
            List<Parameter> options,
            List<String> columns,
            Function<Map<String, String>, ImportSummary> reader) {}

    private final Path file;
    private final String noun;
    private final Supplier<Opened> opener;
    private final Map<String, String> typed;

    /** Changes the typed options. The noun, such as Weather, names the dialog and its parts. */
    public ImportDialog(Shell parent, String noun, Path file, Supplier<Opened> opener, Map<String, String> typed) {
        super(parent);
        this.file = file;
        this.noun = noun;
        this.opener = opener;
        this.typed = typed;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Import " + noun);
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 10)
                .spacing(14, 6)
                .applyTo(area);
        Page page = new Page(area);
        Widgets.inBackground(area, opener, page::offer, refused -> page.say(refused.getMessage(), true));
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, ANOTHER, "Another File…", false);
        createButton(parent, OK, "Use This " + noun, true).setEnabled(false);
        createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void buttonPressed(int id) {
        setReturnCode(id);
        close();
    }

    private final class Page {
        private final ScrollingPanel form;
        private final Text lines;
        private final Label problem;
        private final Label notes;
        private final Composite outcome;
        private final Table facts;
        private final ChartCanvas chart;
        private final List<FieldRow> rows = new ArrayList<>();
        private boolean reading;
        private boolean changed;

        Page(Composite area) {
            Composite left = Widgets.panel(area, 1);
            GridDataFactory.fillDefaults().grab(false, true).hint(340, 620).applyTo(left);
            form = new ScrollingPanel(left);
            GridLayoutFactory.fillDefaults().numColumns(3).spacing(6, 3).applyTo(form.content());
            Composite right = Widgets.panel(area, 1);
            GridDataFactory.fillDefaults().grab(true, true).hint(700, 620).applyTo(right);
            GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(right);
            lines = Widgets.named(
                    "First lines",
                    new Text(right, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL));
            lines.setFont(JFaceResources.getTextFont());
            problem = Look.as(Look.Role.ERROR, Widgets.named(noun + " problem", Widgets.paragraph(right, "")));
            notes = Look.as(Look.Role.MUTED, Widgets.named(noun + " notes", Widgets.paragraph(right, "")));
            outcome = Widgets.panel(right, 1);
            facts = Widgets.named(noun + " facts", new Table(outcome, SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL));
            GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(facts);
            chart = new ChartCanvas(outcome, noun + " chart", cursor -> {});
            say("Reading " + file.getFileName() + "…", false);
        }

        void say(String text, boolean isProblem) {
            (isProblem ? problem : notes).setText(Messages.literal(text));
            // With no preview, the file itself is what helps to choose.
            GridDataFactory.fillDefaults()
                    .grab(true, isProblem)
                    .hint(50, LINES_SHOWN * lines.getLineHeight())
                    .applyTo(lines);
            Widgets.show(problem, isProblem);
            Widgets.show(notes, !isProblem && !text.isEmpty());
            Widgets.show(outcome, !isProblem);
            outcome.getParent().layout(true, true);
        }

        void offer(Opened opened) {
            lines.setText(opened.text()
                    .lines()
                    .limit(FIRST_LINES)
                    .map(line -> line.substring(0, Math.min(300, line.length())))
                    .collect(Collectors.joining("\n")));

            opened.options().forEach(option -> {
                Field field = field(option, opened.columns());
                FieldRow row = new FieldRow(
                        form.content(),
                        field,
                        (edited, text) -> {
                            edited.write().accept(text);
                            read(opened);
                        },
                        () -> {});
                row.update(field, Optional.empty(), false);
                rows.add(row);
                row.input().setToolTipText(Messages.literal(option.help()));
            });
            form.refit();
            growBy(form.hiddenHeight());
            // Escape reaches a dialog only through a control that has the focus.
            form.content().setFocus();
            read(opened);
        }

        private void growBy(int height) {
            Rectangle bounds = getShell().getBounds();
            bounds.height += height;
            getShell().setBounds(getConstrainedShellBounds(bounds));
        }

        private Field field(Parameter option, List<String> columns) {
            Field plain = Field.of(option, "", () -> typed, text -> typed.put(option.id(), text));
            if (!option.id().endsWith("_column") || columns.isEmpty()) {
                return plain;
            }
            Map<String, String> choices = new LinkedHashMap<>(Map.of("", "automatic"));
            choices.put("none", "none");
            for (int i = 0; i < columns.size(); i++) {
                String title = columns.get(i);
                boolean tellsApart = !title.isBlank() && Collections.frequency(columns, title) == 1;
                choices.put(
                        tellsApart ? title : String.valueOf(i + 1),
                        tellsApart ? title : ("column " + (i + 1) + " " + title).strip());
            }
            choices.putIfAbsent(plain.read().get(), plain.read().get());
            return new Field(
                    plain.id(),
                    plain.label(),
                    Field.Style.CHOICE,
                    "",
                    plain.help(),
                    choices,
                    "",
                    plain.read(),
                    plain.write());
        }

        /** One reading at a time, since a large file takes much memory. */
        private void read(Opened opened) {
            getButton(OK).setEnabled(false);
            changed = reading;
            if (reading) {
                return;
            }
            reading = true;
            Map<String, String> options = Map.copyOf(typed);
            Widgets.inBackground(
                    lines,
                    () -> opened.reader().apply(options),
                    summary -> ended(opened, () -> show(summary)),
                    refused -> ended(opened, () -> {
                        mark(refused.parameterId());
                        say(refused.getMessage(), true);
                    }));
        }

        private void ended(Opened opened, Runnable news) {
            reading = false;
            if (changed) {
                read(opened);
            } else {
                news.run();
            }
        }

        private void mark(Optional<String> id) {
            rows.forEach(row -> row.update(
                    row.field(),
                    id.filter(row.field().id()::equals).map(own -> "This needs your choice."),
                    row.input().isFocusControl()));
            form.refit();
        }

        private void show(ImportSummary summary) {
            mark(Optional.empty());
            Widgets.fill(facts, summary.table());
            Optional<Chart> picture = summary.chart();
            picture.ifPresent(drawn -> chart.show(() -> drawn));
            Widgets.show(chart.control(), picture.isPresent());
            String prefix = summary.fileName() + ": ";
            say(
                    summary.notes().stream()
                            .limit(MOST_NOTES)
                            .map(note -> note.startsWith(prefix)
                                    ? Character.toUpperCase(note.charAt(prefix.length()))
                                            + note.substring(prefix.length() + 1)
                                    : note)
                            .collect(Collectors.joining("\n")),
                    false);
            getButton(OK).setEnabled(true);
        }
    }
}
