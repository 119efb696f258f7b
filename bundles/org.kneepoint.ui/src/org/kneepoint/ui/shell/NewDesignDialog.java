package org.kneepoint.ui.shell;

import java.util.List;
import java.util.stream.Stream;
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
import org.kneepoint.ui.document.DesignInput;
import org.kneepoint.ui.document.Documents;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Asks which template a new design starts from. */
final class NewDesignDialog extends Dialog {
    private final List<Example> examples = Example.all();
    private int chosen;

    private NewDesignDialog(Shell parent) {
        super(parent);
    }

    static void ask(IWorkbenchPage page) {
        NewDesignDialog dialog = new NewDesignDialog(page.getWorkbenchWindow().getShell());
        if (dialog.open() == OK) {
            Documents.open(
                    page,
                    dialog.chosen == 0
                            ? DesignInput.empty()
                            : DesignInput.fromTemplate(
                                    dialog.examples.get(dialog.chosen - 1).file()));
        }
    }

    @Override
    @NonNullByDefault({})
    protected Control createDialogArea(Composite parent) {
        getShell().setText("New Design");
        Composite area = (Composite) super.createDialogArea(parent);
        Widgets.paragraph(area, "Start from:");
        Table list = Widgets.named("Templates", new Table(area, SWT.SINGLE | SWT.BORDER | SWT.FULL_SELECTION));
        GridDataFactory.fillDefaults().grab(true, true).hint(440, 150).applyTo(list);
        Stream.concat(Stream.of("An empty design"), examples.stream().map(Example::name))
                .forEach(name -> {
                    TableItem item = new TableItem(list, SWT.NONE);
                    item.setText(name);
                    item.setImage(Icons.image(list.getItemCount() == 1 ? "new" : "design"));
                });
        Label notes = Look.as(
                Look.Role.MUTED, Widgets.paragraph(area, "One circuit with nothing in it, under a generated day."));
        GridDataFactory.fillDefaults().hint(440, 80).applyTo(notes);
        String emptyNotes = notes.getText();
        list.select(0);
        list.addListener(SWT.Selection, event -> {
            chosen = Math.max(0, list.getSelectionIndex());
            notes.setText(
                    chosen == 0
                            ? emptyNotes
                            : Messages.literal(examples.get(chosen - 1).notes()));
        });
        list.addListener(SWT.DefaultSelection, event -> okPressed());
        return area;
    }
}
