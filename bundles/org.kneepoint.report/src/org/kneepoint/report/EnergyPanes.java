package org.kneepoint.report;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.report.chart.Axis;
import org.kneepoint.report.chart.Chart;
import org.kneepoint.report.chart.Chart.Pane;
import org.kneepoint.report.chart.Series;
import org.kneepoint.report.chart.Series.Style;
import org.kneepoint.report.chart.Span;
import org.kneepoint.simulation.plant.CircuitPlant;
import org.kneepoint.simulation.run.CircuitResult;
import org.kneepoint.simulation.run.Day;
import org.kneepoint.simulation.run.RunResult;
import org.kneepoint.simulation.run.Totals;
import org.kneepoint.simulation.run.Trace;

/** Turns a run's traces into panes over time. */
final class EnergyPanes {
    private static final int NO_STEP = -1;

    private final RunResult run;
    private final Weather weather;
    private final TimeAxis time;
    private final int firstColour;

    /** The moments at which anything changes, and the step that begins at each, if one does. */
    private final double[] edges;

    private final int[] stepAtEdge;

    EnergyPanes(RunResult run, TimeAxis time, int firstColour) {
        this.firstColour = firstColour;
        this.run = run;
        weather = run.weather();
        this.time = time;
        DoubleStream.Builder positions = DoubleStream.builder();
        IntStream.Builder steps = IntStream.builder();
        for (int step = 0; step < weather.size(); step++) {
            positions.add(time.position(weather.start(step)));
            steps.add(step);
            if (step + 1 == weather.size()
                    || weather.start(step + 1) - weather.end(step) > 1e-6 * weather.duration(step)) {
                positions.add(time.position(weather.end(step)));
                steps.add(NO_STEP);
            }
        }
        edges = positions.build().toArray();
        stepAtEdge = steps.build().toArray();
    }

    Chart chart(String title, Pane upper, Pane lower) {
        return new Chart(title, time.axis(), daylight(), List.of(upper, lower));
    }

    /** Leaves out most of the night before the first light and after the last. Sensors report a glimmer all night. */
    private Span daylight() {
        double glimmer = 1e-3
                * IntStream.range(0, weather.size())
                        .mapToDouble(weather::irradiance)
                        .max()
                        .orElse(0);
        var lit = IntStream.range(0, weather.size())
                .filter(step -> weather.irradiance(step) > glimmer)
                .summaryStatistics();
        Span whole = new Span(edges[0], edges[edges.length - 1]);
        if (lit.getCount() == 0) {
            return whole;
        }
        Span light = new Span(time.position(weather.start(lit.getMin())), time.position(weather.end(lit.getMax())));
        return new Span(Math.max(whole.low(), light.at(-0.03)), Math.min(whole.high(), light.at(1.03)));
    }

    Pane power() {
        return pane(new Axis("Power", "W"), (circuit, i) -> held(circuit.name(), i, trace(circuit)::deliveredPower));
    }

    Pane energy() {
        return pane(
                new Axis("Energy", "Wh"),
                (circuit, i) -> accumulated(circuit.name(), i, trace(circuit)::deliveredPower));
    }

    Pane current() {
        return pane(new Axis("Current", "A"), (circuit, i) -> held(circuit.name(), i, chargingCurrent(circuit)));
    }

    Pane charge() {
        return pane(new Axis("Charge", "Ah"), (circuit, i) -> accumulated(circuit.name(), i, chargingCurrent(circuit)));
    }

    /** The battery's net current, or with no battery the load's. */
    private static IntToDoubleFunction chargingCurrent(CircuitResult circuit) {
        Trace trace = trace(circuit);
        return circuit.circuit().hasBattery() ? trace::batteryCurrent : trace::outputCurrent;
    }

    Pane matching() {
        return pane(new Axis("Matching", "%"), (circuit, i) -> {
            Trace trace = trace(circuit);
            return held(circuit.name(), i, step -> 100 * trace.matchingEfficiency(step));
        });
    }

