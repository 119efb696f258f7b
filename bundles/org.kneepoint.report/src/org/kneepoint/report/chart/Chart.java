package org.kneepoint.report.chart;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Panes stacked over one horizontal axis.
 *
 * @param home the stretch of that axis which is shown before any zoom
 * @param fromZero whether the vertical axes then include zero
 */
public record Chart(String title, Axis x, Span home, List<Pane> panes, boolean fromZero) {
    public Chart(String title, Axis x, Span home, List<Pane> panes) {
        this(title, x, home, panes, true);
    }

    /** Series and figures that share a vertical axis. */
    public record Pane(Axis y, List<Series> series, List<Figure> figures) {
        public Pane(Axis y, List<Series> series) {
            this(y, series, List.of());
        }
    }

    /** Returns this chart with its vertical axes fitted to the values alone. */
    public Chart closeUp() {
        return new Chart(title, x, home, panes, false);
    }

    /** Returns how far the chart can be zoomed before its ticks could no longer be told apart. */
    public double finestSpan() {
        return x.isCalendar() ? 10 : 1e-8 * Math.max(Math.abs(home.low()), Math.abs(home.high()));
    }

    /** Returns this chart with the series of another that has the same axes. */
    public Chart with(Chart other) {
        List<Pane> joined = IntStream.range(0, panes.size())
                .mapToObj(i -> new Pane(
                        panes.get(i).y(),
                        Stream.concat(panes.get(i).series().stream(), other.panes.get(i).series().stream())
                                .toList()))
                .toList();
        return new Chart(
                title,
                x,
                new Span(Math.min(home.low(), other.home.low()), Math.max(home.high(), other.home.high())),
                joined,
                fromZero);
    }
}
