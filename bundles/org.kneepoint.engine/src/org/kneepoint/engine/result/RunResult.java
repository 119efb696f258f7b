package org.kneepoint.engine.result;

import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.weather.Weather;

/**
 * What a design did under one weather.
 *
 * @param warnings from the design and from the weather
 * @param computeSeconds the time spent simulating, reading aside
 */
public record RunResult(
        String designName,
        Weather weather,
        List<CircuitResult> circuits,
        List<String> warnings,
        double computeSeconds) {
    /** Returns this run with its circuits' names marked, to tell them from another run's. */
    public RunResult withPrefix(String prefix) {
        List<CircuitResult> renamed =
                circuits.stream().map(each -> each.named(prefix + each.name())).toList();
        return new RunResult(designName, weather, renamed, warnings, computeSeconds);
    }

    /** Returns this run with at most some of its circuits, and if it had more, a first warning that says so. */
    public RunResult withFirst(int count) {
        if (circuits.size() <= count) {
            return this;
        }
        String note =
                "Only the first " + count + " of " + circuits.size() + " circuits are shown. Export Tables has all.";
        return new RunResult(
                designName,
                weather,
                circuits.subList(0, count),
                Stream.concat(Stream.of(note), warnings.stream()).toList(),
                computeSeconds);
    }
}
