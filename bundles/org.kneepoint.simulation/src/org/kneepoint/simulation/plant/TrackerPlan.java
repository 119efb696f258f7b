package org.kneepoint.simulation.plant;

import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.kneepoint.model.parts.TrackerParameters;
import org.kneepoint.simulation.array.Shade;
import org.kneepoint.simulation.array.SolarArray;
import org.kneepoint.simulation.curves.Curve;

/**
 * A tracker that is ready to run.
 *
 * @param settings the model's own, and those of {@link TrackerParameters}
 */
public record TrackerPlan(String name, TrackerModel model, Settings settings, Installation installation) {
    /**
     * Rates the array, and tries the model on it.
     *
     * @throws BadInputException if the model refuses its settings
     */
    public static TrackerPlan of(
            String name, TrackerModel model, Settings settings, SolarArray array, DiodeSolver solver, long seed) {
        SolarArray clear = array.map(each -> each.with(each.panel(), Shade.NONE));
        KeyPoints rated = Curve.atStc(clear, solver).keyPoints();
        double dimmer = Curve.at(clear, Physics.STC_IRRADIANCE / Math.E, Physics.STC_TEMPERATURE, solver)
                .keyPoints()
                .vOc();
        TrackerPlan plan = new TrackerPlan(
                name,
                model,
                settings,
                new Installation(
                        rated.vOc(),
                        rated.iSc(),
                        rated.vOc() - dimmer,
                        settings.number(TrackerParameters.PERIOD),
                        settings.text(TrackerParameters.PILOT).equals("yes"),
                        seed));
        plan.create().close();
        return plan;
    }

    public Tracker create() {
        return model.create(settings, installation);
    }

    /** Returns the same tracker with other noise and other random choices. */
    public TrackerPlan withSeed(long seed) {
        Installation old = installation;
        return new TrackerPlan(
                name,
                model,
                settings,
                new Installation(old.vOc(), old.iSc(), old.nNsVth(), old.period(), old.hasPilot(), seed));
    }

    /** Returns words such as {@code "fast" (perturb-observe)}. */
    public String describe() {
        return name.equals(model.id()) ? "\"" + name + "\"" : "\"" + name + "\" (" + model.id() + ")";
    }
}
