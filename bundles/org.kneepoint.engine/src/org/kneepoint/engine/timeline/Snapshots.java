package org.kneepoint.engine.timeline;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;

/** Takes snapshots of one run at many moments, as a cursor does. Its timeline is built once, for the first of them. */
public final class Snapshots {
    private final CircuitPlant circuit;
    private final Weather weather;
    private @Nullable Timeline built;

    public Snapshots(CircuitPlant circuit, Weather weather) {
        this.circuit = circuit;
        this.weather = weather;
    }

    /** Takes a time on the weather's clock. Any thread may ask. */
    public synchronized Snapshot at(double seconds) {
        Timeline known = built;
        Timeline timeline = known == null ? new Timeline(circuit, weather) : known;
        built = timeline;
        timeline.seek(seconds - weather.start(0));
        return new Snapshot(
                IntStream.range(0, circuit.feeds().size())
                        .mapToObj(feed -> timeline.lighting(feed).curveAt(0))
                        .toList(),
                timeline.levels().stream().map(level -> level.at(0)).toList());
    }
}
