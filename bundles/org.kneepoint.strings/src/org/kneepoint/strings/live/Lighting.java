package org.kneepoint.strings.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.network.IvCurve;

/** What one converter's array gets over a segment. It is filled again for each. */
public final class Lighting {
    private final SolarArray array;
    private final Line irradiance;
    private final List<PanelLighting> panels;

    public Lighting(SolarArray array, Line irradiance) {
        this.array = array;
        this.irradiance = irradiance;
        panels = array.components().stream().map(PanelLighting::new).toList();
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
    int shadeRevision() {
        int sum = 0;
        for (int i = 0; i < panels.size(); i++) {
            sum += panels.get(i).shadeRevision();
        }
        return sum;
    }

    /** Returns whether nothing changes within the segment. */
    public boolean isSteady() {
        boolean steady = irradiance.isLevel();
        for (int i = 0; i < panels.size(); i++) {
            steady &= panels.get(i).temperature().isLevel()
                    && panels.get(i).fade().isLevel();
        }
        return steady;
    }

    /** Builds and solves the array's cells at a share of the segment. */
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
