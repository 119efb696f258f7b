package org.kneepoint.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.engine.timeline.Snapshot;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Chart.Pane;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Span;
import org.kneepoint.strings.network.IvCurve;

/** A run's signals stacked on one time axis, and the path of the operating point on the P-V curve. */
public final class ScopeChart {
    private static final int CURVE_POINTS = 300;
    private static final int MOST_PATH_POINTS = 3000;

    /** What a pane can show. */
    public enum Channel {
        POWER("Panel power", "W", Signal.P_HARVESTED),
        VOLTAGE("Panel voltage", "V", Signal.V_IN),
        CURRENT("Panel current", "A", Signal.I_IN),
        DUTY("Duty cycle", "%", Signal.DUTY),
        INDUCTOR("Inductor current", "A", Signal.I_L),
        OUTPUT_VOLTAGE("Output voltage", "V", Signal.V_OUT),
        OUTPUT_CURRENT("Output current", "A", Signal.I_OUT),
        CHARGE("State of charge", "%", Signal.CHARGE),
        IRRADIANCE("Irradiance", "W/m²", Signal.IRRADIANCE),
        TEMPERATURE("Cell temperature", "°C", Signal.TEMPERATURE);

        private final String label;
        private final String unit;
        private final Signal signal;

        Channel(String label, String unit, Signal signal) {
            this.label = label;
            this.unit = unit;
            this.signal = signal;
        }

        public String label() {
            return label;
        }

        /** The last word says enough beside the unit, and leaves room for many panes. */
        private Axis axis() {
            String brief = label.startsWith("Panel ")
                    ? label.substring(6)
                    : label.replaceFirst("(Inductor|Duty|Output|Cell) .*", "$1");
            return new Axis(
                    brief.substring(0, 1).toUpperCase(Locale.ROOT)
                            + brief.substring(1).replace("tate of charge", "oC"),
                    unit);
        }
    }

    private final RunResult run;
    private final List<Integer> shown;
    private final TimeAxis time;

    /** Shows some of a run's circuits, by their positions. Each keeps the colour that it has in every chart. */
    public ScopeChart(RunResult run, List<Integer> shown) {
        this.run = run;
        this.shown = shown;
        time = TimeAxis.of(run.weather());
    }

    public ScopeChart(RunResult run) {
        this(run, IntStream.range(0, run.circuits().size()).boxed().toList());
    }

    /** Returns the channels that tell most at a run's fidelity. */
    public static List<Channel> usualChannels(RunResult run) {
        boolean switched = run.circuits().get(0).fidelity() == Fidelity.SWITCHED;
        return List.of(Channel.POWER, Channel.VOLTAGE, switched ? Channel.INDUCTOR : Channel.CURRENT);
    }

    private Trace trace(int circuit) {
        return run.circuits().get(circuit).trace().orElseThrow();
    }

    private String name(int circuit, int feed) {
        CircuitResult result = run.circuits().get(circuit);
        return result.name()
                + (trace(circuit).feeds() > 1
                        ? "." + result.circuit().feeds().get(feed).name()
                        : "");
    }

    public Chart traces(List<Channel> channels) {
        List<Timeseries> all = shown.stream()
                .map(circuit -> new Timeseries(trace(circuit), time))
                .toList();
        List<Pane> panes = new ArrayList<>();
        for (Channel channel : channels) {
            List<Series> series = new ArrayList<>();
            for (int i = 0; i < shown.size(); i++) {
                int circuit = shown.get(i);
                for (int feed = 0;
                        feed < (channel == Channel.CHARGE ? 1 : trace(circuit).feeds());
                        feed++) {
                    if (channel == Channel.POWER && (i == 0 || !sameAvailable(circuit))) {
                        series.add(all.get(i).banded("available", Series.NEUTRAL, 1, Signal.P_AVAILABLE, feed, 1));
                    }
                    series.add(all.get(i)
                            .banded(
                                    name(circuit, feed),
                                    circuit,
                                    feed,
                                    channel.signal,
                                    feed,
                                    channel.unit.equals("%") ? 100 : 1));
                }
            }
            panes.add(new Pane(channel.axis(), series));
        }
        return new Chart("Traces", time.axis(), all.get(0).daylight(time), panes);
    }

    private boolean sameAvailable(int circuit) {
        double first = run.circuits().get(shown.get(0)).totals().availableWh();
        return Math.abs(run.circuits().get(circuit).totals().availableWh() - first) <= 1e-4 * first;
    }

    /**
     * Returns where each array has been, over the curve that it has at one moment.
     *
     * @param stretch the part of the time axis whose path is drawn
     * @param moment the place on it whose curve and point are drawn
     */
    public Chart path(Span stretch, double moment) {
        List<Series> series = new ArrayList<>();
        List<Series> marks = new ArrayList<>();
        double highest = 1e-3;
        for (int circuit : shown) {
            Trace trace = trace(circuit);
            int now = trace.intervalBy(time.seconds(moment));
            Snapshot then = Snapshot.at(
                    run.circuits().get(circuit).circuit(), run.weather(), trace.start(now) + trace.duration(now) / 2);
            for (int feed = 0; feed < trace.feeds(); feed++) {
                series.add(0, curve(then.curves().get(feed)));
                series.add(path(circuit, feed, stretch));
                marks.add(new Series(
                        "now",
                        Series.Style.RINGS,
                        circuit,
                        0,
                        new double[] {trace.mean(Signal.V_IN, feed, now)},
                        new double[] {trace.mean(Signal.P_HARVESTED, feed, now)}));
                highest = Math.max(
                        highest,
                        Math.max(
                                then.curves().get(feed).keyPoints().vOc(),
                                run.circuits()
                                        .get(circuit)
                                        .circuit()
                                        .feeds()
                                        .get(feed)
                                        .rated()
                                        .vOc()));
            }
        }
        series.addAll(marks);
        return new Chart(
                "Path, and the curve at " + time.axis().format(time.axis().pointable(moment, stretch.length())),
                new Axis("Panel voltage", "V"),
                new Span(0, 1.05 * highest),
                List.of(new Pane(new Axis("Power", "W"), series)));
    }

    private static Series curve(IvCurve curve) {
        double vOc = curve.keyPoints().vOc();
        double[] volts = IntStream.rangeClosed(0, vOc > 0 ? CURVE_POINTS : 0)
                .mapToDouble(i -> vOc * i / CURVE_POINTS)
                .toArray();
        double[] watts = DoubleStream.of(volts)
                .map(v -> v == 0 ? 0 : v * curve.current(v))
                .toArray();
        return new Series("curve", Series.Style.LINE, Series.NEUTRAL, 0, volts, watts);
    }

    private Series path(int circuit, int feed, Span stretch) {
        Trace trace = trace(circuit);
        int first = trace.intervalBy(time.seconds(stretch.low()));
        int count = trace.intervalBy(time.seconds(stretch.high())) - first + 1;
        int points = Math.min(count, MOST_PATH_POINTS);
        int[] chosen = IntStream.range(0, points)
                .map(i -> first + (int) ((long) i * count / points))
                .toArray();
        return new Series(
                name(circuit, feed),
                Series.Style.PATH,
                circuit,
                0,
                IntStream.of(chosen)
                        .mapToDouble(i -> trace.mean(Signal.V_IN, feed, i))
                        .toArray(),
                IntStream.of(chosen)
                        .mapToDouble(i -> trace.mean(Signal.P_HARVESTED, feed, i))
                        .toArray());
    }
}
