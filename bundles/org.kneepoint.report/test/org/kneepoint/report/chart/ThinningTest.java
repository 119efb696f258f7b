package org.kneepoint.report.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kneepoint.report.chart.Series.Style;

class ThinningTest {
    @Test
    void keepsEverySpikeAndGapOfAMillionPoints() {
        double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[123_457] = 7;
        y[765_431] = -3;
        Arrays.fill(y, 400_000, 410_000, Double.NaN);
        double[][] line = Thinning.visible(new Series("", Style.STEPS, 0, 0, x, y), new Span(0, 1e6), 500);
        assertTrue(line[0].length <= 1500);
        assertTrue(Arrays.stream(line[1]).anyMatch(Double::isNaN));
        assertArrayEquals(
                new double[] {7, -3},
                Arrays.stream(line[1]).filter(value -> Math.abs(value) > 0).toArray());
    }

    @Test
    void drawsFewStepsWithTheirCorners() {
        Series steps = new Series("", Style.STEPS, 0, 0, new double[] {0, 1, 3}, new double[] {5, 6, Double.NaN});
        double[][] line = Thinning.visible(steps, new Span(0, 3), 100);
        assertArrayEquals(new double[] {0, 1, 1, 3, 3}, line[0]);
        assertArrayEquals(new double[] {5, 5, 6, 6, Double.NaN}, line[1]);
    }

    @Test
    void theCursorReadsAlongALineAndHoldsAStep() {
        double[] x = {0, 2};
        double[] y = {10, 20};
        assertEquals(12.5, new Series("", Style.LINE, 0, 0, x, y).valueAt(0.5));
        assertEquals(10, new Series("", Style.STEPS, 0, 0, x, y).valueAt(1.9));
        assertEquals(Double.NaN, new Series("", Style.LINE, 0, 0, x, y).valueAt(2.1));
    }
}
