package org.kneepoint.strings.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;

/**
 * The shade on an array, as in {@code A1=0.2; B2-C3=0.5 | [08:00-10:30] 2/*=0.1}. Within a scene a later
 * patch hides an earlier one. Scenes that hold at once multiply their light and add their warmth.
 */
public record Shade(List<Scene> scenes) {
    public static final Shade NONE = new Shade(List.of());

    private static final Pattern SCENE = Pattern.compile("(?s)\\s*(?:\\[([^\\]]*)\\])?(.*)");

    /** The patches of one period. */
    public record Scene(Period period, List<Patch> patches) {
        public boolean isClear() {
            return patches.stream().allMatch(patch -> patch.light() == 1 && patch.warmer() == 0);
        }
    }

    /** What one cell gets: a share of the light, and kelvins above the panel's temperature. */
    public record Exposure(double light, double warmer) {
        static final Exposure FULL = new Exposure(1, 0);

        Exposure towards(Exposure other, double share) {
            return new Exposure(light + share * (other.light - light), warmer + share * (other.warmer - warmer));
        }
    }

    /** Reads the text, or throws a {@link BadInputException}. */
    public static Shade parse(String text) {
        List<Scene> scenes = new ArrayList<>();
        for (String part : text.split("\\|")) {
            Matcher match = SCENE.matcher(part);
            if (!part.isBlank() && match.matches()) {
                List<Patch> patches = Stream.of(match.group(2).split("[;\\n]"))
                        .filter(each -> !each.isBlank())
                        .map(Patch::parse)
                        .toList();
                scenes.add(new Scene(Period.parse(match.group(1) == null ? "" : match.group(1)), patches));
            }
        }
        return new Shade(List.copyOf(scenes));
    }

    /** Throws a {@link BadInputException} if a patch lies outside an array. */
    public void checkAgainst(CellGrid grid, int modules) {
        patches().filter(patch -> !patch.fits(grid, modules)).findFirst().ifPresent(patch -> {
            throw new BadInputException("The patch %s lies outside the array, which has %d %s of cells A1 to %s."
                    .formatted(
                            patch,
                            modules,
                            modules == 1 ? "panel" : "panels",
                            CellGrid.name(grid.columns() - 1, grid.rows() - 1)));
        });
    }

    /** Returns whether every cell gets full light and no extra warmth, at all times. */
    public boolean isClear() {
        return scenes.stream().allMatch(Scene::isClear);
    }

    public Shade withoutClearScenes() {
        return new Shade(scenes.stream().filter(scene -> !scene.isClear()).toList());
    }

    Stream<Patch> patches() {
        return scenes.stream().flatMap(scene -> scene.patches().stream());
    }

    /** Returns the scenes of the periods that count. */
    public Shade during(Predicate<Period> counts) {
        return new Shade(
                scenes.stream().filter(scene -> counts.test(scene.period())).toList());
    }

    /** Returns one panel's cells by column and row, with every scene laid on. */
    public Exposure[][] exposures(int module, int columns, int rows) {
        Exposure[][] cells = new Exposure[columns][rows];
        Stream.of(cells).forEach(column -> Arrays.fill(column, Exposure.FULL));
        for (Scene scene : scenes) {
            boolean[][] done = new boolean[columns][rows];
            for (int i = scene.patches().size() - 1; i >= 0; i--) {
                if (scene.patches().get(i).isOn(module)) {
                    lay(scene.patches().get(i), cells, done);
                }
            }
        }
        return cells;
    }

    private static void lay(Patch patch, Exposure[][] cells, boolean[][] done) {
        for (int column = patch.left(); column <= Math.min(patch.right(), cells.length - 1); column++) {
            for (int row = patch.top(); row <= Math.min(patch.bottom(), cells[column].length - 1); row++) {
                if (!done[column][row]) {
                    Exposure under = cells[column][row];
                    cells[column][row] = new Exposure(under.light() * patch.light(), under.warmer() + patch.warmer());
                    done[column][row] = true;
                }
            }
        }
    }

    /** Returns this shade with a patch painted over a period's scene. What no longer shows is dropped. */
    public Shade painted(Period period, Patch patch) {
        List<Scene> changed = new ArrayList<>(scenes);
        int index = IntStream.range(0, scenes.size())
                .filter(i -> scenes.get(i).period().equals(period))
                .max()
                .orElse(scenes.size());
        List<Patch> patches =
                new ArrayList<>(index < scenes.size() ? changed.remove(index).patches() : List.of());
        patches.removeIf(patch::covers);
        if (patch.light() != 1 || patch.warmer() != 0 || patches.stream().anyMatch(patch::touches)) {
            patches.add(patch);
        }
        if (!patches.isEmpty()) {
            changed.add(index, new Scene(period, List.copyOf(patches)));
        }
        return new Shade(List.copyOf(changed));
    }

    @Override
    public String toString() {
        return scenes.stream()
                .map(scene -> (scene.period().text().isEmpty()
                                ? ""
                                : "[" + scene.period().text() + "] ")
                        + scene.patches().stream().map(Patch::toString).collect(Collectors.joining("; ")))
                .collect(Collectors.joining(" | "));
    }

    /** Returns this shade with another laid on top, both there for good. */
    public Shade under(Shade other) {
        return new Shade(Stream.concat(scenes.stream(), other.scenes.stream())
                .map(scene -> new Scene(Period.ALWAYS, scene.patches()))
                .toList());
    }

    /** Returns the panels, counted from 1, that have patches of their own. */
    public Set<Integer> singledOut() {
        return patches()
                .map(Patch::module)
                .filter(module -> module != Patch.EVERY_MODULE)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the shade that lies a share of the way to another, cell by cell. */
    public Shade towards(Shade other, double share, CellGrid grid) {
        if (share == 1 || equals(other)) {
            return other;
        }
        List<Integer> modules = new ArrayList<>(List.of(Patch.EVERY_MODULE));
        modules.addAll(under(other).singledOut());
        int columns = grid.columns();
        int rows = grid.rows();
        List<Patch> patches = new ArrayList<>();
        for (int module : modules) {
            Exposure[][] from = exposures(module, columns, rows);
            Exposure[][] to = other.exposures(module, columns, rows);
            for (int cell = 0; cell < columns * rows; cell++) {
                int column = cell / rows;
                int row = cell % rows;
                Exposure blend = from[column][row].towards(to[column][row], share);
                patches.add(Patch.between(module, column, row, column, row).with(blend.light(), blend.warmer()));
            }
        }
        return new Shade(List.of(new Scene(Period.ALWAYS, List.copyOf(patches))));
    }
}
