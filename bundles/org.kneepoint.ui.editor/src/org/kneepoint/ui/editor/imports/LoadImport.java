package org.kneepoint.ui.editor.imports;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.kneepoint.model.Component;
import org.kneepoint.model.file.WeatherPath;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.Edits;
import org.kneepoint.model.parts.LoadParameters;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.report.LoadSummary;
import org.kneepoint.tables.TableFile;
import org.kneepoint.tables.load.LoadOptions;
import org.kneepoint.tables.load.LoadTable;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.FileChooser;

/** Makes a load follow a table: asks for it, shows how it is read, and lets the user correct that. */
public final class LoadImport extends AbstractHandler {
    /** The command takes the selected load, or else the design's only one, and shows its table again if it has one. */
    @Override
    public @Nullable Object execute(@Nullable ExecutionEvent event) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        Documents.active(window).ifPresent(document -> {
            List<Component> all = document.design().getCircuits().stream()
                    .<Component>flatMap(circuit -> circuit.getLoads().stream())
                    .toList();
            List<Component> meant = all.size() == 1
                    ? all
                    : all.stream().filter(document.selection()::contains).toList();
            if (meant.size() != 1) {
                MessageDialog.openInformation(
                        window.getShell(),
                        "Import Load",
                        all.isEmpty()
                                ? "Add a load from the palette first."
                                : "Select the load that is to follow the table.");
                return;
            }
            ownFile(document, meant.get(0))
                    .filter(Files::isRegularFile)
                    .ifPresentOrElse(
                            file -> show(window.getShell(), document, meant.get(0), file),
                            () -> chooseFile(window.getShell(), document, meant.get(0)));
        });
        return null;
    }

    private static Optional<Path> ownFile(DesignDocument document, Component load) {
        return WeatherPath.resolve(
                        LoadParameters.TABLE.textIn(Parts.values(load)),
                        document.storage().anchor())
                .map(file -> file.toAbsolutePath().normalize());
    }

    public static void chooseFile(Shell shell, DesignDocument document, Component load) {
        new FileChooser(shell, "Choose a Table", ownFile(document, load).or(document.storage()::file))
                .open(false, FileChooser.Filter.ANY)
                .forEach(file -> show(shell, document, load, file));
    }

    private static ImportDialog.Opened open(Path file, Optional<Load> load) {
        String text = TableFile.read(file);
        String name = String.valueOf(file.getFileName());
        return new ImportDialog.Opened(
                text,
                LoadOptions.ALL,
                LoadTable.titles(text),
                options ->
                        new LoadSummary(name, LoadTable.read(name, text, Settings.of(LoadOptions.ALL, options), load)));
    }

    /** A load whose own values are at fault can still be given its table. */
    private static Optional<Load> built(Component load, Declarations declarations) {
        try {
            return declarations
                    .catalog()
                    .find(LoadModel.class, load.getType())
                    .map(model -> model.create(Settings.of(model.parameters(), Parts.values(load))));
        } catch (BadInputException unfinished) {
            return Optional.empty();
        }
    }

    private static void show(Shell shell, DesignDocument document, Component load, Path file) {
        Map<String, String> typed = new HashMap<>(
                ownFile(document, load).equals(Optional.of(file))
                        ? LoadParameters.tableOptions(Parts.values(load))
                        : Map.of());
        Optional<Load> built = built(load, document.declarations());
        int answer = new ImportDialog(shell, "Load", file, () -> open(file, built), typed).open();
        if (answer == ImportDialog.ANOTHER) {
            chooseFile(shell, document, load);
        } else if (answer == ImportDialog.OK) {
            document.history().edit("Use " + file.getFileName(), () -> {
                Edits.set(
                        load,
                        LoadParameters.TABLE.id(),
                        WeatherPath.relative(file, document.storage().anchor()));
                Edits.set(load, LoadParameters.SCHEDULE.id(), "");
                for (Parameter option : LoadOptions.ALL) {
                    Edits.set(
                            load,
                            LoadParameters.idOf(option.id()),
                            option.textIn(typed).equals(option.defaultValue().orElse("")) ? "" : option.textIn(typed));
                }
            });
            document.select(List.of(load));
        }
    }
}
