package org.kneepoint.engine.timeline;

import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.Changes;
import org.kneepoint.engine.plant.Events;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Period;
import org.kneepoint.strings.array.Shade;
import org.kneepoint.strings.array.Thermal;
import org.kneepoint.strings.live.PanelLighting;

/** Follows one panel component's temperature and shade through the weather and the events. */
final class PanelCourse {
    private final PanelLighting lighting;
    private final Thermal.Course natural;
    private final Changes<Double> temperatureChanges;
    private final Changes<Shade> shadeChanges;
    private final boolean everShaded;

    PanelCourse(PanelLighting lighting, Events events, Weather weather) {
        this.lighting = lighting;
        PanelArray panel = lighting.panel();
        natural = panel.thermal().over(weather);
        temperatureChanges = events.temperatures().getOrDefault(panel.id(), Changes.none());
        shadeChanges = events.shades().getOrDefault(panel.id(), Changes.none());
        everShaded = !panel.shade().isClear() || !shadeChanges.all().isEmpty();
    }

    /** Fills the lighting for the timeline's segment. The shade's patterns can change only after an edge. */
    void enter(Timeline segment, boolean afterEdge) {
        double middle = segment.middle();
        lighting.temperature().set(temperatureAt(segment, 0), temperatureAt(segment, 1));
        int index = shadeChanges.begunBy(middle);
        boolean fading = index >= 0 && middle < shadeChanges.all().get(index).end();
        if (fading) {
            Changes.Change<Shade> change = shadeChanges.all().get(index);
            lighting.fade().set(change.shareAt(segment.from(), middle), change.shareAt(segment.to(), middle));
        } else {
            lighting.fade().set(1, 1);
        }
        if (afterEdge && everShaded) {
            Period.Moment moment = new Period.Moment(segment.clockAt(middle), middle);
            Shade own = lighting.panel()
                    .shade()
                    .during(period -> period.holdsAt(moment))
                    .withoutClearScenes();
            Shade after = own.under(eventShade(index));
            lighting.shade(fading ? own.under(eventShade(index - 1)) : after, after);
        }
    }

    private Shade eventShade(int index) {
        return index < 0 ? Shade.NONE : shadeChanges.all().get(index).value();
    }

    private double temperatureAt(Timeline segment, double share) {
        double unchanged = natural.at(segment.step(), segment.irradiance().at(share));
        return Changes.numberAt(
                temperatureChanges, share == 0 ? segment.from() : segment.to(), segment.middle(), unchanged);
    }
}
