package org.kneepoint.ui.panels.wizard;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.extraction.ModuleReader;
import org.kneepoint.api.extraction.PanelData;
import org.kneepoint.extraction.library.ModuleFiles;
import org.kneepoint.extraction.library.ModuleList;
import org.kneepoint.extraction.library.PanelLibrary;
import org.kneepoint.report.FitReport;
import org.kneepoint.report.TextTable;
import org.kneepoint.tables.TableFile;
import org.kneepoint.ui.document.RecentFiles;
import org.kneepoint.ui.editor.imports.ImportDialog;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** The library, searched as the user types, with the ways to add to it and take from it. */
final class LibraryPage {
    /** More rows than anyone scrolls through would only make each key slow. */
    private static final int MOST_SHOWN = 300;

    private final PanelLibrary library = PanelLibrary.ofUser();
    private final Catalog catalog;
    private final FitPreview preview;
    private final Text search;
    private final Table list;
    private final Label status;
    private List<PanelData> all = List.of();
    private List<PanelData> found = List.of();

    LibraryPage(Composite parent, Catalog catalog, FitPreview preview) {
        this.catalog = catalog;
        this.preview = preview;
        Composite page = Widgets.panel(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 6).applyTo(page);
        search = Widgets.named("Search", new Text(page, SWT.SEARCH | SWT.ICON_SEARCH));
        search.setMessage("Maker and model");
        GridDataFactory.fillDefaults().applyTo(search);
        list = Widgets.fill(Widgets.named("Panels", new Table(page, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER)));
        status = Look.as(Look.Role.MUTED, Widgets.named("Library status", Widgets.paragraph(page, "")));
        Composite buttons = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(buttons);
        Widgets.button(buttons, "Import…", this::importFiles)
                .setToolTipText("Add text PAN files, or a list of modules such as those of SAM");
        Widgets.button(
                buttons,
                "Remove",
                () -> selected()
                        .ifPresent(panel -> change(() -> {
                            library.remove(panel.name());
                            return List.of();
                        })));
        search.addModifyListener(event -> filter(""));
        list.addListener(SWT.Selection, event -> showSelected());
    }

    void load() {
        preview.say("Reading the library…");
        change(List::of);
    }

    /** Does something to the library off the UI thread, then reads it again. The work returns what to tell the user. */
    private void change(Supplier<List<String>> work) {
        Widgets.inBackground(
                list,
                () -> {
                    List<String> news = new ArrayList<>(work.get());
                    ModuleReader.Modules modules = library.read();
                    news.addAll(modules.problems());
                    return new ModuleReader.Modules(modules.panels(), news);
                },
                modules -> {
                    all = modules.panels();
                    filter(String.join(
                            "\n", modules.problems().stream().limit(4).toList()));
                },
                refusal -> tell(refusal.getMessage()));
    }

    private void importFiles() {
        List<Path> files = new FileChooser(
                        list.getShell(),
                        "Import Panels",
                        RecentFiles.list().stream().findFirst())
                .open(true, FileChooser.Filter.ANY);
        if (files.size() == 1) {
            Widgets.inBackground(
                    list,
                    () -> ModuleFiles.isKnown(files.get(0), catalog),
                    known -> {
                        if (known) {
                            add(() -> ModuleFiles.readAll(files, catalog));
                        } else {
                            review(files.get(0));
                        }
                    },
                    refusal -> add(() -> ModuleFiles.readAll(files, catalog)));
        } else if (!files.isEmpty()) {
            add(() -> ModuleFiles.readAll(files, catalog));
        }
    }

    /** Asks which column is which, in a list whose titles do not say. */
    private void review(Path file) {
        Map<String, String> typed = new HashMap<>();
        Supplier<ImportDialog.Opened> opener = () -> {
            String text = TableFile.read(file);
            return new ImportDialog.Opened(
                    text, ModuleList.OPTIONS, ModuleList.titles(text), options -> ListSummary.of(file, text, options));
        };
        int answer = new ImportDialog(list.getShell(), "List", file, opener, typed).open();
        if (answer == ImportDialog.ANOTHER) {
            importFiles();
        } else if (answer == ImportDialog.OK) {
            add(() -> ListSummary.of(file, TableFile.read(file), typed).modules());
        }
    }

    private void add(Supplier<ModuleReader.Modules> reader) {
        tell("Importing…");
        change(() -> {
            ModuleReader.Modules modules = reader.get();
            library.add(modules.panels());
            String count = "Imported " + modules.panels().size()
                    + (modules.problems().isEmpty()
                            ? "."
                            : ", and left out " + modules.problems().size() + ":");
            if (modules.panels().size() == 1) {
                Widgets.later(
                        search, () -> search.setText(modules.panels().get(0).name()));
            }
            return Stream.concat(Stream.of(count), modules.problems().stream()).toList();
        });
    }

    private void filter(String news) {
        found = PanelLibrary.search(all, search.getText());
        List<PanelData> shown = found.stream().limit(MOST_SHOWN).toList();
        Widgets.fill(
                list,
                new TextTable.Builder<>(shown)
                        .number(
                                "Power",
                                "%.0f W",
                                panel -> PanelLibrary.number(panel, "i_mp") * PanelLibrary.number(panel, "v_mp"))
                        .text("Name", PanelData::name)
                        .build());
        list.select(0);
        String count = found.size() + " of " + all.size() + " panels"
                + (found.size() > MOST_SHOWN ? ". The first " + MOST_SHOWN + " are listed." : ".");
        tell(news.isEmpty() ? count : news);
        showSelected();
    }

    private void tell(String text) {
        status.setText(Messages.literal(text));
        status.getParent().layout(true, true);
    }

    private Optional<PanelData> selected() {
        return list.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(found.get(list.getSelectionIndex()));
    }

    private void showSelected() {
        selected()
                .ifPresentOrElse(
                        panel -> preview.show(() -> FitReport.unfitted(panel, catalog), outcome -> {}),
                        () -> preview.say(
                                "No panel has all those words in its name. Import more, or choose another source above."));
    }
}
