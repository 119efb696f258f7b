package org.kneepoint.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Fits a vertical axis to the values in view. */
final class ValueRange {
    private static final double MARGIN = 0.07;

    private ValueRange() {}

    /** Guides may leave the pane. The whole chart starts from zero, and a zoomed one fills the height. */
    static Span of(List<Series> all, List<double[][]> lines, List<List<double[]>> bands, Span shown, boolean fromZero) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int s = 0; s < all.size(); s++) {
            Series series = all.get(s);
            double[] x = lines.get(s)[0];
            double[] y = lines.get(s)[1];
            for (int i = 0; i < x.length && series.style() != Series.Style.GUIDE; i++) {
                include(values, shown.contains(x[i]) ? y[i] : Double.NaN);
            }
            for (double[] corners : bands.get(s)) {
                IntStream.range(0, corners.length / 2).forEach(i -> include(values, corners[2 * i + 1]));
            }
            if (series.style().isReadable()) {
                include(values, series.valueAt(shown.low()));
                include(values, series.valueAt(shown.high()));
            }
        }
        include(values, fromZero || values.getCount() == 0 ? 0 : Double.NaN);
        double low = values.getMin();
        double high = values.getMax();
        double size = Math.max(Math.abs(low), Math.abs(high));
        double margin = size == 0 ? 1 : MARGIN * Math.max(high - low, 1e-3 * size);
        // Even at zero there is a little room, or a marker or a line on the axis would be cut in half.
        return new Span(low - (low == 0 ? margin / 2 : margin), high + margin);
    }

    private static void include(DoubleSummaryStatistics values, double value) {
        if (Double.isFinite(value)) {
            values.accept(value);
        }
    }
}
