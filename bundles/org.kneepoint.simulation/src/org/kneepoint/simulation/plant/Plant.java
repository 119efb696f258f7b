package org.kneepoint.simulation.plant;

import java.util.List;
import java.util.OptionalDouble;
import org.kneepoint.api.diode.DiodeSolver;

/**
 * A design that is ready to run.
 *
 * @param duration the seconds of weather to run, unless it is all of it
 * @param warnings what is possible but probably not meant
 */
public record Plant(
        String name, List<CircuitPlant> circuits, DiodeSolver solver, OptionalDouble duration, List<String> warnings) {}
