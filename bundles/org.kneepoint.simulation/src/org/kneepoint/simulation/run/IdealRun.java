package org.kneepoint.simulation.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.kneepoint.api.Progress;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.simulation.array.SolarArray;
import org.kneepoint.simulation.array.Thermal;
import org.kneepoint.simulation.plant.CircuitPlant;
import org.kneepoint.simulation.plant.Plant;

/**
 * Runs a plant at {@code ideal} fidelity. No step depends on the one before, so the lit steps are
 * solved in blocks and the dark ones are skipped.
 */
public final class IdealRun {
    private static final int BLOCK = 1024;

    /** A network's curves are large and slow, and a run can be stopped only between blocks. */
    private static final int NETWORK_BLOCK = 16;

    private final Weather weather;
    private final boolean keepTraces;
    private final DiodeSolver solver;
    private final OperatingPoints points = new OperatingPoints(BLOCK);
    private final int[] litSteps = new int[BLOCK];

    private IdealRun(Plant plant, Weather weather, boolean keepTraces) {
        this.weather = weather;
        this.keepTraces = keepTraces;
        solver = plant.solver();
    }

    /**
     * Returns every circuit's totals, and with {@code keepTraces} its state at each step.
     *
     * @throws java.util.concurrent.CancellationException if the progress listener throws it
     */
    public static RunResult run(Plant plant, Weather wholeWeather, boolean keepTraces, Progress progress) {
        long began = System.nanoTime();
        Weather asked = plant.duration().isPresent()
                ? wholeWeather.first(plant.duration().getAsDouble())
                : wholeWeather;
        double[] shadeEdges = plant.panels()
                .flatMap(panel -> panel.shade().scenes().stream())
                .flatMapToDouble(scene -> scene.period().edgesIn(asked))
                .sorted()
                .toArray();
        Weather weather = shadeEdges.length == 0 ? asked : asked.cutAt(shadeEdges);
        IdealRun run = new IdealRun(plant, weather, keepTraces);
        List<CircuitResult> results = new ArrayList<>();
        for (CircuitPlant circuit : plant.circuits()) {
            results.add(run.circuit(
                    circuit,
                    share -> progress.reached(
                            (results.size() + share) / plant.circuits().size())));
        }
        List<String> warnings = new ArrayList<>(plant.warnings());
        warnings.addAll(weather.notes());
        if (lacksTemperature(plant, weather)) {
            warnings.add(
                    weather.name() + ": no column is named as a temperature, so the site's air temperature is used.");
        }
        if (plant.duration().orElse(0)
                > (wholeWeather.end(wholeWeather.size() - 1) - wholeWeather.start(0)) * (1 + 1e-9)) {
            warnings.add("Simulation: The weather ends before the duration does, and so does the run.");
        }
        return new RunResult(
                plant.name(), weather, List.copyOf(results), List.copyOf(warnings), (System.nanoTime() - began) / 1e9);
    }

    private static boolean lacksTemperature(Plant plant, Weather weather) {
        return !weather.isGenerated()
                && Double.isNaN(weather.airTemperature(0))
                && Double.isNaN(weather.cellTemperature(0))
                && plant.panels().anyMatch(panel -> panel.thermal() instanceof Thermal.FollowsWeather);
    }

    private CircuitResult circuit(CircuitPlant circuit, Progress progress) {
        Ledger ledger = new Ledger(circuit, weather);
        Trace trace = keepTraces ? new Trace(circuit, weather.size()) : null;
        LoadLine bus = circuit.bus();
        List<BlockSource> sources =
                circuit.feeds().stream().map(feed -> source(feed.array())).toList();
        int block = sources.stream().allMatch(EvenSource.class::isInstance) ? BLOCK : NETWORK_BLOCK;
        int step = 0;
        while (step < weather.size()) {
            int count = 0;
            for (; step < weather.size() && count < block; step++) {
                if (weather.irradiance(step) > 0) {
                    litSteps[count++] = step;
                }
            }
            for (int i = 0; i < circuit.feeds().size(); i++) {
                BlockSource source = sources.get(i);
                source.fill(weather, litSteps, count);
                settle(circuit.feeds().get(i), source, bus);
                ledger.add(litSteps, source, points);
                if (trace != null) {
                    trace.record(i, litSteps, source, points);
                }
            }
            progress.reached((double) step / weather.size());
        }
        List<Day> days = ledger.days();
        Totals totals = days.stream().map(Day::totals).reduce(Totals.ZERO, Totals::plus);
        return new CircuitResult(circuit.name(), circuit, totals, List.copyOf(days), Optional.ofNullable(trace));
    }

    private BlockSource source(SolarArray array) {
        return array.asOneDiode()
                .<BlockSource>map(even -> new EvenSource(even, solver, BLOCK))
                .orElseGet(() -> new NetworkSource(array));
    }

    private void settle(CircuitPlant.Feed feed, BlockSource source, LoadLine bus) {
        Arrays.fill(points.withheldPower(), 0);
        Arrays.fill(points.divertedPower(), 0);
        feed.converter().settle(source, bus, points);
    }
}
