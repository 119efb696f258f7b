package org.kneepoint.diode.solver;

import org.kneepoint.api.diode.DiodeBatch;

/** A block of diodes copied out of a batch, so that the kernels can always work on whole vectors. */
final class Columns {
    /** A multiple of every lane count, and small enough for all columns to stay in the first cache. */
    static final int LENGTH = 128;

    final double[] photocurrent = column();
    final double[] saturationCurrent = column();
    final double[] resistanceSeries = column();
    final double[] resistanceShunt = column();
    final double[] nNsVth = column();
    final double[] voltage = column();
    final double[] current = column();

    static double[] column() {
        return new double[LENGTH];
    }

    /** Copies the diodes that begin at {@code from}, and returns how many there were. */
    int load(DiodeBatch diodes, int from) {
        int count = Math.min(LENGTH, diodes.size() - from);
        System.arraycopy(diodes.photocurrent(), from, photocurrent, 0, count);
        System.arraycopy(diodes.saturationCurrent(), from, saturationCurrent, 0, count);
        System.arraycopy(diodes.resistanceSeries(), from, resistanceSeries, 0, count);
        System.arraycopy(diodes.resistanceShunt(), from, resistanceShunt, 0, count);
        System.arraycopy(diodes.nNsVth(), from, nNsVth, 0, count);
        return count;
    }
}
