package org.kneepoint.simulation.plant;

import java.util.OptionalDouble;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.model.parts.BuiltInParameters;
import org.kneepoint.model.parts.Fidelity;
import org.kneepoint.simulation.array.Air;

/**
 * How a design is run.
 *
 * @param start the seconds of weather to skip
 * @param duration the seconds of weather to run, unless it is all that is left
 * @param air for weather that does not describe it
 */
public record RunSettings(
        Fidelity fidelity,
        double start,
        OptionalDouble duration,
        long seed,
        int tracePoints,
        DiodeSolver solver,
        Air air) {

    static RunSettings of(Settings settings, Air air, Catalog catalog) {
        return new RunSettings(
                Fidelity.of(settings.text(BuiltInParameters.FIDELITY)),
                settings.number(BuiltInParameters.START),
                settings.optionalNumber(BuiltInParameters.DURATION),
                settings.integer(BuiltInParameters.SEED),
                settings.integer(BuiltInParameters.TRACE_POINTS),
                catalog.find(DiodeSolver.class, settings.text(BuiltInParameters.solver(catalog)))
                        .orElseThrow(),
                air);
    }

    public RunSettings at(Fidelity other) {
        return new RunSettings(other, start, duration, seed, tracePoints, solver, air);
    }
}
