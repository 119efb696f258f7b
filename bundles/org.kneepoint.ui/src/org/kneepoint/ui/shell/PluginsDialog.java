package org.kneepoint.ui.shell;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchWindow;
import org.kneepoint.api.BadInputException;
import org.kneepoint.plugins.Plugin;
import org.kneepoint.plugins.Plugins;
import org.kneepoint.report.PluginTable;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Lists, installs and removes the user's plug-ins. Open designs follow at once. */
final class PluginsDialog extends Dialog {
    private static final int WIDTH = 760;

    private final IWorkbenchWindow window;
    private final Plugins plugins = Documents.plugins();

    PluginsDialog(IWorkbenchWindow window) {
        super(window.getShell());
        this.window = window;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("Plug-ins");
        Composite area = (Composite) super.createDialogArea(parent);
        new Page(area).change(() -> "");
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, CANCEL, IDialogConstants.CLOSE_LABEL, true);
    }

    private final class Page {
        private final Table table;
        private final Label status;
        private final Button remove;

        Page(Composite area) {
            GridDataFactory.fillDefaults()
                    .hint(WIDTH, SWT.DEFAULT)
                    .applyTo(
                            Widgets.paragraph(
                                    area,
                                    "A plug-in is a jar, or C firmware as a shared library. It runs with all your rights, so install only what you trust."));
            table = Widgets.named("Plug-ins", new Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER));
            table.setHeaderVisible(true);
            GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH, 200).applyTo(table);
            table.addListener(SWT.Selection, event -> describe(""));
            Composite bar = Widgets.bar(area, 3);
            Widgets.button(bar, "Install…", this::install);
            remove = Widgets.button(bar, "Remove", () -> selected().ifPresent(plugin -> change(() -> remove(plugin))));
            status = Widgets.named("Plug-in status", Widgets.paragraph(bar, ""));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .align(SWT.FILL, SWT.CENTER)
                    .hint(WIDTH / 2, SWT.DEFAULT)
                    .applyTo(status);
        }

        private Optional<Plugin> selected() {
            return table.getSelectionIndex() < 0
                    ? Optional.empty()
                    : Optional.of(plugins.list().get(table.getSelectionIndex()));
        }

        private String remove(Plugin plugin) {
            PluginViews.close(window.getActivePage(), plugin.id());
            return "Removed "
                    + plugins.remove(plugin.file().getFileName().toString()).id() + ".";
        }

        private void install() {
            for (Path file : new FileChooser(getShell(), "Install a Plug-in", Optional.empty())
                    .open(false, new FileChooser.Filter("Plug-ins and firmware", "*.jar;*.so;*.dll;*.dylib"))) {
                change(() -> {
                    Plugin plugin = plugins.install(file);
                    return plugin.isInUse()
                            ? "Installed " + plugin.id() + "."
                            : plugin.id() + " is not in use: " + plugin.problem();
                });
            }
        }

        void change(Supplier<String> action) {
            String outcome;
            try {
                outcome = action.get();
            } catch (BadInputException | UncheckedIOException refused) {
                outcome = String.valueOf(refused.getMessage());
            }
            Widgets.fill(table, PluginTable.of(plugins.refresh()));
            Stream.of(window.getActivePage().getEditorReferences())
                    .forEach(editor -> Documents.of(editor.getEditor(false)).ifPresent(DesignDocument::catalogChanged));
            describe(outcome);
        }

        private void describe(String outcome) {
            remove.setEnabled(selected().isPresent());
            status.setText(Messages.literal(
                    !outcome.isEmpty()
                            ? outcome
                            : selected()
                                    .map(plugin -> plugin.isInUse()
                                            ? plugin.file().toString()
                                            : "Not in use: " + plugin.problem())
                                    .orElse((table.getItemCount() == 0 ? "None is installed yet. " : "")
                                            + "They are kept in " + plugins.folder() + ".")));
            table.getParent().layout(true, true);
        }
    }
}
