package org.kneepoint.simulation.timeline;

import org.kneepoint.api.weather.Weather;
import org.kneepoint.simulation.array.PanelArray;
import org.kneepoint.simulation.array.Period;
import org.kneepoint.simulation.array.Shade;
import org.kneepoint.simulation.array.Thermal;
import org.kneepoint.simulation.plant.Changes;
import org.kneepoint.simulation.plant.Events;

/** What one panel component gets over a stretch, beside the irradiance. */
public final class PanelLighting {
    private final PanelArray panel;
    private final Thermal.Course natural;
    private final Changes<Double> temperatureChanges;
    private final Changes<Shade> shadeChanges;
    private final Line temperature = new Line();
    private final Line fade = new Line();
    private Shade before = Shade.NONE;
    private Shade after = Shade.NONE;

    PanelLighting(PanelArray panel, Events events, Weather weather) {
        natural = panel.thermal().over(weather);
        this.panel = panel;
        temperatureChanges = events.temperatures().getOrDefault(panel.id(), Changes.none());
        shadeChanges = events.shades().getOrDefault(panel.id(), Changes.none());
    }

    /** Returns whether the shade is another than in the last stretch. It can be so only after an edge. */
    boolean enter(Timeline stretch, boolean afterEdge) {
        double middle = stretch.middle();
        temperature.set(temperatureAt(stretch, 0), temperatureAt(stretch, 1));
        int index = shadeChanges.begunBy(middle);
        boolean fading = index >= 0 && middle < shadeChanges.all().get(index).end();
        if (fading) {
            Changes.Change<Shade> change = shadeChanges.all().get(index);
            fade.set(change.shareAt(stretch.from(), middle), change.shareAt(stretch.to(), middle));
        } else {
            fade.set(1, 1);
        }
        if (!afterEdge || !isEverShaded()) {
            return false;
        }
        Period.Moment moment = new Period.Moment(stretch.clockAt(middle), middle);
        Shade own = panel.shade().during(period -> period.holdsAt(moment));
        Shade newAfter = own.under(eventShade(index));
        Shade newBefore = fading ? own.under(eventShade(index - 1)) : newAfter;
        boolean changed = !newAfter.equals(after) || !newBefore.equals(before);
        before = newBefore;
        after = newAfter;
        return changed;
    }

    private Shade eventShade(int index) {
        return index < 0 ? Shade.NONE : shadeChanges.all().get(index).value();
    }

    private double temperatureAt(Timeline stretch, double share) {
        double unchanged = natural.at(stretch.step(), stretch.irradiance().at(share));
        return Changes.numberAt(
                temperatureChanges, share == 0 ? stretch.from() : stretch.to(), stretch.middle(), unchanged);
    }

    public PanelArray panel() {
        return panel;
    }

    public boolean isEverShaded() {
        return !panel.shade().scenes().isEmpty() || !shadeChanges.all().isEmpty();
    }

    /** Returns the cells' temperature in °C. */
    public Line temperature() {
        return temperature;
    }

    /** Returns how far the shade has come from {@link #before} to {@link #after}. */
    public Line fade() {
        return fade;
    }

    public Shade before() {
        return before;
    }

    public Shade after() {
        return after;
    }

    /** Returns the component with the shade that it has at a share of the stretch. */
    PanelArray shadedAt(double share) {
        return panel.with(
                panel.panel(),
                before.towards(after, fade.at(share), panel.build().grid()));
    }
}
