package org.kneepoint.analysis.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.engine.plant.Changes;
import org.kneepoint.engine.plant.Changes.Change;
import org.kneepoint.engine.plant.Events;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.Patch;
import org.kneepoint.strings.array.Period;
import org.kneepoint.strings.array.Shade;

/**
 * One test of a tracker, from a fresh start. The cells are at 25 °C.
 *
 * @param name what a table calls it
 * @param irradiance the W/m² with which it begins
 * @param marks seconds into the run. Each pair of neighbours is scored as one row, and the time before the first is not
 */
record Trial(Group group, String name, double irradiance, Events events, List<Double> marks) {
    static final String PANEL_ID = "panel";
    static final int SHADED_PANELS = 3;
    static final Map<Integer, Double> EUROPEAN_WEIGHTS =
            new TreeMap<>(Map.of(5, .03, 10, .06, 20, .13, 30, .10, 50, .48, 100, .20));
    static final Map<Integer, Double> CEC_WEIGHTS =
            new TreeMap<>(Map.of(10, .04, 20, .05, 30, .12, 50, .21, 75, .53, 100, .05));

    private static final double WAIT = 300;
    private static final double STATIC_TIME = 600;
    private static final double[][] LOW_SLOPES = {
        {0.5, 2}, {1, 2}, {2, 3}, {3, 4}, {5, 6}, {7, 8}, {10, 10}, {14, 10}, {20, 10}, {30, 10}, {50, 10}
    };
    private static final double[] HIGH_SLOPES = {10, 14, 20, 30, 50, 100};
    private static final double[] SHADES = {1, 0.8, 0.6, 0.4, 0.2};
    private static final int PATTERNS = 20;
    private static final double PATTERN_TIME = 120;
    private static final double FADE_TIME = 20;

    /** Returns every test. The seed chooses the shade, on panels of some grid. */
    static List<Trial> all(CellGrid grid, long seed) {
        List<Trial> trials = new ArrayList<>();
        Set<Integer> levels = new TreeSet<>(EUROPEAN_WEIGHTS.keySet());
        levels.addAll(CEC_WEIGHTS.keySet());
        for (int percent : levels) {
            trials.add(new Trial(
                    Group.STATIC, levelName(percent), 10d * percent, Events.NONE, List.of(WAIT, WAIT + STATIC_TIME)));
        }
        Stream.of(LOW_SLOPES).forEach(row -> trials.add(ramps(Group.LOW_RAMPS, 100, 500, row[0], (int) row[1], 10)));
        DoubleStream.of(HIGH_SLOPES).forEach(slope -> trials.add(ramps(Group.HIGH_RAMPS, 300, 1000, slope, 10, 10)));
        trials.add(ramps(Group.START_UP, 10, 100, 0.1, 1, 30));
        trials.add(shade(grid, seed));
        return trials;
    }

    static String levelName(int percent) {
        return 10 * percent + " W/m²";
    }

    private static Trial ramps(Group group, double low, double high, double slope, int repeats, double dwell) {
        double ramp = (high - low) / slope;
        List<Change<Double>> changes = new ArrayList<>();
        for (int i = 0; i < 2 * repeats; i++) {
            changes.add(new Change<>(WAIT + i * (ramp + dwell), ramp, i % 2 == 0 ? high : low));
        }
        return new Trial(
                group,
                Quantities.format(slope, "W/m²/s") + " × " + repeats,
                low,
                new Events(new Changes<>(changes), Map.of(), Map.of(), Map.of()),
                List.of(WAIT, WAIT + 2 * repeats * (ramp + dwell)));
    }

    /** Every second pattern fades in before it is held. The fade is scored with it. */
    private static Trial shade(CellGrid grid, long seed) {
        // Mixed first, since the generators of neighbouring seeds would otherwise be related to the sensors'.
        SplittableRandom random = new SplittableRandom(new SplittableRandom(~seed).nextLong());
        List<Change<Shade>> changes = new ArrayList<>();
        List<Double> marks = new ArrayList<>(List.of(PATTERN_TIME));
        int width = grid.columnsPerSubstring();
        for (int pattern = 0; pattern < PATTERNS; pattern++) {
            List<Patch> patches = new ArrayList<>();
            for (int i = 0; i < SHADED_PANELS * grid.substrings(); i++) {
                int left = i % grid.substrings() * width;
                patches.add(Patch.between(1 + i / grid.substrings(), left, 0, left + width - 1, grid.rows() - 1)
                        .with(SHADES[random.nextInt(SHADES.length)], 0));
            }
            Shade shade = new Shade(List.of(new Shade.Scene(Period.ALWAYS, patches)));
            changes.add(new Change<>(marks.get(pattern), pattern % 2 == 0 ? 0 : FADE_TIME, shade));
            marks.add(changes.get(pattern).end() + PATTERN_TIME);
        }
        Events events = new Events(Changes.none(), Map.of(), Map.of(PANEL_ID, new Changes<>(changes)), Map.of());
        return new Trial(Group.SHADE, "", Physics.STC_IRRADIANCE, events, marks);
    }

    String rowName(int row) {
        return group == Group.SHADE ? "pattern " + (row + 1) + (row % 2 == 0 ? ", at once" : ", fading in") : name;
    }

    double end() {
        return marks.get(marks.size() - 1);
    }
}
