package org.kneepoint.strings.live;

import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Shade;

/** What one panel component gets over a segment, beside the irradiance. It is filled again for each. */
public final class PanelLighting {
    private final PanelArray panel;
    private final Line temperature = new Line();
    private final Line fade = new Line();
    private Shade before = Shade.NONE;
    private Shade after = Shade.NONE;
    private int shadeRevision;

    PanelLighting(PanelArray panel) {
        this.panel = panel;
    }

    public PanelArray panel() {
        return panel;
    }

    /** Returns the cells' temperature in °C. */
    public Line temperature() {
        return temperature;
    }

    /** Returns how far the shade has come from the first of its two patterns to the second. */
    public Line fade() {
        return fade;
    }

    /** Takes the two patterns that the shade fades between. They replace the component's own. */
    public void shade(Shade from, Shade to) {
        if (!from.equals(before) || !to.equals(after)) {
            before = from;
            after = to;
            shadeRevision++;
        }
    }

    Shade before() {
        return before;
    }

    Shade after() {
        return after;
    }

    int shadeRevision() {
        return shadeRevision;
    }

    /** Returns the component with the shade that it has at a share of the segment. */
    PanelArray shadedAt(double share) {
        return panel.with(
                panel.panel(),
                before.towards(after, fade.at(share), panel.build().grid()));
    }
}
