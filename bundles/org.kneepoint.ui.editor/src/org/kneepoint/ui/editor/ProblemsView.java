package org.kneepoint.ui.editor;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.kneepoint.model.WeatherSource;
import org.kneepoint.model.check.Problem;
import org.kneepoint.model.parts.Parts;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.shell.DesignPerspective;
import org.kneepoint.ui.widgets.Icons;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Views;
import org.kneepoint.ui.widgets.Widgets;

/** Lists what is wrong with the design as it is edited. A double click or Enter goes to the cause. */
public final class ProblemsView extends DocumentView {
    private static final String TITLE = "Problems";

    @Override
    protected String emptyText() {
        return "Open a design, and anything wrong with it is listed here.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        Label allWell = Widgets.note(parent, "No problems. Press F5 to run the design.");
        Table table = Widgets.fill(Widgets.named(TITLE, new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION)));
        table.setHeaderVisible(true);
        new TableColumn(table, SWT.LEFT).setText("Where");
        new TableColumn(table, SWT.LEFT).setText("Problem");
        table.addListener(SWT.DefaultSelection, event -> goTo((Problem) event.item.getData(), document));
        Label whole = Widgets.named("Whole problem", Widgets.paragraph(parent, ""));
        table.addListener(SWT.Selection, event -> {
            whole.setText(Messages.literal(((Problem) event.item.getData()).message()));
            Widgets.show(whole, true);
        });
        // Measuring the columns is slow, and the list is mostly behind another view.
        AtomicBoolean unmeasured = new AtomicBoolean();
        table.addListener(SWT.Paint, event -> {
            if (unmeasured.getAndSet(false)) {
                Widgets.later(table, () -> Widgets.pack(table));
            }
        });
        Runnable refresh = () -> {
            List<Problem> problems = document.problems().stream()
                    .sorted(Comparator.comparing(problem -> !problem.isError()))
                    .toList();
            table.removeAll();
            for (Problem problem : problems) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(new String[] {Parts.place(problem.part()), problem.message()});
                item.setImage(Icons.image(problem.isError() ? "error" : "warning"));
                item.setData(problem);
            }
            unmeasured.set(true);
            table.redraw();
            Widgets.show(whole, false);
            Widgets.show(table, !problems.isEmpty());
            Widgets.show(allWell, problems.isEmpty());
            setPartName(problems.isEmpty() ? TITLE : TITLE + " (" + problems.size() + ")");
        };
        refresh.run();
        document.listen(table, EnumSet.of(Change.DESIGN, Change.RUNS, Change.CHECKS), refresh);
    }

    @Override
    protected boolean worksWhileHidden() {
        return true;
    }

    @Override
    protected void contentGone() {
        setPartName(TITLE);
    }

    private void goTo(Problem problem, DesignDocument document) {
        IWorkbenchPage page = getSite().getPage();
        if (problem.parameterId().isPresent() || problem.part() instanceof WeatherSource) {
            Views.showBeside(page, DesignPerspective.PROPERTIES);
        } else {
            Views.restore(page);
            page.activate(page.getActiveEditor());
        }
        document.reveal(problem.part(), problem.parameterId());
    }
}
