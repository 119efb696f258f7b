package org.kneepoint.ui.panels.offgrid;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.offgrid.OffGridSystem;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.report.ServiceChart;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.ui.views.chart.ChartCanvas;
import org.kneepoint.ui.widgets.Widgets;

/** The months of the system as it has been answered so far, from a whole run. One runs at a time. */
final class Preview {
    private final ChartCanvas canvas;
    private Optional<OffGridSystem> wanted = Optional.empty();
    private Optional<OffGridSystem> drawn = Optional.empty();
    private boolean running;

    Preview(Composite parent) {
        canvas = new ChartCanvas(parent, "System preview", cursor -> {});
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).hint(50, 50).applyTo(canvas.control());
    }

    /** Takes its place on the page, or gives it up. */
    void setShown(boolean shown) {
        Widgets.show(canvas.control(), shown);
    }

    /** Draws a system, or nothing while the answers make none. The last chart stays until the next is ready. */
    void follow(Optional<OffGridSystem> system) {
        wanted = system;
        canvas.control().setVisible(system.isPresent() && drawn.isPresent());
        if (!running && !wanted.equals(drawn)) {
            wanted.ifPresent(this::run);
        }
    }

    private void run(OffGridSystem system) {
        running = true;
        Widgets.inBackground(
                canvas.control(),
                () -> ServiceChart.of(
                        new Simulator(system.plant(), system.place().weather())
                                .run(false, 1, Progress.IGNORED)
                                .circuits()
                                .get(0)),
                chart -> ended(system, Optional.of(chart)),
                // A later step, or the run of the finished design, says what is wrong.
                refused -> ended(system, Optional.empty()));
    }

    private void ended(OffGridSystem system, Optional<Chart> chart) {
        running = false;
        chart.ifPresent(made -> canvas.show(() -> made));
        drawn = chart.map(made -> system);
        follow(chart.isEmpty() && wanted.equals(Optional.of(system)) ? Optional.empty() : wanted);
    }
}
