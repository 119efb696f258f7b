package org.kneepoint.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kneepoint.report.chart.ChartPainter.PaneArea;

class ChartPainterTest {
    private static List<PaneArea> panes(int width, int height) {
        List<Series> lines = IntStream.range(0, 8)
                .mapToObj(i -> new Series(
                        "A line with a long name " + i, Series.Style.LINE, i, 0, new double[] {0, 1}, new double[] {0, i
                        }))
                .toList();
        Chart.Pane pane = new Chart.Pane(new Axis("Power", "W"), lines);
        Chart chart = new Chart("Title", new Axis("Time", "h"), new Span(0, 1), List.of(pane, pane));
        return new ChartPainter(chart, Theme.LIGHT, chart.home())
                .picture(width, height, 1)
                .panes();
    }

    @Test
    void aLowChartKeepsRoomForItsCurves() {
        for (int height = 130; height <= 400; height += 30) {
            List<PaneArea> panes = panes(240, height);
            assertEquals(2, panes.size());
            for (PaneArea pane : panes) {
                assertTrue(pane.vertical().length() >= 20, height + " high: " + pane);
            }
        }
    }

    @Test
    void aTallChartLeavesRoomForEightRowsOfLegend() {
        assertTrue(panes(240, 600).get(0).vertical().low() > 8 * 12);
    }
}
