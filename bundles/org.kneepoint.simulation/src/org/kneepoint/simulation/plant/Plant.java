package org.kneepoint.simulation.plant;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.simulation.array.PanelArray;

/**
 * A design that is ready to run.
 *
 * @param duration the seconds of weather to run, unless it is all of it
 * @param warnings what is possible but probably not meant
 */
public record Plant(
        String name, List<CircuitPlant> circuits, DiodeSolver solver, OptionalDouble duration, List<String> warnings) {
    /** Returns every panel component. */
    public Stream<PanelArray> panels() {
        return circuits.stream()
                .flatMap(circuit -> circuit.feeds().stream())
                .flatMap(feed -> feed.array().components().stream());
    }
}
