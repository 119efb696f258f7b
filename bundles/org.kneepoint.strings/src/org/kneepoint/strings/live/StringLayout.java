package org.kneepoint.strings.live;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.CellLight;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.JoinedArray;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Patch;
import org.kneepoint.strings.array.Shade.Exposure;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Thermal;

/** Sorts an array's cells into blocks and runs, where it is one string or like strings in parallel. */
final class StringLayout {
    /** What a cell gets at the two ends of a fade. */
    private record Course(Exposure before, Exposure after) {}

    private StringLayout() {}

    /** Returns the blocks in series, unless the array is not that simple under its present shade. */
    static Optional<List<Block>> of(Lighting lighting) {
        if (!isOneString(lighting.array())) {
            return Optional.empty();
        }
        List<Block> blocks = new ArrayList<>();
        for (PanelLighting panel : lighting.panels()) {
            Optional<Map<Map<Course, Integer>, Integer>> substrings = substrings(panel);
            if (substrings.isEmpty()) {
                return Optional.empty();
            }
            double drop = panel.panel().build().bypassDrop().orElse(Double.POSITIVE_INFINITY);
            substrings.get().forEach((cells, copies) -> {
                List<CellRun> runs = new ArrayList<>();
                cells.forEach((course, count) -> runs.add(run(lighting.irradiance(), panel, course, count)));
                blocks.add(new Block(runs, copies, drop));
            });
        }
        return Optional.of(blocks);
    }

    private static boolean isOneString(SolarArray array) {
        if (array instanceof JoinedArray joined) {
            return joined.inSeries() && joined.members().stream().allMatch(StringLayout::isOneString);
        }
        PanelArray panel = array.components().get(0);
        return !panel.panel().hasExtraTerms()
                && panel.build().breakdown().fraction() == 0
                && (!panel.build().substringsInParallel()
                        || panel.build().grid().substrings() == 1);
    }

    /** Returns how many substrings there are with each mix of cells, unless parallel paths differ. */
    private static Optional<Map<Map<Course, Integer>, Integer>> substrings(PanelLighting lighting) {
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
        Map<Map<Course, Integer>, Integer> substrings = new LinkedHashMap<>();
        for (Map.Entry<Integer, Integer> module : modules.entrySet()) {
            Exposure[][] before = lighting.before().exposures(module.getKey(), width * grid.substrings(), rows);
            Exposure[][] after = lighting.after().exposures(module.getKey(), before.length, rows);
            for (int left = 0; left < before.length; left += width) {
                Map<Course, Integer> upper = count(before, after, left, width, 0, height);
                if (grid.halfCut() && !upper.equals(count(before, after, left, width, height, height))) {
                    return Optional.empty();
                }
                substrings.merge(upper, module.getValue(), Integer::sum);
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

    private static CellRun run(Line irradiance, PanelLighting lighting, Course course, int cells) {
        PanelArray panel = lighting.panel();
        EvenArray part = new EvenArray(
                panel.panel(), (double) cells / panel.build().grid().cells(), panel.parallel(), panel.thermal());
        Exposure before = course.before();
        Exposure after = course.after();
        return new CellRun((share, batch) -> {
            double faded = lighting.fade().at(share);
            double light = before.light() + faded * (after.light() - before.light());
            double celsius =
                    lighting.temperature().at(share) + before.warmer() + faded * (after.warmer() - before.warmer());
            part.addDiode(CellLight.of(irradiance.at(share), light), Thermal.withinModels(celsius), batch);
        });
    }
}
