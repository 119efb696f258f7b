package org.kneepoint.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.control.ChargeStage;
import org.kneepoint.circuit.stage.Probe;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.engine.result.Waveforms;
import org.kneepoint.engine.timeline.Snapshot;
import org.kneepoint.engine.timeline.Snapshots;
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

    /** With more corners than this in view, a waveform is a blur, and its means and extremes tell more. */
    private static final int MOST_CORNERS = 12_000;

    private final RunResult run;
    private final List<Integer> shown;
    private final TimeAxis time;
    private final int firstColour;
    private final List<ScopeChart> overlaid;
    private final List<Snapshots> snapshots;

    /** Shows some of a run's circuits, by their positions. Each keeps the colour that it has in every chart. */
    public ScopeChart(RunResult run, List<Integer> shown) {
        this(run, shown, TimeAxis.ofRun(run.weather()), 0, List.of());
    }

    public ScopeChart(RunResult run) {
        this(run, IntStream.range(0, run.circuits().size()).boxed().toList());
    }

    private ScopeChart(RunResult run, List<Integer> shown, TimeAxis time, int firstColour, List<ScopeChart> overlaid) {
        this.run = run;
        this.shown = shown;
        this.time = time;
        this.firstColour = firstColour;
        this.overlaid = overlaid;
        snapshots = run.circuits().stream()
                .map(each -> new Snapshots(each.circuit(), run.weather()))
                .toList();
    }

    /** Returns this with some of another run's circuits over its traces, in further colours. */
    public ScopeChart with(RunResult other, List<Integer> circuits) {
        TimeAxis own = TimeAxis.ofRun(other.weather());
        int colours = runs().mapToInt(each -> each.run.circuits().size()).sum();
        ScopeChart added =
                new ScopeChart(other, circuits, own.axis().equals(time.axis()) ? own : time, colours, List.of());
        return new ScopeChart(
                run,
                shown,
                time,
                firstColour,
                Stream.concat(overlaid.stream(), Stream.of(added)).toList());
    }

    private Stream<ScopeChart> runs() {
        return Stream.concat(Stream.of(this), overlaid.stream());
    }

    public TimeAxis time() {
        return time;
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

    /** Draws means, with the band that they moved in. What has only a waveform is drawn as that. */
    public Chart traces(List<ScopeChannel> channels) {
        return traces(channels, Optional.empty());
    }

    /** Does the same, but draws each true waveform that was kept since some place on the time axis. */
    public Chart traces(List<ScopeChannel> channels, Optional<Double> trueFrom) {
        List<Source> sources = runs().flatMap(ScopeChart::sources).toList();
        List<Pane> panes = channels.stream()
                .map(channel -> channel.isChargeStage() ? stages(channel, sources) : pane(channel, sources, trueFrom))
                .toList();
        // A controller works at night too.
        boolean controlled =
                sources.stream().anyMatch(source -> !source.trace().variables().isEmpty());
        List<Span> homes = sources.stream()
                .map(source ->
                        controlled ? source.means().whole() : source.means().daylight(source.owner().time))
                .toList();
        return new Chart(
                "Traces",
                time.axis(),
                new Span(
                        homes.stream().mapToDouble(Span::low).min().orElseThrow(),
                        homes.stream().mapToDouble(Span::high).max().orElseThrow()),
                panes);
    }

    /** Returns whether a stretch of the time axis is short enough to show true waveforms, and has them. */
    public boolean resolves(Span stretch) {
        return shown.stream()
                .map(this::trace)
                .flatMap(trace -> IntStream.range(0, trace.feeds())
                        .mapToObj(trace::waveforms)
                        .flatMap(Optional::stream))
                .anyMatch(waveforms -> waveforms.begins() <= time.seconds(stretch.low())
                        && waveforms.countBetween(time.seconds(stretch.low()), time.seconds(stretch.high()))
                                <= MOST_CORNERS);
    }

    /** One converter of one of the runs. */
    private record Source(ScopeChart owner, int circuit, int feed, Timeseries means) {
        Trace trace() {
            return means.trace();
        }

        String name() {
            return owner.name(circuit, feed);
        }

        int colour() {
            return owner.firstColour + circuit;
        }

        Series waveform(Waveforms waveforms, Probe probe) {
            return new Series(
                    name(),
                    Series.Style.LINE,
                    colour(),
                    feed,
                    DoubleStream.of(waveforms.times()).map(owner.time::position).toArray(),
                    IntStream.range(0, waveforms.size())
                            .mapToDouble(i -> waveforms.value(probe, i))
                            .toArray());
        }
    }

    private Stream<Source> sources() {
        return shown.stream().flatMap(circuit -> {
            Timeseries means = new Timeseries(trace(circuit), time);
            return IntStream.range(0, means.trace().feeds()).mapToObj(feed -> new Source(this, circuit, feed, means));
        });
    }

    private Pane pane(ScopeChannel channel, List<Source> sources, Optional<Double> trueFrom) {
        List<Series> series = new ArrayList<>();
        for (Source source : sources) {
            Optional<Trace.Course> course = channel.in(source.trace(), source.feed());
            if (channel == ScopeChannel.POWER
                    && source.owner() == this
                    && (source.circuit() == shown.get(0) || !sameAvailable(source.circuit()))) {
                series.add(source.means().banded("available", Series.NEUTRAL, 1, Signal.P_AVAILABLE, source.feed(), 1));
            }
            source.trace()
                    .waveforms(source.feed())
                    .filter(waveforms -> course.isEmpty()
                            || trueFrom.filter(from -> waveforms.begins()
                                            <= source.owner().time.seconds(from))
                                    .isPresent())
                    .flatMap(waveforms -> channel.probe().map(probe -> source.waveform(waveforms, probe)))
                    .or(() -> course.map(own ->
                            source.means().banded(source.name(), source.colour(), source.feed(), own, channel.scale())))
                    .ifPresent(series::add);
        }
        return new Pane(new Axis(channel.brief(), channel.unit()), series);
    }

    /** Only the stages that occur get a line of the axis. An interval with several shows the last in their order. */
    private static Pane stages(ScopeChannel channel, List<Source> sources) {
        Map<Source, IntToDoubleFunction> courses = new LinkedHashMap<>();
        sources.forEach(source ->
                channel.in(source.trace(), source.feed()).ifPresent(course -> courses.put(source, course.high())));
        List<Double> occurring = courses.entrySet().stream()
                .flatMap(each ->
                        IntStream.range(0, each.getKey().trace().size()).mapToObj(each.getValue()::applyAsDouble))
                .distinct()
                .sorted()
                .toList();
        List<Series> series = new ArrayList<>();
        courses.forEach((source, course) -> series.add(source.means()
                .held(source.name(), source.colour(), source.feed(), i -> occurring.indexOf(course.applyAsDouble(i)))));
        return new Pane(
                Axis.ofLabels(
                        "",
                        occurring.stream()
                                .map(stage -> ChargeStage.values()[stage.intValue()]
                                        .name()
                                        .toLowerCase(Locale.ROOT))
                                .toList()),
                series);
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
            Snapshot then = snapshots.get(circuit).at(trace.start(now) + trace.duration(now) / 2);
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
