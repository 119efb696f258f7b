package org.kneepoint.ui.views.stage;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.kneepoint.analysis.stage.StageSite;
import org.kneepoint.api.BadInputException;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.report.TextTable;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** What the views of one converter share: its choice, a table beside a chart, and work that follows each edit. */
final class StagePage {
    private static final int MOST_REMARKS = 3;

    final DesignDocument document;
    final Composite bar;
    final Table table;
    final ChartCanvas chart;

    private final Combo converters;
    private final Label headline;
    private final Label note;
    private final Composite results;

    private Runnable listener = () -> {};
    private boolean stale = true;
    private int asked;

    /** Takes the view's name, and how many controls it adds to the bar before {@link #open}. */
    StagePage(Composite parent, DesignDocument document, String name, int controls) {
        this.document = document;
        bar = Widgets.bar(parent, controls + 2);
        converters = Widgets.named(name + " of", Widgets.choice(bar, List.of(), 0, index -> listener.run()));
        headline = Widgets.named(name + " headline", Widgets.paragraph(Widgets.bar(parent, 1), ""));
        note = Widgets.named(name + " note", Widgets.note(parent, ""));
        results = Widgets.panel(parent, 2);
        table = Widgets.named(name + " table", new Table(results, SWT.SINGLE | SWT.FULL_SELECTION));
        table.setHeaderVisible(true);
        results.addListener(SWT.Resize, event -> Widgets.fitBeside(table));
        chart = new ChartCanvas(results, name + " chart", cursor -> {});
    }

    /** Ends the bar, and calls back now and after each edit. A hidden view waits until it is seen. */
    void open(Runnable update) {
        listener = update;
        ToolBar tools = new ToolBar(bar, SWT.FLAT);
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(tools);
        chart.addExportButton(tools);
        document.listen(bar, EnumSet.of(DesignDocument.Change.DESIGN), () -> {
            stale = !bar.isVisible();
            if (!stale) {
                update.run();
            }
        });
        bar.addListener(SWT.Paint, event -> {
            if (stale) {
                stale = false;
                Widgets.later(bar, update);
            }
        });
    }

    /** Returns the chosen converter, or throws a {@link BadInputException} that says why there is none. */
    StageSite site() {
        Plant plant = document.assembly().plant();
        String[] paths = StageSite.allOf(plant).stream().map(StageSite::path).toArray(String[]::new);
        if (!Arrays.equals(paths, converters.getItems())) {
            int kept = List.of(paths).indexOf(converters.getText());
            converters.setItems(paths);
            converters.select(Math.max(0, kept));
            converters.requestLayout();
        }
        return StageSite.named(plant, converters.getText());
    }

    /** Prepares some work here, does it off the UI thread, and shows the latest result or why there is none. */
    <T> void work(Supplier<Supplier<T>> preparation, Consumer<T> display) {
        int number = ++asked;
        try {
            Widgets.inBackground(
                    note,
                    preparation.get(),
                    result -> {
                        if (number == asked) {
                            display.accept(result);
                        }
                    },
                    refusal -> {
                        if (number == asked) {
                            say(String.valueOf(refusal.getMessage()));
                        }
                    });
        } catch (BadInputException refused) {
            say(String.valueOf(refused.getMessage()));
        }
    }

    void show(List<String> remarks, TextTable text, Supplier<Chart> drawn) {
        headline.setText(Messages.literal(
                String.join("\n", remarks.stream().limit(MOST_REMARKS).toList())));
        headline.setToolTipText(remarks.size() > MOST_REMARKS ? Messages.literal(String.join("\n", remarks)) : "");
        Widgets.fill(table, text);
        chart.show(drawn);
        arrange(true, !remarks.isEmpty());
        Widgets.fitBeside(table);
    }

    void say(String text) {
        note.setText(Messages.literal(text));
        arrange(false, false);
    }

    private void arrange(boolean hasResults, boolean hasRemarks) {
        Widgets.show(note, !hasResults);
        Widgets.show(results, hasResults);
        Widgets.show(headline.getParent(), hasRemarks);
        note.getParent().layout(true, true);
    }
}
