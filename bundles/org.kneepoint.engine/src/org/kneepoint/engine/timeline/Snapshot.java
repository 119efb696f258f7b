package org.kneepoint.engine.timeline;

import java.util.List;
import java.util.stream.IntStream;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.strings.network.IvCurve;

/** A circuit's surroundings at one moment of a run: each converter's curve, and each load's level. */
public record Snapshot(List<IvCurve> curves, List<Double> loadLevels) {
    /** Takes a time on the weather's clock. */
    public static Snapshot at(CircuitPlant circuit, Weather weather, double seconds) {
        Timeline timeline = new Timeline(circuit, weather);
        timeline.seek(seconds - weather.start(0));
        return new Snapshot(
                IntStream.range(0, circuit.feeds().size())
                        .mapToObj(feed -> timeline.lighting(feed).curveAt(0))
                        .toList(),
                timeline.levels().stream().map(level -> level.at(0)).toList());
    }
}
