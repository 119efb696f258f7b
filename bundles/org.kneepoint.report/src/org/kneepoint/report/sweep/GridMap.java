package org.kneepoint.report.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.HeatMap;
import org.kneepoint.report.chart.Span;
import org.kneepoint.sweep.plan.Variation;
import org.kneepoint.sweep.store.SweepResults;

/** A measure over two paths of a grid, as colours. Where more paths vary, a cell shows the best of its cases. */
final class GridMap {
    private static final int MOST_PANES = 4;
    private static final int MOST_CELLS_A_SIDE = 5000;

    private GridMap() {}

    static SweepChart.Drawn draw(SweepResults results, String measure, String across) {
        List<Variation> counted = results.plan().variations().stream()
                .filter(each -> each.values().count() > 1 && each.values().count() <= MOST_CELLS_A_SIDE)
                .sorted(Comparator.comparing((Variation each) -> !each.path().equals(across))
                        .thenComparingLong(each -> -each.values().count()))
                .toList();
        if (counted.size() < 2) {
            throw new BadInputException(
                    "A heat map needs two paths with lists or steps, of up to " + MOST_CELLS_A_SIDE + " values each.");
        }
        Dimension x = Dimension.ofLabels(results, counted.get(0));
        Dimension y = Dimension.ofLabels(results, counted.get(1));
        double[] values = results.column(measure);
        double sign = Histogram.highIsGood(results, measure) ? 1 : -1;
        DoubleSummaryStatistics all =
                DoubleStream.of(values).filter(Double::isFinite).summaryStatistics();
        Span scale = all.getCount() == 0 ? new Span(0, 1) : new Span(all.getMin(), all.getMax());
        List<Chart.Pane> panes = new ArrayList<>();
        List<int[][]> shown = new ArrayList<>();
        List<String> names = results.plan().names();
        for (int circuit = 0; circuit < Math.min(MOST_PANES, names.size()); circuit++) {
            int[][] rows = new int[x.axis().labels().size()][y.axis().labels().size()];
            Stream.of(rows).forEach(column -> Arrays.fill(column, -1));
            for (int row = circuit; row < values.length; row += names.size()) {
                int[] column = rows[(int) x.places()[row]];
                int cell = (int) y.places()[row];
                if (column[cell] < 0
                        || Double.isNaN(values[column[cell]])
                        || sign * values[row] > sign * values[column[cell]]) {
                    column[cell] = row;
                }
            }
            shown.add(rows);
            double[][] colours = Stream.of(rows)
                    .map(column -> IntStream.of(column)
                            .mapToDouble(row -> row < 0 ? Double.NaN : values[row])
                            .toArray())
                    .toArray(double[][]::new);
            Axis upward = names.size() == 1
                    ? y.axis()
                    : Axis.ofLabels(names.get(circuit), y.axis().labels());
            panes.add(new Chart.Pane(
                    upward,
                    List.of(),
                    List.of(new HeatMap(names.get(circuit), x.span(), y.span(), colours, Set.of(), scale, "", ""))));
        }
        String title = (counted.size() > 2 || !results.plan().isGrid() ? sign > 0 ? "Highest " : "Lowest " : "")
                + measure
                + (names.size() == 1 ? "" : ", with " + y.axis().label() + " upward");
        return new SweepChart.Drawn(new Chart(title, x.axis(), x.span(), panes), (pane, atX, atY, wide, tall) -> {
            int[][] rows = shown.get(pane);
            return IntStream.of(rows[within(atX, rows.length)][within(atY, rows[0].length)])
                    .filter(row -> row >= 0)
                    .findFirst();
        });
    }

    private static int within(double place, int count) {
        return (int) Math.max(0, Math.min(count - 1, Math.round(place)));
    }
}
