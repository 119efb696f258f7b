package org.kneepoint.ui.document;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.kneepoint.tables.DataFile;
import org.kneepoint.tables.DataTable;
import org.kneepoint.ui.widgets.FileChooser;
import org.kneepoint.ui.widgets.FileChooser.Filter;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Messages;

/** The button that saves a view's tables. */
public final class TableExport {
    private TableExport() {}

    /** A workbook gets every table. CSV can hold only one, and gets the first. */
    public static ToolItem addButton(ToolBar bar, String stem, Supplier<List<DataTable>> tables) {
        ToolItem button = new ToolItem(bar, SWT.PUSH);
        button.setImage(Icons.image("table"));
        button.setToolTipText("Export the figures as xlsx or CSV");
        button.addListener(SWT.Selection, event -> ask(bar.getShell(), stem, tables));
        return button;
    }

    public static void ask(Shell shell, String stem, Supplier<List<DataTable>> tables) {
        new FileChooser(shell, "Export Tables", RecentFiles.list().stream().findFirst())
                .save(stem, Filter.XLSX, Filter.CSV)
                .ifPresent(file ->
                        BusyIndicator.showWhile(null, () -> Messages.writing(() -> DataFile.save(tables.get(), file))));
    }
}
