package org.kneepoint.engine.plant;

import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.strings.array.PanelArray;

/**
 * A design that is ready to run.
 *
 * @param warnings what is possible but probably not meant
 */
public record Plant(String name, List<CircuitPlant> circuits, RunSettings settings, List<String> warnings) {
    /** Returns every panel component. */
    public Stream<PanelArray> panels() {
        return circuits.stream().flatMap(CircuitPlant::panels);
    }
}
