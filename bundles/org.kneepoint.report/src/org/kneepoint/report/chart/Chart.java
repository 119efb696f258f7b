package org.kneepoint.report.chart;

import java.util.List;

/**
 * Panes stacked over one horizontal axis.
 *
 * @param home the stretch of that axis which is shown before any zoom
 */
public record Chart(String title, Axis x, Span home, List<Pane> panes) {
    /** Series that share a vertical axis. */
    public record Pane(Axis y, List<Series> series) {}
}
