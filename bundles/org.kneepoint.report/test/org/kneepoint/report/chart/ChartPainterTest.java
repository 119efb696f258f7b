package org.kneepoint.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    void barsForAPaperDifferEvenInOneColour() {
        Set<List<Integer>> looks = new HashSet<>();
        List<Bars.Bar> all = IntStream.range(0, 8)
                .mapToObj(i -> new Bars.Bar("series " + i, 0, new Span(i, i + 1), new Span(0, 1), false, "", i, 1))
                .toList();
        Chart.Pane pane = new Chart.Pane(new Axis("", ""), List.of(), List.of(new Bars(all, new Span(0, 1))));
        Figure bars = PaperFigure.dashed(List.of(pane)).get(0).figures().get(0);
        Figure.Frame frame = new Figure.Frame(new Rectangle(320, 40), new Span(0, 8), new Span(0, 1));
        BufferedImage image = new Drawing(320, 40, graphics -> bars.paint(graphics, frame, Theme.LIGHT)).image(1);
        for (int i = 0; i < all.size(); i++) {
            looks.add(IntStream.of(image.getRGB(40 * i + 10, 10, 20, 20, new int[400], 0, 20))
                    .boxed()
                    .toList());
        }
        assertEquals(all.size(), looks.size());
    }

    @Test
    void aTallChartLeavesRoomForEightRowsOfLegend() {
        assertTrue(panes(240, 600).get(0).vertical().low() > 8 * 12);
    }
}
