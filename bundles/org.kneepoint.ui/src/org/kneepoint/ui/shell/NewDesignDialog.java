package org.kneepoint.ui.shell;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Asks which template a new design starts from. */
final class NewDesignDialog extends Dialog {
    private static final String NEW_SYSTEM = "org.kneepoint.ui.panels.newSystem";
    private static final List<String> OWN = List.of("An empty design", "An off-grid system of your own…");
    private static final List<String> OWN_NOTES = List.of(
            "One circuit with nothing in it, under a generated day.",
            "Asks for the place, the appliances, the panels, the battery and the controller, and gives a verdict.");

    private final List<Example> examples = Example.all();
    private int chosen;

    private NewDesignDialog(Shell parent) {
        super(parent);
    }

    static void ask(IWorkbenchPage page) {
        NewDesignDialog dialog = new NewDesignDialog(page.getWorkbenchWindow().getShell());
        if (dialog.open() != OK) {
            return;
        }
        if (dialog.chosen == 1) {
            askOffGrid(page);
        } else {
            Documents.open(
                    page,
                    dialog.chosen == 0
                            ? DesignInput.empty()
                            : DesignInput.fromTemplate(dialog.example().file()));
        }
    }

    /** The wizard is in a bundle that builds on this one, so it is reached by its command. */
    static void askOffGrid(IWorkbenchPage page) {
        try {
            page.getWorkbenchWindow().getService(IHandlerService.class).executeCommand(NEW_SYSTEM, null);
        } catch (CommandException failure) {
            Platform.getLog(NewDesignDialog.class).error("The wizard failed.", failure);
            Messages.error("The new system cannot be made", String.valueOf(failure.getMessage()));
        }
    }

    private Example example() {
        return examples.get(chosen - OWN.size());
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Design");
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.paragraph(area, "Start from:");
        Table list = Widgets.named("Templates", new Table(area, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION));
        GridDataFactory.fillDefaults().grab(true, true).hint(440, 150).applyTo(list);
        Stream.concat(OWN.stream(), examples.stream().map(Example::name)).forEach(name -> {
            TableItem item = new TableItem(list, SWT.NONE);
            item.setText(name);
            item.setImage(Icons.image(list.getItemCount() <= OWN.size() ? "new" : "design"));
        });
        Label notes = Look.as(Look.Role.MUTED, Widgets.paragraph(area, OWN_NOTES.get(0)));
        GridDataFactory.fillDefaults().hint(440, 80).applyTo(notes);
        list.select(0);
        list.addListener(SWT.Selection, event -> {
            chosen = Math.max(0, list.getSelectionIndex());
            notes.setText(
                    chosen < OWN.size()
                            ? OWN_NOTES.get(chosen)
                            : Messages.literal(example().notes()));
        });
        list.addListener(SWT.DefaultSelection, event -> okPressed());
        return area;
    }
}
