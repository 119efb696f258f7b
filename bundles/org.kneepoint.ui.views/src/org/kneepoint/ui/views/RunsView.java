package org.kneepoint.ui.views;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.kneepoint.api.Quantities;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.document.Runs;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Views;
import org.kneepoint.ui.widgets.Widgets;

/** The design's runs. Selecting one shows it in Energy and the Scope, and ticking one pins it there as an overlay. */
public final class RunsView extends DocumentView {
    @Override
    protected String emptyText() {
        return "Open a design, and its runs are listed here to compare.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        Runs runs = document.runs();
        Label none = Widgets.note(parent, "No runs yet. Press F5 to run the design.");
        Table table =
                Widgets.fill(Widgets.named("Runs", new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.CHECK)));
        table.setHeaderVisible(true);
        for (String title : List.of("Pin", "After", "State", "Delivered", "Weather")) {
            new TableColumn(table, SWT.LEFT).setText(title);
        }
        Composite foot = Widgets.bar(parent, 1);
        Look.as(
                Look.Role.MUTED,
                Widgets.paragraph(
                        foot,
                        "Tick a run to keep it and draw it over the selected one. A double click shows its charts."));
        followClicks(table, runs);
        table.addListener(SWT.DefaultSelection, event -> showCharts((Run) event.item.getData()));
        Runnable refresh = () -> {
            List<Run> all = runs.all();
            table.setItemCount(all.size());
            for (int i = 0; i < all.size(); i++) {
                fill(table.getItem(i), all.get(i), runs);
            }
            runs.shown().ifPresent(run -> table.select(all.indexOf(run)));
            Widgets.pack(table);
            Widgets.show(table, !all.isEmpty());
            Widgets.show(foot, !all.isEmpty());
            Widgets.show(none, all.isEmpty());
        };
        refresh.run();
        document.listen(table, EnumSet.of(Change.DESIGN, Change.RUNS), refresh);
    }

    private void showCharts(Run run) {
        IWorkbenchPage page = getSite().getPage();
        boolean inScope = run.result().circuits().stream()
                        .anyMatch(circuit -> circuit.fidelity().isDynamic())
                || page.findViewReference(DesignPerspective.ENERGY) == null;
        Views.show(page, inScope ? DesignPerspective.SCOPE : DesignPerspective.ENERGY, IWorkbenchPage.VIEW_ACTIVATE);
    }

    /** A click on a tick box also selects its row. That is taken back, since a run cannot be drawn over itself. */
    private static void followClicks(Table table, Runs runs) {
        List<Run> shownAtPress = new ArrayList<>();
        table.addListener(SWT.KeyDown, event -> shownAtPress.clear());
        table.addListener(SWT.MouseDown, event -> {
            shownAtPress.clear();
            runs.shown().ifPresent(shownAtPress::add);
        });
        table.addListener(SWT.Selection, event -> {
            if (event.item instanceof TableItem item && event.detail == SWT.CHECK) {
                Run ticked = (Run) item.getData();
                runs.setPinned(ticked, !runs.isPinned(ticked));
                List<Run> before = List.copyOf(shownAtPress);
                Widgets.later(table, () -> before.forEach(runs::show));
            } else if (event.item != null) {
                runs.show((Run) event.item.getData());
            }
        });
    }

    private static void fill(TableItem item, Run run, Runs runs) {
        String delivered = run.result().circuits().stream()
                .limit(4)
                .map(circuit -> circuit.name() + " "
                        + Quantities.format(circuit.totals().deliveredWh(), 5, "Wh"))
                .collect(Collectors.joining(", ", "", run.result().circuits().size() > 4 ? ", …" : ""));
        item.setText(new String[] {
            run.title(),
            run.label(),
            runs.isOutOfDate(run) ? "Out of date" : "Current",
            delivered,
            run.result().weather().name()
        });
        item.setChecked(runs.isPinned(run));
        item.setData(run);
    }
}
