package org.kneepoint.simulation.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.kneepoint.simulation.array.Shade;

/** The timed events of one circuit. The maps are by component id, and leave out what never changes. */
public record Events(
        Changes<Double> irradiance,
        Map<String, Changes<Double>> temperatures,
        Map<String, Changes<Shade>> shades,
        Map<String, Changes<Double>> loads) {
    public static final Events NONE = new Events(Changes.none(), Map.of(), Map.of(), Map.of());

    /** Returns the seconds into the run at which anything begins or ends. */
    public DoubleStream edges() {
        List<Changes<?>> all = new ArrayList<>(List.of(irradiance));
        all.addAll(temperatures.values());
        all.addAll(shades.values());
        all.addAll(loads.values());
        return all.stream().flatMapToDouble(Changes::edges);
    }

    public boolean isEmpty() {
        return irradiance.all().isEmpty() && temperatures.isEmpty() && shades.isEmpty() && loads.isEmpty();
    }
}
