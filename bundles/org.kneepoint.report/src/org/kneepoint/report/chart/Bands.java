package org.kneepoint.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/** The area between a series' lowest and highest values, cut down to what a chart's width can show. */
final class Bands {
    private Bands() {}

    /** Returns each unbroken piece as the corners of a polygon: x, y, x, y and so on. */
    static List<double[]> visible(Series series, Span span, int columns) {
        List<double[]> pieces = new ArrayList<>();
        List<double[]> steps = new ArrayList<>();
        double[] x = series.x();
        int end = series.lows().length == 0 ? 0 : Math.min(x.length - 1, series.indexAtOrBefore(span.high()) + 1);
        int i = series.indexAtOrBefore(span.low());
        while (i < end) {
            double[] step = {x[i], x[i], Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
            for (; i < end && !Double.isNaN(series.y()[i]) && step[1] - step[0] < span.length() / columns; i++) {
                step[1] = x[i + 1];
                step[2] = Math.min(step[2], series.lows()[i]);
                step[3] = Math.max(step[3], series.highs()[i]);
            }
            if (step[1] > step[0]) {
                steps.add(step);
            } else {
                close(steps, pieces);
                i++;
            }
        }
        close(steps, pieces);
        return pieces;
    }

    private static void close(List<double[]> steps, List<double[]> pieces) {
        if (steps.stream().anyMatch(step -> step[3] - step[2] > 1e-6 * Math.abs(step[3]))) {
            DoubleStream.Builder corners = DoubleStream.builder();
            steps.forEach(step -> corners.add(step[0]).add(step[3]).add(step[1]).add(step[3]));
            Collections.reverse(steps);
            steps.forEach(step -> corners.add(step[1]).add(step[2]).add(step[0]).add(step[2]));
            pieces.add(corners.build().toArray());
        }
        steps.clear();
    }
}
