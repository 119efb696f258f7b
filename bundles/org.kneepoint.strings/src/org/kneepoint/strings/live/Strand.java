package org.kneepoint.strings.live;

import java.util.List;

/** Runs of unlike cells in series. */
final class Strand extends Link {
    private static final int MOST_STEPS = 100;

    /** More volts than any substring has, for runs that cannot name their own. */
    private static final double MOST_VOLTS = 1e4;

    private final Link[] runs;
    private double ceiling;
    private double knee;
    private double brightest;

    private Strand(List<Link> runs) {
        this.runs = runs.toArray(Link[]::new);
    }

    static Link of(List<Link> runs) {
        return runs.size() == 1 ? runs.get(0) : new Strand(runs);
    }

    @Override
    double enterSegment(boolean steady) {
        ceiling = 0;
        for (Link run : runs) {
            ceiling += run.enterSegment(steady);
        }
        return ceiling;
    }

    @Override
    void moveTo(double share) {
        knee = Double.POSITIVE_INFINITY;
        brightest = 0;
        fineness = Double.POSITIVE_INFINITY;
        for (Link run : runs) {
            run.moveTo(share);
            double own = run.knee();
            knee = Math.min(knee, own);
            brightest = Math.max(brightest, own);
            fineness = Math.min(fineness, run.fineness);
        }
    }

    @Override
    double resistance() {
        double ohms = 0;
        for (Link run : runs) {
            ohms += run.resistance();
        }
        return ohms;
    }

    @Override
    double knee() {
        return knee;
    }

    @Override
    double brightest() {
        return brightest;
    }

    /** The curve bulges outwards, so from beyond the answer Newton's method closes in on it from that side. */
    @Override
    double currentNearZero(double volts) {
        double most = Math.min(ceiling, MOST_VOLTS) - volts;
        double current = Double.POSITIVE_INFINITY;
        for (Link run : runs) {
            current = Math.min(current, run.currentNearZero(-most));
        }
        for (int i = 0; i < MOST_STEPS; i++) {
            solve(current);
            double next = current - (voltage - volts) / first;
            if (Math.abs(voltage - volts) < 1e-7 * most || next == current) {
                return next;
            }
            current = next;
        }
        return current;
    }

    @Override
    void solve(double current) {
        double sum = 0;
        double slope = 0;
        double curve = 0;
        for (Link run : runs) {
            run.solve(current);
            sum += run.voltage;
            slope += run.first;
            curve += run.second;
        }
        voltage = sum;
        first = slope;
        second = curve;
    }
}
