package org.kneepoint.diode.solver;

import org.kneepoint.api.diode.DiodeBatch;

/**
 * One thread's working memory. It feeds a batch through the kernels a block at a time, and hands the
 * few diodes that they could not settle to the scalar solver.
 */
final class VectorBlock {
    private final Columns columns = new Columns();
    private final RootKernel root = new RootKernel(columns);
    private final PeakKernel peak = new PeakKernel(columns);

    void currents(DiodeBatch diodes, double[] voltages, double[] currentsOut) {
        for (int from = 0; from < diodes.size(); from += Columns.LENGTH) {
            int count = columns.load(diodes, from);
            System.arraycopy(voltages, from, columns.voltage, 0, count);
            root.currents(wholeVectors(count));
            for (int i = unsettled(columns.current, 0, count);
                    i < count;
                    i = unsettled(columns.current, i + 1, count)) {
                columns.current[i] = ScalarSolver.currentAt(diodes, from + i, columns.voltage[i]);
            }
            System.arraycopy(columns.current, 0, currentsOut, from, count);
        }
    }

    void voltages(DiodeBatch diodes, double[] currents, double[] voltagesOut) {
        for (int from = 0; from < diodes.size(); from += Columns.LENGTH) {
            int count = columns.load(diodes, from);
            System.arraycopy(currents, from, columns.current, 0, count);
            root.voltages(wholeVectors(count));
            for (int i = unsettled(columns.voltage, 0, count);
                    i < count;
                    i = unsettled(columns.voltage, i + 1, count)) {
                columns.voltage[i] = ScalarSolver.voltageAt(diodes, from + i, columns.current[i]);
            }
            System.arraycopy(columns.voltage, 0, voltagesOut, from, count);
        }
    }

    void maximumPower(DiodeBatch diodes, double[] voltagesOut, double[] currentsOut) {
        for (int from = 0; from < diodes.size(); from += Columns.LENGTH) {
            int count = columns.load(diodes, from);
            peak.maximumPower(wholeVectors(count));
            System.arraycopy(columns.voltage, 0, voltagesOut, from, count);
            System.arraycopy(columns.current, 0, currentsOut, from, count);
            for (int i = unsettled(columns.current, 0, count);
                    i < count;
                    i = unsettled(columns.current, i + 1, count)) {
                ScalarSolver.maximumPowerAt(diodes, from + i, voltagesOut, currentsOut);
            }
        }
    }

    /** Rounds up. The spare lanes hold stale numbers, and their answers are never read. */
    private static int wholeVectors(int count) {
        return VectorMath.SPECIES.loopBound(count + VectorMath.lanes() - 1);
    }

    /** Returns the first index from {@code from} on that has no finite answer, or {@code count}. */
    private static int unsettled(double[] answers, int from, int count) {
        int i = from == 0 && VectorMath.allFinite(answers, wholeVectors(count)) ? count : from;
        while (i < count && Double.isFinite(answers[i])) {
            i++;
        }
        return i;
    }
}
