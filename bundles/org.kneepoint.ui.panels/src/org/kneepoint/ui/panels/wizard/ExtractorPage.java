package org.kneepoint.ui.panels.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.extraction.Extractor;
import org.kneepoint.api.extraction.Fit;
import org.kneepoint.report.MeasurementSummary;
import org.kneepoint.tables.TableFile;
import org.kneepoint.tables.UnsettledException;
import org.kneepoint.ui.document.RecentFiles;
import org.kneepoint.ui.editor.fields.Field;
import org.kneepoint.ui.editor.fields.FieldRow;
import org.kneepoint.ui.editor.imports.ImportDialog;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.ScrollingPanel;
import org.kneepoint.ui.widgets.Widgets;

/** A form for one extractor, made from its declared parameters. Each key starts a new fit. */
final class ExtractorPage {
    private static final String NAME = "panel name";
    private static final String FILE = "panel file";

    private final Extractor extractor;
    private final Map<String, String> typed;
    private final FitPreview preview;
    private final ScrollingPanel form;
    private final List<FieldRow> rows = new ArrayList<>();

    /** What is typed is kept in a map that the pages share, so that changing the method loses nothing. */
    ExtractorPage(Composite parent, Extractor extractor, Map<String, String> typed, FitPreview preview) {
        this.extractor = extractor;
        this.typed = typed;
        this.preview = preview;
        form = new ScrollingPanel(parent);
        Composite grid = form.content();
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 6, 2, 0)
                .spacing(6, 3)
                .applyTo(grid);
        ((GridData) Look.as(Look.Role.MUTED, Widgets.paragraph(grid, extractor.description()))
                        .getLayoutData())
                .horizontalSpan = 3;
        List<Field> fields = new ArrayList<>(List.of(text(NAME, "Name", Field.Style.LINE, "The maker and model.")));
        if (needsFile()) {
            fields.add(text(FILE, "File", Field.Style.FILE, "A table, as text or xlsx."));
        }
        extractor.parameters().stream()
                .filter(parameter -> !extractor.fileOptions().contains(parameter))
                .forEach(parameter ->
                        fields.add(Field.of(parameter, "", () -> typed, value -> typed.put(parameter.id(), value))));
        for (Field field : fields) {
            FieldRow row = new FieldRow(
                    grid,
                    field,
                    (edited, value) -> {
                        edited.write().accept(value);
                        fit();
                    },
                    this::browse);
            row.input().setToolTipText(Messages.literal(field.help()));
            row.update(field, Optional.empty(), false);
            rows.add(row);
            if (field.id().equals(FILE) && !extractor.fileOptions().isEmpty()) {
                GridDataFactory.swtDefaults()
                        .span(3, 1)
                        .align(SWT.END, SWT.CENTER)
                        .applyTo(Widgets.button(grid, "Columns and Units…", this::review));
            }
        }
    }

    private Field text(String id, String label, Field.Style style, String help) {
        return Field.text(id, label, style, help, () -> typed.getOrDefault(id, ""), value -> typed.put(id, value));
    }

    private boolean needsFile() {
        return extractor.input() != Extractor.Input.DATASHEET;
    }

    private void browse() {
        for (Path file : new FileChooser(
                        form.content().getShell(),
                        "Choose Measurements",
                        RecentFiles.list().stream().findFirst())
                .open(false, FileChooser.Filter.ANY)) {
            typed.put(FILE, file.toString());
            extractor.fileOptions().forEach(option -> typed.remove(option.id()));
            mark(Optional.empty());
            fit();
        }
    }

    /** Shows how the file is read, and lets the user correct that. */
    private void review() {
        String name = typed.getOrDefault(FILE, "").strip();
        Map<String, String> options = new HashMap<>(typed);
        int answer = name.isEmpty()
                ? ImportDialog.ANOTHER
                : new ImportDialog(form.content().getShell(), "Table", Path.of(name), () -> open(name), options).open();
        if (answer == ImportDialog.ANOTHER) {
            browse();
        } else if (answer == ImportDialog.OK) {
            typed.putAll(options);
            fit();
        }
    }

    private ImportDialog.Opened open(String name) {
        String text = TableFile.read(Path.of(name));
        String shortName = String.valueOf(Path.of(name).getFileName());
        return new ImportDialog.Opened(
                text,
                extractor.fileOptions(),
                extractor.columns(text),
                options -> new MeasurementSummary(
                        shortName,
                        extractor
                                .read(Settings.of(extractor.fileOptions(), options), shortName, text)
                                .orElse(new Extractor.Measurements(List.of(), List.of(), List.of()))));
    }

    void fit() {
        Map<String, String> values = Map.copyOf(typed);
        String file = values.getOrDefault(FILE, "").strip();
        List<String> missing = Stream.concat(
                        Stream.of("File").filter(label -> needsFile() && file.isEmpty()),
                        extractor.parameters().stream()
                                .filter(each -> each.isRequired()
                                        && each.appliesTo(values)
                                        && each.textIn(values).isEmpty())
                                .map(Parameter::label))
                .toList();
        if (!missing.isEmpty()) {
            preview.say("The fit is drawn here once you have given:\n" + String.join("\n", missing));
            mark(Optional.empty());
            return;
        }
        preview.show(
                () -> {
                    Fit fit = UnsettledException.naming(
                            id -> "Columns and Units",
                            () -> extractor.fit(
                                    Settings.of(extractor.parameters(), values),
                                    needsFile() ? file : "",
                                    needsFile() ? TableFile.read(Path.of(file)) : ""));
                    return new Fit(
                            fit.panel().named(values.getOrDefault(NAME, "").strip()), fit.figures(), fit.data());
                },
                this::mark);
    }

    private void mark(Optional<BadInputException> refusal) {
        if (form.content().isDisposed()) {
            return;
        }
        for (FieldRow row : rows) {
            String id = row.field().id();
            row.update(
                    row.field(),
                    refusal.filter(each -> each.parameterId().equals(Optional.of(id)))
                            .map(BadInputException::getMessage),
                    row.input().isFocusControl());
            row.input()
                    .setEnabled(extractor.parameters().stream()
                            .filter(each -> each.id().equals(id))
                            .allMatch(each -> each.appliesTo(typed)));
        }
        form.refit();
    }
}
