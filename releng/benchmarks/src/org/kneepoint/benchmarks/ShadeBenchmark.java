package org.kneepoint.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;
import org.kneepoint.strings.array.CellGrid;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.array.Patch;
import org.kneepoint.strings.array.Period;
import org.kneepoint.strings.array.Shade;
import org.kneepoint.strings.array.SolarArray;
import org.kneepoint.strings.array.Thermal;
import org.kneepoint.strings.network.CellLaw;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time to build a string of ten 96-cell panels from its shade, and find its key points and every peak. */
@State(Scope.Thread)
@OperationsPerInvocation(ShadeBenchmark.PATTERNS)
public class ShadeBenchmark {
    static final int PATTERNS = 8;

    private static final CellGrid GRID = new CellGrid(96, 3, false);
    private static final SolarArray.Light SUN = new SolarArray.Light(1000, array -> 25, period -> true);

    private final Random random = new Random(1);
    private final List<SolarArray> levels =
            Stream.generate(() -> string(false)).limit(PATTERNS).toList();
    private final List<SolarArray> speckled =
            Stream.generate(() -> string(true)).limit(PATTERNS).toList();

    private SolarArray string(boolean everyCellDiffers) {
        PanelModel model =
                Catalog.onClassPath().find(PanelModel.class, "kiranmayi").orElseThrow();
        Panel panel = model.create(Settings.of(
                model.parameters(),
                Map.of(
                        "cells",
                        "96",
                        "i_sc",
                        "5.96",
                        "v_oc",
                        "64.2",
                        "i_mp",
                        "5.58",
                        "v_mp",
                        "54.7",
                        "alpha_sc",
                        "0.0035")));
        List<Patch> patches = new ArrayList<>();
        for (int module = 1; module <= 10; module++) {
            for (int cell = 0; cell < (everyCellDiffers ? GRID.cells() : 1); cell++) {
                int column = cell % GRID.columns();
                int row = cell / GRID.columns();
                Patch cells = everyCellDiffers
                        ? Patch.between(module, column, row, column, row)
                        : Patch.between(module, 0, 0, GRID.columns() - 1, GRID.rows() - 1);
                patches.add(cells.with(random.nextDouble(0.1, 1), 0));
            }
        }
        PanelArray.Build build = new PanelArray.Build(GRID, false, OptionalDouble.of(0.5), CellLaw.Breakdown.NONE);
        return new PanelArray(
                "p",
                "panel",
                panel,
                10,
                1,
                build,
                Thermal.fixed(25),
                new Shade(List.of(new Shade.Scene(Period.ALWAYS, patches))));
    }

    @Benchmark
    public int oneLevelEach() {
        return levels.stream()
                .mapToInt(array -> array.curve(SUN).peaks().size())
                .sum();
    }

    @Benchmark
    public int everyCellDiffers() {
        return speckled.stream()
                .mapToInt(array -> array.curve(SUN).peaks().size())
                .sum();
    }
}
