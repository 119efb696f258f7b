package org.kneepoint.simulation.timeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.simulation.array.PanelArray;
import org.kneepoint.simulation.array.SolarArray;
import org.kneepoint.simulation.plant.Events;
import org.kneepoint.strings.IvCurve;

/** What one converter's array gets over a stretch. It is filled again for each. */
public final class Lighting {
    private final SolarArray array;
    private final Line irradiance;
    private final List<PanelLighting> panels;
    private int shadeEdition;
    private boolean steady;

    Lighting(SolarArray array, Events events, Line irradiance, Weather weather) {
        this.array = array;
        this.irradiance = irradiance;
        panels = array.components().stream()
                .map(panel -> new PanelLighting(panel, events, weather))
                .toList();
    }

    void enter(Timeline stretch, boolean afterEdge) {
        steady = irradiance.isLevel();
        for (int i = 0; i < panels.size(); i++) {
            PanelLighting panel = panels.get(i);
            shadeEdition += panel.enter(stretch, afterEdge) ? 1 : 0;
            steady &= panel.temperature().isLevel() && panel.fade().isLevel();
        }
    }

    public SolarArray array() {
        return array;
    }

    /** Returns the irradiance in W/m². */
    public Line irradiance() {
        return irradiance;
    }

    public List<PanelLighting> panels() {
        return panels;
    }

    /** Returns a number that changes whenever the shades at the two ends do. */
    public int shadeEdition() {
        return shadeEdition;
    }

    /** Returns whether nothing changes within the stretch. */
    public boolean isSteady() {
        return steady;
    }

    /** Builds and solves the array's cells at a share of the stretch. */
    public IvCurve curveAt(double share) {
        Map<String, PanelLighting> byId = new HashMap<>();
        panels.forEach(panel -> byId.put(panel.panel().id(), panel));
        Function<PanelArray, PanelLighting> lighting =
                panel -> Optional.ofNullable(byId.get(panel.id())).orElseThrow();
        return array.map(panel -> lighting.apply(panel).shadedAt(share))
                .curve(new SolarArray.Light(
                        irradiance.at(share),
                        panel -> lighting.apply(panel).temperature().at(share),
                        period -> true));
    }
}
