package org.kneepoint.strings.live;

import java.util.List;

/** Runs of cells in series behind one bypass diode, standing for some like substrings of a string. */
final class Block {
    /** The current above which the bypass diode conducts. It is infinite if there is none. */
    double corner;

    /** The least of the currents at which a run's voltage falls through zero. */
    double shortCircuit;

    /** Volts that all copies together do not exceed, before the drop in {@link #ohms}. */
    double ceiling;

    double ohms;

    /** The share of {@link #shortCircuit} by which this block's peak last lay below it. */
    double peakMargin = 0.03;

    final double copies;
    final double drop;
    final CellRun[] runs;

    Block(List<CellRun> runs, int copies, double drop) {
        this.runs = runs.toArray(CellRun[]::new);
        this.copies = copies;
        this.drop = drop;
    }

    void enterSegment(boolean steady) {
        ceiling = 0;
        ohms = 0;
        for (CellRun run : runs) {
            ceiling += copies * run.enterSegment(steady);
            ohms += copies * run.resistance();
        }
    }

    void moveTo(double share) {
        if (runs.length == 1 && drop < Double.POSITIVE_INFINITY) {
            runs[0].moveTo(share);
            corner = runs[0].currentNearZero(-drop);
            shortCircuit = corner;
            return;
        }
        shortCircuit = Double.POSITIVE_INFINITY;
        for (CellRun run : runs) {
            run.moveTo(share);
            shortCircuit = Math.min(shortCircuit, run.currentNearZero(0));
        }
        corner = drop < Double.POSITIVE_INFINITY ? findCorner() : Double.POSITIVE_INFINITY;
    }

    /** The curve bulges outwards, so from beyond the corner Newton's method closes in on it from that side. */
    private double findCorner() {
        double most = drop + Math.min(ceiling / copies, 1e4);
        double current = Double.POSITIVE_INFINITY;
        for (CellRun run : runs) {
            current = Math.min(current, run.currentNearZero(-most));
        }
        for (int i = 0; i < 100; i++) {
            double excess = drop;
            double slope = 0;
            for (CellRun run : runs) {
                run.solve(current);
                excess += run.voltage;
                slope += run.first;
            }
            double next = current - excess / slope;
            if (Math.abs(excess) < 1e-7 * most || next == current) {
                return next;
            }
            current = next;
        }
        return current;
    }
}
