package org.kneepoint.ui.views;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.report.ScopeChannel;
import org.kneepoint.report.ScopeChart;
import org.kneepoint.report.chart.Span;
import org.kneepoint.ui.document.DesignDocument;
import org.kneepoint.ui.document.DesignDocument.Change;
import org.kneepoint.ui.document.DocumentView;
import org.kneepoint.ui.document.Run;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Look;
import org.kneepoint.ui.widgets.Messages;
import org.kneepoint.ui.widgets.Widgets;

/** A run's traces stacked on one time axis, beside the path of the operating point on the P-V curve. */
public final class ScopeView extends DocumentView {
    /** The user's own choice. Until there is one, the run's fidelity chooses. */
    private Optional<Set<ScopeChannel>> chosen = Optional.empty();

    @Override
    protected String emptyText() {
        return "Open a design to see its voltages, currents and power over time.";
    }

    @Override
    protected void createContent(Composite parent, DesignDocument document) {
        new Page(parent, document).update();
    }

    private final class Page {
        private final DesignDocument document;
        private final Combo circuits;
        private final ChartCanvas traces;
        private final ChartCanvas path;
        private final ScopeCursors cursors;

        private boolean showsWaveforms;
        private Optional<ScopeChart> scope = Optional.empty();
        private OptionalDouble cursor = OptionalDouble.empty();
        private List<Object> drawn = List.of();
        private List<Object> pathDrawn = List.of();

        Page(Composite parent, DesignDocument document) {
            this.document = document;
            Composite body = new RunFrame(parent, document).body();
            Composite bar = Widgets.bar(body, 5);
            circuits = Widgets.named("Circuits", Widgets.choice(bar, List.of(), 0, index -> update()));
            Button signals = Widgets.button(bar, "Signals…", () -> {});
            signals.addListener(SWT.Selection, event -> offerChannels(signals));
            Button measure = new Button(bar, SWT.TOGGLE);
            measure.setText("Cursors");
            Label hint = Look.as(Look.Role.MUTED, Widgets.named("Scope hint", Widgets.paragraph(bar, "")));
            ToolBar tools = new ToolBar(bar, SWT.FLAT);
            SashForm halves = Widgets.halves(body);
            traces = new ChartCanvas(Widgets.panel(halves, 1), "Scope traces", this::cursorMoved);
            path = new ChartCanvas(Widgets.panel(halves, 1), "Scope path", position -> {});
            cursors = new ScopeCursors(measure, hint, traces, path.control());
            halves.setWeights(68, 32);
            traces.addExportButton(tools);
            traces.whenRendered(this::zoomed);
            document.listen(parent, EnumSet.of(Change.RUNS), this::update);
        }

        private RunResult result() {
            return document.runs().shown().orElseThrow().result();
        }

        /** A chosen variable may belong to another run's controller. */
        private List<ScopeChannel> channels() {
            return chosen.map(own -> ScopeChannel.allOf(result()).stream()
                            .filter(own::contains)
                            .toList())
                    .filter(own -> !own.isEmpty())
                    .orElseGet(() -> ScopeChannel.usualOf(result()));
        }

        private void offerChannels(Button button) {
            Menu menu = Widgets.dropDown(button);
            List<ScopeChannel> now = channels();
            for (ScopeChannel channel : ScopeChannel.allOf(result())) {
                MenuItem item = new MenuItem(menu, SWT.CHECK);
                item.setText(Messages.literal(channel.label()));
                item.setSelection(now.contains(channel));
                item.setEnabled(!now.equals(List.of(channel)));
                item.addListener(SWT.Selection, event -> {
                    Set<ScopeChannel> changed = new HashSet<>(now);
                    if (!changed.remove(channel)) {
                        changed.add(channel);
                    }
                    chosen = Optional.of(changed);
                    update();
                });
            }
            menu.setVisible(true);
        }

        void update() {
            document.runs().shown().ifPresent(run -> {
                RunResult result = run.result();
                String[] names = Stream.concat(
                                Stream.of("All circuits"),
                                result.circuits().stream().map(CircuitResult::name))
                        .toArray(String[]::new);
                if (!Arrays.equals(names, circuits.getItems())) {
                    circuits.setItems(names);
                    circuits.select(0);
                    circuits.requestLayout();
                }
                int circuit = circuits.getSelectionIndex() - 1;
                List<ScopeChannel> channels = channels();
                List<Run> pinned = document.runs().all().stream()
                        .filter(each -> document.runs().isPinned(each) && each.number() != run.number())
                        .toList();
                List<Object> wanted = List.of(
                        run.number(),
                        circuit,
                        channels,
                        pinned.stream().map(Run::number).toList());
                if (!wanted.equals(drawn)) {
                    drawn = wanted;
                    ScopeChart chart = new ScopeChart(pinned.isEmpty() ? result : marked(run), chosenOf(run));
                    for (Run other : pinned) {
                        chart = chart.with(marked(other), chosenOf(other));
                    }
                    scope = Optional.of(chart);
                    cursors.measure(chart, channels);
                    drawTraces();
                }
            });
        }

        private static RunResult marked(Run run) {
            return run.result().withPrefix(run.number() + ": ");
        }

        private List<Integer> chosenOf(Run run) {
            List<CircuitResult> all = run.result().circuits();
            return IntStream.range(0, all.size())
                    .filter(i -> circuits.getSelectionIndex() == 0
                            || all.get(i).name().equals(circuits.getText()))
                    .boxed()
                    .toList();
        }

        private void drawTraces() {
            List<ScopeChannel> channels = channels();
            Optional<Double> from = traces.rendering()
                    .filter(last -> showsWaveforms)
                    .map(last -> last.shown().low());
            scope.ifPresent(chart -> traces.show(() -> chart.traces(channels, from)));
        }

        /** True waveforms take the place of the means once there is room for them. */
        private void zoomed() {
            boolean resolved = traces.rendering()
                    .flatMap(last -> scope.filter(chart -> chart.resolves(last.shown())))
                    .isPresent();
            if (resolved != showsWaveforms) {
                showsWaveforms = resolved;
                drawTraces();
            }
            drawPath();
        }

        private void cursorMoved(OptionalDouble position) {
            cursor = position;
            document.pointAt(position);
            drawPath();
        }

        /** The path covers what the traces show, and the curve is that under the cursor, or else in their middle. */
        private void drawPath() {
            traces.rendering().ifPresent(last -> {
                Span shown = last.shown();
                double moment = cursor.orElse(shown.at(0.5));
                List<Object> wanted = List.of(drawn, shown, moment);
                if (!wanted.equals(pathDrawn)) {
                    pathDrawn = wanted;
                    scope.ifPresent(chart -> path.show(() -> chart.path(shown, moment)));
                }
            });
        }
    }
}
