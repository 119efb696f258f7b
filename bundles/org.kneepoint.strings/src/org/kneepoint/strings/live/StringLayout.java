package org.kneepoint.strings.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.CellLight;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.JoinedArray;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Patch;
import org.kneepoint.strings.array.Shade.Exposure;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Thermal;
import org.kneepoint.strings.network.CellLaw;

/** Sorts an array's cells into blocks and runs, where it is one string or like strings in parallel. */
final class StringLayout {
    /** What a cell gets at the two ends of a fade. */
    private record Course(Exposure before, Exposure after) {}

    /** How many cells of each course its two halves have. With full cells they are the same. */
    private record Substring(Map<Course, Integer> upper, Map<Course, Integer> lower) {}

    private StringLayout() {}

    /** Returns the blocks in series, unless the array is not that simple under its present shade. */
    static Optional<List<Block>> of(Lighting lighting) {
        if (!isOneString(lighting.array())) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>();
        for (PanelLighting panel : lighting.panels()) {
            Optional<Map<Substring, Integer>> substrings = substrings(panel);
            if (substrings.isEmpty()) {
                return Optional.empty();
            }
            double drop = panel.panel().build().bypassDrop().orElse(Double.POSITIVE_INFINITY);
            substrings
                    .get()
                    .forEach((cells, copies) ->
                            blocks.add(new Block(link(lighting.irradiance(), panel, cells), copies, drop)));
        }
        return Optional.of(blocks);
    }

    private static boolean isOneString(SolarArray array) {
        if (array instanceof JoinedArray joined) {
            return joined.inSeries() && joined.members().stream().allMatch(StringLayout::isOneString);
        }
        PanelArray panel = array.components().get(0);
        return panel.build().breakdown().fraction() == 0
                && (!panel.build().substringsInParallel()
                        || panel.build().grid().substrings() == 1);
    }

    /** Returns how many substrings there are with each mix of cells, unless parallel strings differ. */
    private static Optional<Map<Substring, Integer>> substrings(PanelLighting lighting) {
        PanelArray panel = lighting.panel();
        Set<Integer> singledOut = lighting.before().under(lighting.after()).singledOut();
        if (panel.parallel() > 1 && !singledOut.isEmpty()) {
            return Optional.empty();
        }
        Map<Integer, Integer> modules = new LinkedHashMap<>();
        singledOut.forEach(module -> modules.put(module, 1));
        if (panel.series() > singledOut.size()) {
            modules.put(Patch.EVERY_MODULE, panel.series() - singledOut.size());
        }
        CellGrid grid = panel.build().grid();
        int width = grid.columnsPerSubstring();
        int height = grid.cells() / grid.substrings() / width;
        int rows = grid.halfCut() ? 2 * height : height;
        Map<Substring, Integer> substrings = new LinkedHashMap<>();
        for (Map.Entry<Integer, Integer> module : modules.entrySet()) {
            Exposure[][] before = lighting.before().exposures(module.getKey(), width * grid.substrings(), rows);
            Exposure[][] after = lighting.after().exposures(module.getKey(), before.length, rows);
            for (int left = 0; left < before.length; left += width) {
                Map<Course, Integer> upper = count(before, after, left, width, 0, height);
                Map<Course, Integer> lower = grid.halfCut() ? count(before, after, left, width, height, height) : upper;
                substrings.merge(new Substring(upper, lower), module.getValue(), Integer::sum);
            }
        }
        return Optional.of(substrings);
    }

    private static Map<Course, Integer> count(
            Exposure[][] before, Exposure[][] after, int left, int width, int top, int height) {
        Map<Course, Integer> counts = new LinkedHashMap<>();
        for (int column = left; column < left + width; column++) {
            int first = top;
            for (int row = top + 1; row <= top + height; row++) {
                if (row == top + height
                        || !before[column][row].equals(before[column][first])
                        || !after[column][row].equals(after[column][first])) {
                    counts.merge(new Course(before[column][first], after[column][first]), row - first, Integer::sum);
                    first = row;
                }
            }
        }
        return counts;
    }

    private static Link link(Line irradiance, PanelLighting panel, Substring cells) {
        double strings = panel.panel().parallel();
        return cells.upper().equals(cells.lower())
                ? strand(irradiance, panel, cells.upper(), strings)
                : new Halves(
                        strand(irradiance, panel, cells.upper(), strings / 2),
                        strand(irradiance, panel, cells.lower(), strings / 2));
    }

    /** Takes how many whole cells would lie side by side to carry its current. */
    private static Link strand(Line irradiance, PanelLighting lighting, Map<Course, Integer> cells, double abreast) {
        PanelArray panel = lighting.panel();
        List<Link> runs = new ArrayList<>();
        cells.forEach((course, count) -> runs.add(run(
                irradiance,
                lighting,
                course,
                new EvenArray(
                        panel.panel(), (double) count / panel.build().grid().cells(), abreast, panel.thermal()))));
        return Strand.of(runs);
    }

    private static Link run(Line irradiance, PanelLighting lighting, Course course, EvenArray part) {
        Exposure before = course.before();
        Exposure after = course.after();
        Line fade = lighting.fade();
        DoubleUnaryOperator light = share ->
                CellLight.of(irradiance.at(share), before.light() + fade.at(share) * (after.light() - before.light()));
        DoubleUnaryOperator celsius =
                share -> Thermal.withinModels(lighting.temperature().at(share)
                        + before.warmer()
                        + fade.at(share) * (after.warmer() - before.warmer()));
        Panel panel = part.panel();
        if (!panel.hasExtraTerms()) {
            return new CellRun(
                    (share, batch) -> part.addDiode(light.applyAsDouble(share), celsius.applyAsDouble(share), batch));
        }
        return new LawRun(share -> {
            double warmth = celsius.applyAsDouble(share);
            return new CellLaw(
                            panel.diode(light.applyAsDouble(share), warmth),
                            panel.extraTerms(warmth),
                            CellLaw.Breakdown.NONE)
                    .scaled(part.voltageScale(), part.currentScale());
        });
    }
}
