package org.kneepoint.report.chart;

import java.util.Arrays;

/** Cuts a series down to what a chart's width can show, and loses no spike or gap in doing so. */
final class Thinning {
    private double[] x = new double[64];
    private double[] y = new double[64];
    private int size;

    private Thinning() {}

    /** Returns x and y of the line to draw: all corners if there is room, or else each column's extremes. */
    static double[][] visible(Series series, Span span, int columns) {
        if (!series.style().isReadable() || series.x().length == 0) {
            return new double[][] {series.x(), series.y()};
        }
        int from = series.indexAtOrBefore(span.low());
        int to = Math.min(series.x().length, series.indexAtOrBefore(span.high()) + 2);
        Thinning line = new Thinning();
        if (to - from <= 2 * columns) {
            line.addAll(series, from, to, span.length() / columns);
        } else {
            line.addExtremes(series, from, to, span.length() / columns);
        }
        return new double[][] {Arrays.copyOf(line.x, line.size), Arrays.copyOf(line.y, line.size)};
    }

    /** The corners of steps narrower than a few pixels would only make the line look rough. */
    private void addAll(Series series, int from, int to, double columnWidth) {
        for (int i = from; i < to; i++) {
            if (series.style() == Series.Style.STEPS
                    && i > from
                    && (series.x()[i] - series.x()[i - 1] > 3 * columnWidth || Double.isNaN(series.y()[i]))) {
                add(series.x()[i], series.y()[i - 1]);
            }
            add(series.x()[i], series.y()[i]);
        }
    }

    private void addExtremes(Series series, int from, int to, double columnWidth) {
        double[] xs = series.x();
        double[] ys = series.y();
        int i = from;
        while (i < to) {
            int lowest = -1;
            int highest = -1;
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            // A NaN fails both comparisons, and so is passed over.
            for (int end = Math.min(to, Math.max(i, series.indexAtOrBefore(xs[i] + columnWidth)) + 1); i < end; i++) {
                if (ys[i] < low) {
                    low = ys[i];
                    lowest = i;
                }
                if (ys[i] > high) {
                    high = ys[i];
                    highest = i;
                }
            }
            if (lowest >= 0 && highest >= 0) {
                add(xs[Math.min(lowest, highest)], ys[Math.min(lowest, highest)]);
                add(xs[Math.max(lowest, highest)], ys[Math.max(lowest, highest)]);
            }
            boolean longStep = i < to && xs[i] - xs[i - 1] > columnWidth;
            if (Double.isNaN(ys[i - 1]) || longStep) {
                add(xs[i - 1], ys[i - 1]);
            }
            if (longStep && series.style() == Series.Style.STEPS) {
                add(xs[i], ys[i - 1]);
            }
        }
    }

    private void add(double atX, double atY) {
        if (size == x.length) {
            x = Arrays.copyOf(x, 2 * size);
            y = Arrays.copyOf(y, 2 * size);
        }
        x[size] = atX;
        y[size++] = atY;
    }
}