    Pane voltage() {
        List<Series> all = new ArrayList<>();
        for (int i = 0; i < run.circuits().size(); i++) {
            CircuitResult circuit = run.circuits().get(i);
            Trace trace = trace(circuit);
            List<CircuitPlant.Feed> feeds = circuit.circuit().feeds();
            for (int position = 0; position < feeds.size(); position++) {
                int feed = position;
                String name = circuit.name()
                        + (feeds.size() > 1 ? "." + feeds.get(feed).name() : "");
                all.add(new Series(
                        name,
                        Style.STEPS,
                        firstColour + i,
                        feed,
                        edges,
                        values(step -> trace.inputVoltage(feed, step))));
            }
        }
        return new Pane(new Axis("Panel", "V"), all);
    }

    Pane irradiance() {
        return new Pane(
                new Axis("Sun", "W/m²"),
                List.of(new Series(
                        firstColour == 0
                                ? "irradiance"
                                : "irradiance of " + run.circuits().get(0).name(),
                        Style.STEPS,
                        Series.NEUTRAL,
                        firstColour,
                        edges,
                        values(weather::irradiance))));
    }

    Chart byDay(String title) {
        List<Day> days = run.circuits().get(0).days();
        Span span = new Span(
                midnight(days.get(0).index()),
                midnight(days.get(days.size() - 1).index() + 1));
        Pane energy = pane(new Axis("Each day", "Wh"), (circuit, i) -> daily(circuit, i, Totals::deliveredWh));
        Pane matching = pane(
                new Axis("Matching", "%"),
                (circuit, i) -> daily(circuit, i, totals -> 100 * totals.matchingEfficiency()));
        return new Chart(title, time.axis(), span, List.of(energy, matching));
    }

    private Series daily(CircuitResult circuit, int colour, ToDoubleFunction<Totals> value) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        List<Day> days = circuit.days();
        for (int i = 0; i < days.size(); i++) {
            int index = days.get(i).index();
            x.add(midnight(index));
            y.add(value.applyAsDouble(days.get(i).totals()));
            if (i + 1 == days.size() || days.get(i + 1).index() > index + 1) {
                x.add(midnight(index + 1));
                y.add(Double.NaN);
            }
        }
        return new Series(
                circuit.name(),
                Style.STEPS,
                colour,
                dash(colour),
                x.build().toArray(),
                y.build().toArray());
    }

    private double midnight(int day) {
        return time.position((double) day * SECONDS_PER_DAY);
    }

    private Pane pane(Axis axis, BiFunction<CircuitResult, Integer, Series> series) {
        return new Pane(
                axis,
                IntStream.range(0, run.circuits().size())
                        .mapToObj(i -> series.apply(run.circuits().get(i), firstColour + i))
                        .toList());
    }

    private Series held(String name, int colour, IntToDoubleFunction value) {
        return new Series(name, Style.STEPS, colour, dash(colour), edges, values(value));
    }

    /** Circuits often differ by a percent, so each lets the ones beneath it show through. */
    private static int dash(int colour) {
        return colour;
    }

    private double[] values(IntToDoubleFunction value) {
        return IntStream.of(stepAtEdge)
                .mapToDouble(step -> step == NO_STEP ? Double.NaN : value.applyAsDouble(step))
                .toArray();
    }

    private Series accumulated(String name, int colour, IntToDoubleFunction rate) {
        double[] sums = new double[edges.length];
        for (int i = 1; i < sums.length; i++) {
            int step = stepAtEdge[i - 1];
            sums[i] = sums[i - 1] + (step == NO_STEP ? 0 : rate.applyAsDouble(step) * weather.duration(step) / 3600);
        }
        return new Series(name, Style.LINE, colour, dash(colour), edges, sums);
    }

    private static Trace trace(CircuitResult circuit) {
        return circuit.trace().orElseThrow();
    }
}
