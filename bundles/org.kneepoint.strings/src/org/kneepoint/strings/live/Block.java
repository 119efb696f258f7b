package org.kneepoint.strings.live;

/** Cells behind one bypass diode, standing for some like substrings of a string. */
final class Block {
    /** The current above which the bypass diode conducts. It is infinite if there is none. */
    double corner;

    /** The current near which its voltage plunges. */
    double shortCircuit;

    /** Volts that all copies together do not exceed, before the drop in {@link #ohms}. */
    double ceiling;

    double ohms;

    /** The share of {@link #shortCircuit} by which this block's peak last lay below it. */
    double peakMargin = 0.03;

    final double copies;
    final double drop;
    final Link cells;

    Block(Link cells, int copies, double drop) {
        this.cells = cells;
        this.copies = copies;
        this.drop = drop;
    }

    void enterSegment(boolean steady) {
        ceiling = copies * cells.enterSegment(steady);
        ohms = copies * cells.resistance();
    }

    void moveTo(double share) {
        cells.moveTo(share);
        corner = drop < Double.POSITIVE_INFINITY ? cells.currentNearZero(-drop) : Double.POSITIVE_INFINITY;
        shortCircuit = cells instanceof CellRun && drop < Double.POSITIVE_INFINITY ? corner : cells.knee();
    }
}
