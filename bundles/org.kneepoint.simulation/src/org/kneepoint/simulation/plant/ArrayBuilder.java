package org.kneepoint.simulation.plant;

import static org.kneepoint.model.parts.BuiltInParameters.CELL_TEMPERATURE;
import static org.kneepoint.model.parts.BuiltInParameters.FIXED;
import static org.kneepoint.model.parts.BuiltInParameters.IN_PARALLEL;
import static org.kneepoint.model.parts.BuiltInParameters.NOCT;
import static org.kneepoint.model.parts.BuiltInParameters.PARALLEL;
import static org.kneepoint.model.parts.BuiltInParameters.SERIES;
import static org.kneepoint.model.parts.BuiltInParameters.SUBSTRINGS;
import static org.kneepoint.model.parts.BuiltInParameters.SUBSTRING_WIRING;
import static org.kneepoint.model.parts.BuiltInParameters.THERMAL;

import java.util.List;
import java.util.function.Function;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.PanelGroup;

/** Makes the array of one panel component, and joins those that wires put in series and parallel. */
final class ArrayBuilder {
    private ArrayBuilder() {}

    static PanelArray array(PanelModel model, Settings settings, double defaultAir) {
        Panel panel = model.create(settings);
        int substrings = settings.integer(SUBSTRINGS);
        if (panel.cells() % substrings != 0) {
            throw new BadInputException(
                    SUBSTRINGS, panel.cells() + " cells cannot be parted into " + substrings + " equal substrings.");
        }
        double fold = settings.text(SUBSTRING_WIRING).equals(IN_PARALLEL) ? substrings : 1;
        Thermal thermal = settings.text(THERMAL).equals(FIXED)
                ? new Thermal.Fixed(settings.number(CELL_TEMPERATURE))
                : new Thermal.FollowsWeather(settings.number(NOCT), defaultAir);
        return new PanelArray(panel, settings.integer(SERIES) / fold, settings.integer(PARALLEL) * fold, thermal);
    }

    static PanelArray join(PanelGroup group, Function<Component, PanelArray> arrayOf) {
        if (!(group instanceof PanelGroup.Joined joined)) {
            return arrayOf.apply(group.panels().get(0));
        }
        List<PanelGroup> members = joined.members();
        PanelArray first = join(members.get(0), arrayOf);
        double voltageScale = first.voltageScale();
        double currentScale = first.currentScale();
        for (PanelGroup member : members.subList(1, members.size())) {
            PanelArray next = join(member, arrayOf);
            if (!behaveAlike(first, next)) {
                throw mismatch(members.get(0), member, "differ in their panel data or temperature");
            }
            if (joined.inSeries()
                    ? next.currentScale() != currentScale
                    : Math.abs(next.voltageScale() / voltageScale - 1) > 1e-12) {
                throw mismatch(
                        members.get(0),
                        member,
                        joined.inSeries()
                                ? "are in series but differ in width"
                                : "are in parallel strings of different length");
            }
            voltageScale += joined.inSeries() ? next.voltageScale() : 0;
            currentScale += joined.inSeries() ? 0 : next.currentScale();
        }
        return new PanelArray(first.panel(), voltageScale, currentScale, first.thermal());
    }

    /** A plug-in's panels need not define equality, so they are compared by what they do. */
    private static boolean behaveAlike(PanelArray one, PanelArray other) {
        return one.thermal().equals(other.thermal())
                && one.panel().diode(1000, 25).equals(other.panel().diode(1000, 25))
                && one.panel().diode(200, 60).equals(other.panel().diode(200, 60));
    }

    private static BadInputException mismatch(PanelGroup one, PanelGroup other, String how) {
        return new BadInputException(
                "\"%s\" and \"%s\" %s, and such a mismatch cannot be simulated. Make them alike, or give each a converter."
                        .formatted(
                                one.panels().get(0).getName(),
                                other.panels().get(0).getName(),
                                how));
    }
}
