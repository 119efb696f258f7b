package org.kneepoint.engine.timeline;

import java.util.List;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.strings.network.IvCurve;

/** A circuit's surroundings at one moment of a run: each converter's curve, and each load's level. */
public record Snapshot(List<IvCurve> curves, List<Double> loadLevels) {
    /** Takes a time on the weather's clock. */
    public static Snapshot at(CircuitPlant circuit, Weather weather, double seconds) {
        return new Snapshots(circuit, weather).at(seconds);
    }
}
