package org.kneepoint.analysis.check;

import java.util.List;
import org.kneepoint.analysis.stage.StageSite;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.Plant;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.strings.array.Air;

/** Finds what would harm a part or keep it from working, with no run. */
public final class SystemChecks {
    private SystemChecks() {}

    /**
     * Returns a finding for each rule that applies, circuit by circuit.
     *
     * @throws BadInputException if a load's table cannot be read
     */
    public static List<Finding> of(Plant plant, Weather weather) {
        Climate climate = Climate.of(
                weather, plant.settings().air(), plant.settings().sizing().lowestTemperature());
        return plant.circuits().stream()
                .flatMap(circuit -> of(circuit, weather, climate, true).stream())
                .toList();
    }

    /** Does the same for what was run, but leaves out a loop that is hardly in doubt and was not simulated. */
    public static List<Finding> of(RunResult run) {
        CircuitResult any = run.circuits().get(0);
        Air air = any.circuit().panels().findFirst().orElseThrow().thermal().usual();
        Climate climate = Climate.of(run.weather(), air, any.sizing().lowestTemperature());
        return run.circuits().stream()
                .flatMap(result -> of(
                        result.circuit(),
                        run.weather(),
                        climate,
                        result.fidelity().isDynamic())
                        .stream())
                .toList();
    }

    private static List<Finding> of(CircuitPlant circuit, Weather weather, Climate climate, boolean thorough) {
        Checklist list = new Checklist(circuit);
        PeakLoads peaks = new PeakLoads(circuit, weather);
        circuit.feeds().forEach(feed -> new ArrayChecks(circuit, feed, climate, list).run());
        circuit.feeds().forEach(feed -> new StageChecks(new StageSite(circuit, feed), list).run(climate, thorough));
        circuit.storage().ifPresent(storage -> new BatteryChecks(circuit, storage, list).run(climate, peaks));
        LoadChecks.run(circuit, peaks, list);
        return list.all();
    }
}
