package org.kneepoint.benchmarks;

import java.util.Map;
import java.util.Random;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Settings;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.PanelModel;

/**
 * Seeded modules of 36 to 216 cells, from thin film to high fill factor, each at its own light (5 to
 * 1200 W/m²), temperature (-15 to 80 °C) and voltage (a little below zero to a little past open circuit).
 */
final class Workload {
    static final int SIZE = 4096;

    private static final int[] CELLS = {36, 60, 72, 96, 116, 216};

    final DiodeBatch diodes = new DiodeBatch(SIZE);
    final double[] voltages = new double[SIZE];
    final double[] currents = new double[SIZE];
    final double[] exponents = new double[SIZE];

    private final Random random = new Random(1);

    Workload(Catalog catalog, DiodeSolver solver) {
        PanelModel model = catalog.find(PanelModel.class, "desoto").orElseThrow();
        for (int i = 0; i < SIZE; i++) {
            module(model).addDiode(random.nextDouble(5, 1200), random.nextDouble(-15, 80), diodes);
            voltages[i] = solver.voltage(diodes.get(i), 0) * random.nextDouble(-0.05, 1.05);
            currents[i] = diodes.photocurrent()[i] * random.nextDouble(-0.05, 1.05);
            exponents[i] = voltages[i] / diodes.nNsVth()[i];
        }
    }

    private Panel module(PanelModel model) {
        int cells = CELLS[random.nextInt(CELLS.length)];
        double iSc = random.nextDouble(1, 18);
        double vOc = cells * random.nextDouble(0.58, 0.9);
        double a = cells * 0.025693 * random.nextDouble(0.95, 1.8);
        return model.create(Settings.of(
                model.parameters(),
                Map.of(
                        "source", "listed",
                        "cells", String.valueOf(cells),
                        "photocurrent", String.valueOf(iSc),
                        "saturation_current", String.valueOf(iSc / Math.expm1(vOc / a)),
                        "resistance_series", String.valueOf(vOc / iSc * random.nextDouble(0.02, 0.2)),
                        "resistance_shunt", String.valueOf(vOc / iSc * Math.pow(10, random.nextDouble(1, 3.5))),
                        "nNsVth", String.valueOf(a),
                        "alpha_sc", String.valueOf(0.0005 * iSc))));
    }
}
