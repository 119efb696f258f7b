package org.kneepoint.assembly;

import static org.kneepoint.model.parts.BuiltInParameters.BREAKDOWN;
import static org.kneepoint.model.parts.BuiltInParameters.BREAKDOWN_EXPONENT;
import static org.kneepoint.model.parts.BuiltInParameters.BREAKDOWN_FRACTION;
import static org.kneepoint.model.parts.BuiltInParameters.BREAKDOWN_VOLTAGE;
import static org.kneepoint.model.parts.BuiltInParameters.BYPASS_DROP;
import static org.kneepoint.model.parts.BuiltInParameters.CELL_CUT;
import static org.kneepoint.model.parts.BuiltInParameters.HALF;
import static org.kneepoint.model.parts.BuiltInParameters.IN_PARALLEL;
import static org.kneepoint.model.parts.BuiltInParameters.PARALLEL;
import static org.kneepoint.model.parts.BuiltInParameters.SERIES;
import static org.kneepoint.model.parts.BuiltInParameters.SHADE;
import static org.kneepoint.model.parts.BuiltInParameters.SUBSTRINGS;
import static org.kneepoint.model.parts.BuiltInParameters.SUBSTRING_WIRING;

import java.util.Comparator;
import java.util.function.Function;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.api.panel.ThermalModel;
import org.kneepoint.model.Component;
import org.kneepoint.model.check.PanelGroup;
import org.kneepoint.model.parts.Choices;
import org.kneepoint.strings.array.Air;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.JoinedArray;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Shade;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Thermal;
import org.kneepoint.strings.network.CellLaw;

/** Makes the array of one panel component, and joins those that wires put in series and parallel. */
final class ArrayBuilder {
    private ArrayBuilder() {}

    static PanelArray array(Component component, PanelModel model, Settings settings, Air air, Catalog catalog) {
        Panel panel = model.create(settings);
        int substrings = settings.integer(SUBSTRINGS);
        if (panel.cells() % substrings != 0) {
            throw new BadInputException(
                    SUBSTRINGS, panel.cells() + " cells cannot be parted into " + substrings + " equal substrings.");
        }
        CellGrid grid =
                new CellGrid(panel.cells(), substrings, settings.text(CELL_CUT).equals(HALF));
        PanelArray.Build build = new PanelArray.Build(
                grid,
                settings.text(SUBSTRING_WIRING).equals(IN_PARALLEL),
                settings.optionalNumber(BYPASS_DROP),
                breakdown(panel, settings));
        Thermal thermal = thermal(settings, air, catalog);
        int series = settings.integer(SERIES);
        int parallel = settings.integer(PARALLEL);
        return new PanelArray(
                component.getId(),
                component.getName(),
                panel,
                series,
                parallel,
                build,
                thermal,
                shade(settings, grid, series * parallel));
    }

    private static Thermal thermal(Settings settings, Air air, Catalog catalog) {
        ThermalModel model = Choices.THERMAL.chosen(settings, catalog);
        return new Thermal(model.create(settings), model.followsWeather(), Choices.thermalLag(settings), air);
    }

    private static CellLaw.Breakdown breakdown(Panel panel, Settings settings) {
        if (!settings.has(BREAKDOWN_VOLTAGE)) {
            return CellLaw.Breakdown.NONE;
        }
        if (Double.isInfinite(
                panel.diode(Physics.STC_IRRADIANCE, Physics.STC_TEMPERATURE).resistanceShunt())) {
            throw new BadInputException(
                    BREAKDOWN,
                    "Breakdown multiplies the shunt's current, and this panel has no shunt. Choose a model that has one.");
        }
        return new CellLaw.Breakdown(
                settings.number(BREAKDOWN_VOLTAGE),
                settings.number(BREAKDOWN_FRACTION),
                settings.number(BREAKDOWN_EXPONENT));
    }

    private static Shade shade(Settings settings, CellGrid grid, int modules) {
        try {
            Shade shade = settings.has(SHADE) ? Shade.parse(settings.text(SHADE)) : Shade.NONE;
            shade.checkAgainst(grid, modules);
            return shade;
        } catch (BadInputException refused) {
            throw new BadInputException(SHADE, "Shade: " + refused.getMessage());
        }
    }

    static SolarArray join(PanelGroup group, Function<Component, PanelArray> arrayOf) {
        return group instanceof PanelGroup.Joined joined
                ? new JoinedArray(
                        joined.inSeries(),
                        joined.members().stream()
                                // In an order that the wires' does not reach, so that sums over them repeat to the last
                                // bit.
                                .map(member -> join(member, arrayOf))
                                .sorted(Comparator.comparing(
                                        member -> member.components().get(0).name()))
                                .toList())
                : arrayOf.apply(group.panels().get(0));
    }
}
