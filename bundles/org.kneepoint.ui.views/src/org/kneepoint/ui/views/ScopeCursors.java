package org.kneepoint.ui.views;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.kneepoint.report.ScopeChannel;
import org.kneepoint.report.ScopeChart;
import org.kneepoint.report.ScopeReading;
import org.kneepoint.report.chart.Span;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** Two cursors on the Scope's traces, and a table of what each line does between them, which takes the path's place. */
final class ScopeCursors {
    private static final String ZOOM_HINT = "Drag to zoom. A band spans each interval's extremes.";

    private final Label hint;
    private final ChartCanvas traces;
    private final Control path;
    private final Table table;

    private Optional<Span> between = Optional.empty();
    private Optional<ScopeChart> scope = Optional.empty();
    private List<ScopeChannel> channels = List.of();
    private int asked;

    ScopeCursors(Button toggle, Label hint, ChartCanvas traces, Control path) {
        this.hint = hint;
        this.traces = traces;
        this.path = path;
        table = Widgets.fill(
                Widgets.named("Scope readings", new Table(path.getParent(), SWT.SINGLE | SWT.FULL_SELECTION)));
        table.setHeaderVisible(true);
        toggle.addListener(
                SWT.Selection,
                event -> place(
                        traces.rendering().filter(last -> toggle.getSelection()).map(last -> middleOf(last.shown()))));
        traces.whenClicked((pane, x, y, across, upward) -> between.ifPresent(old -> place(Optional.of(
                moved(across.contains(old.low()) || across.contains(old.high()) ? old : middleOf(across), x)))));
        place(between);
    }

    private static Span middleOf(Span shown) {
        return new Span(shown.at(0.25), shown.at(0.75));
    }

    private static Span moved(Span old, double x) {
        return x < old.at(0.5) ? new Span(x, old.high()) : new Span(old.low(), x);
    }

    /** Reads other traces from now on. */
    void measure(ScopeChart chart, List<ScopeChannel> shown) {
        scope = Optional.of(chart);
        channels = shown;
        place(between);
    }

    private void place(Optional<Span> span) {
        between = span;
        traces.setMarks(span);
        Widgets.show(path, span.isEmpty());
        Widgets.show(table, span.isPresent());
        hint.setText(ZOOM_HINT);
        span.ifPresent(both -> scope.ifPresent(chart -> read(chart, both)));
    }

    private void read(ScopeChart chart, Span both) {
        double seconds = both.length() / chart.time().perSecond();
        hint.setText("A to B is " + ScopeReading.scaled(seconds, "s") + ", or " + ScopeReading.scaled(1 / seconds, "Hz")
                + ". A click moves the nearer.");
        List<ScopeChannel> wanted = channels;
        int number = ++asked;
        Widgets.inBackground(
                table,
                () -> ScopeReading.table(chart.traces(wanted, Optional.of(both.low())), chart.time(), both),
                readings -> {
                    if (number == asked) {
                        boolean isWide = path.getParent().getSize().x
                                > 2 * path.getParent().getSize().y;
                        Widgets.fill(table, isWide ? readings : readings.transposed());
                    }
                },
                refusal -> hint.setText(Messages.literal(String.valueOf(refusal.getMessage()))));
    }
}
