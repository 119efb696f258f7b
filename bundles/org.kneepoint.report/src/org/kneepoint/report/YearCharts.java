package org.kneepoint.report;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.CalendarMonth;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Day;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Bars;
import org.kneepoint.report.chart.Bars.Bar;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Chart.Pane;
import org.kneepoint.report.chart.HeatMap;
import org.kneepoint.report.chart.Span;

/** The charts that sum a run up: where its energy went, its months, and its days by the hour. */
final class YearCharts {
    private static final int HOURS = 24;
    private static final int MOST_MAPS = 4;

    /** A circuit with the weather of its run. Its colour is its position. */
    private record Entry(CircuitResult circuit, Weather weather) {}

    private final List<Entry> entries;
    private final TimeAxis time;

    YearCharts(List<RunResult> runs) {
        entries = runs.stream()
                .flatMap(run -> run.circuits().stream().map(circuit -> new Entry(circuit, run.weather())))
                .toList();
        time = TimeAxis.of(runs.get(0).weather());
    }

    Chart waterfall(String title) {
        List<List<Waterfall.Step>> falls = entries.stream()
                .map(entry -> Waterfall.of(entry.circuit(), entry.weather()))
                .toList();
        List<Integer> shown = Waterfall.telling(falls);
        double most = falls.stream()
                .flatMap(List::stream)
                .mapToDouble(Waterfall.Step::to)
                .max()
                .orElse(0);
        double scale = most >= 1e4 ? 1e-3 : 1;
        List<Bar> bars = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int index : shown) {
            labels.add(0, falls.get(0).get(index).label());
            double top = shown.size() - labels.size() + 0.42;
            for (int i = 0; i < falls.size(); i++) {
                Waterfall.Step step = falls.get(i).get(index);
                double change = scale * (step.to() - step.from());
                Span across = new Span(scale * step.from(), scale * step.to());
                Span row = new Span(top - 0.84 * (i + 1) / falls.size(), top - 0.84 * i / falls.size());
                String text = Math.abs(change) <= 1e-6 * scale * most
                        ? ""
                        : (change > 0 && !step.isTotal() ? "+" : "") + Quantities.format(change, 4, "");
                bars.add(new Bar(
                        entries.get(i).circuit().name(), i, across, row, !step.isTotal(), text, step.label(), change));
            }
        }
        Pane pane = new Pane(
                Axis.ofLabels("", labels), List.of(), List.of(new Bars(bars, new Span(-0.55, shown.size() - 0.45))));
        return new Chart(
                title,
                new Axis("Energy", scale == 1 ? "Wh" : "kWh"),
                new Span(0, Math.max(1e-9, 1.16 * scale * most)),
                List.of(pane));
    }

    Chart months(String title) {
        List<Pane> panes =
                new ArrayList<>(List.of(monthly(new Axis("Delivered", "kWh"), totals -> totals.deliveredWh() / 1000)));
        if (entries.stream().anyMatch(entry -> entry.circuit().totals().get(Account.UNSERVED_SECONDS) > 0)) {
            panes.add(monthly(new Axis("Unserved", "h"), totals -> totals.inHours(Account.UNSERVED_SECONDS)));
        }
        List<String> labels = labelsOf(entries.get(0).circuit().months());
        return new Chart(title, Axis.ofLabels("Month", labels), new Span(-0.5, labels.size() - 0.5), panes);
    }

    static List<String> labelsOf(List<CalendarMonth> months) {
        return months.stream()
                .map(month -> month.days()
                        .get(0)
                        .date()
                        .filter(date -> months.size() <= 12)
                        .map(date -> date.getMonth().getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                        .orElse(month.label()))
                .toList();
    }

    private Pane monthly(Axis axis, ToDoubleFunction<Totals> value) {
        List<Bar> bars = new ArrayList<>();
        double width = 0.8 / entries.size();
        for (int i = 0; i < entries.size(); i++) {
            List<CalendarMonth> months = entries.get(i).circuit().months();
            for (int month = 0; month < months.size(); month++) {
                double height = value.applyAsDouble(months.get(month).totals());
                Span across = new Span(month - 0.4 + i * width, month - 0.4 + (i + 0.92) * width);
                bars.add(new Bar(
                        entries.get(i).circuit().name(),
                        i,
                        across,
                        new Span(0, height),
                        false,
                        "",
                        months.get(month).label(),
                        height));
            }
        }
        double most = bars.stream().mapToDouble(Bar::value).max().orElse(0);
        return new Pane(axis, List.of(), List.of(new Bars(bars, new Span(0, most > 0 ? 1.06 * most : 1))));
    }

    /** Returns a map of delivered power for each of the first few circuits, on one scale. */
    Chart byHour(String title) {
        List<Day> days = entries.get(0).circuit().days();
        int first = days.get(0).index();
        int count = days.get(days.size() - 1).index() - first + 1;
        Span across = new Span(
                time.position((double) first * SECONDS_PER_DAY),
                time.position((double) (first + count) * SECONDS_PER_DAY));
        List<Trace> traces = entries.stream()
                .limit(MOST_MAPS)
                .map(entry -> entry.circuit().trace().orElseThrow())
                .toList();
        List<double[][]> powers = traces.stream()
                .map(trace -> hourly(trace, first, count, i -> trace.total(Signal.P_DELIVERED, i)))
                .toList();
        double most = powers.stream()
                .flatMap(Stream::of)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        List<Pane> panes = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            Trace trace = traces.get(i);
            double[][] cutOff = hourly(trace, first, count, interval -> trace.mean(Signal.CUT_OFF, interval));
            Set<List<Integer>> marked = IntStream.range(0, count * HOURS)
                    .filter(cell -> cutOff[cell / HOURS][cell % HOURS] >= 0.5)
                    .mapToObj(cell -> List.of(cell / HOURS, cell % HOURS))
                    .collect(Collectors.toSet());
            String name = entries.get(i).circuit().name();
            HeatMap map = new HeatMap(
                    name,
                    across,
                    new Span(0, HOURS),
                    powers.get(i),
                    marked,
                    new Span(0, most > 0 ? most : 1),
                    "W",
                    "loads off");
            panes.add(new Pane(new Axis(name, "hour"), List.of(), List.of(map)));
        }
        return new Chart(title, time.axis(), across, panes);
    }

    /** Returns a signal's mean in each hour of each day, or NaN where there was no weather. */
    private static double[][] hourly(Trace trace, int firstDay, int days, IntToDoubleFunction value) {
        double[] sums = new double[days * HOURS];
        double[] covered = new double[sums.length];
        for (int i = 0; i < trace.size(); i++) {
            double from = trace.start(i) / 3600 - firstDay * HOURS;
            double to = trace.end(i) / 3600 - firstDay * HOURS;
            for (int hour = (int) Math.max(0, from); hour < Math.min(to, sums.length); hour++) {
                double share = Math.min(to, hour + 1) - Math.max(from, hour);
                sums[hour] += share * value.applyAsDouble(i);
                covered[hour] += share;
            }
        }
        return IntStream.range(0, days)
                .mapToObj(day -> IntStream.range(day * HOURS, (day + 1) * HOURS)
                        .mapToDouble(hour -> sums[hour] / covered[hour])
                        .toArray())
                .toArray(double[][]::new);
    }
}
