package org.kneepoint.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.engine.result.CalendarMonth;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Loss;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Bars;
import org.kneepoint.report.chart.Bars.Bar;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Span;

/** A mean day of each month: what the loads got and went without, under what the panels could have given. */
public final class ServiceChart {
    private static final int BLUE = 0;
    private static final int YELLOW = 1;
    private static final int RED = 4;

    private ServiceChart() {}

    public static Chart of(CircuitResult result) {
        List<CalendarMonth> months = result.months();
        List<Bar> bars = new ArrayList<>();
        double[] offered = new double[months.size()];
        for (int i = 0; i < offered.length; i++) {
            String label = months.get(i).label();
            Totals totals = months.get(i).totals();
            double days = totals.seconds() / 86_400;
            double wanted = totals.demandWh() / days;
            double served = wanted - totals.unservedWh() / days;
            Span across = new Span(i - 0.35, i + 0.35);
            bars.add(new Bar("Served", BLUE, across, new Span(0, served), false, "", label, served));
            bars.add(new Bar("Unserved", RED, across, new Span(served, wanted), false, "", label, wanted - served));
            offered[i] = (totals.deliveredWh() + totals.lossWh(Loss.CURTAILED)) / days;
        }
        double most = DoubleStream.concat(
                        DoubleStream.of(offered),
                        bars.stream().mapToDouble(bar -> bar.y().high()))
                .max()
                .orElse(0);
        Series sun = new Series(
                "The panels could give",
                offered.length > 1 ? Series.Style.LINE : Series.Style.DOTS,
                YELLOW,
                0,
                IntStream.range(0, offered.length).asDoubleStream().toArray(),
                offered);
        double share = result.totals().unservedShare();
        return new Chart(
                share == 0
                        ? "The loads are always served"
                        : "The loads go without " + Verdict.percent(share) + " of their energy",
                Axis.ofLabels("", YearCharts.labelsOf(months)),
                new Span(-0.5, offered.length - 0.5),
                List.of(new Chart.Pane(
                        new Axis("A mean day", "Wh"),
                        List.of(sun),
                        List.of(new Bars(bars, new Span(0, most > 0 ? 1.06 * most : 1))))));
    }
}
