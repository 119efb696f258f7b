package org.kneepoint.ui.views;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.kneepoint.report.LogTable;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.document.TableExport;
import org.kneepoint.ui.widgets.Widgets;

/** What a run's controllers logged and its firmware printed, with the simulated time. */
public final class LogView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design to see what its controller logs.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(parent, document).update();
    }

    private static final class Page {
        private final DesignDocument document;
        private final Text filter;
        private final Label note;
        private final Table table;
        private List<List<String>> rows = List.of();

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            Composite body = new RunFrame(parent, document).body();
            Composite bar = Widgets.bar(body, 3);
            new Label(bar, SWT.NONE).setText("Only lines with");
            filter = Widgets.named("Log filter", new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL));
            GridDataFactory.swtDefaults()
                    .align(SWT.BEGINNING, SWT.CENTER)
                    .grab(true, false)
                    .hint(220, SWT.DEFAULT)
                    .applyTo(filter);
            TableExport.addButton(
                    new ToolBar(bar, SWT.FLAT),
                    "Log",
                    () -> List.of(
                            LogTable.data(document.runs().shown().orElseThrow().result())));
            note = Widgets.note(body, "");
            // A log has up to 20,000 lines for each circuit, so only those in view are made.
            table = Widgets.fill(Widgets.named("Log", new Table(body, SWT.VIRTUAL | SWT.FULL_SELECTION)));
            table.setHeaderVisible(true);
            List<Integer> widths = List.of(130, 100, 100, 420);
            for (int i = 0; i < widths.size(); i++) {
                TableColumn column = new TableColumn(table, SWT.LEFT);
                column.setText(LogTable.TITLES.get(i));
                column.setWidth(widths.get(i));
            }
            table.addListener(
                    SWT.SetData,
                    event -> ((TableItem) event.item)
                            .setText(rows.get(event.index).toArray(String[]::new)));
            filter.addModifyListener(event -> update());
            document.listen(parent, EnumSet.of(Change.RUNS), this::update);
        }

        void update() {
            String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
            List<List<String>> all = document.runs()
                    .shown()
                    .map(run -> LogTable.rows(run.result()))
                    .orElse(List.of());
            rows = all.stream()
                    .filter(row ->
                            String.join(" ", row).toLowerCase(Locale.ROOT).contains(wanted))
                    .toList();
            note.setText(
                    all.isEmpty()
                            ? "Nothing was logged. A whole controller, such as three-stage, logs here, and so does printf in firmware."
                            : "No line has that text.");
            Widgets.show(note, rows.isEmpty());
            Widgets.show(table, !rows.isEmpty());
            table.setItemCount(rows.size());
            table.clearAll();
        }
    }
}
