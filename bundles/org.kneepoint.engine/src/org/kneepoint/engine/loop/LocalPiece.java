package org.kneepoint.engine.loop;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Stage;

/**
 * What a settled converter does on one line of its bus, near one command and one moment: quartics in the command, whose
 * terms are parabolas in the light's course. They are Chebyshev series through true steps, and are used only if their
 * last terms show that no corner lies within them. A step then errs by about 1e-6, and by as much up as down.
 */
final class LocalPiece {
    /** What came of a fit. */
    enum Fit {
        HOLDS,
        TOO_WIDE,
        TOO_LONG
    }

    private static final int NODES = 6;
    private static final int TERMS = 5;
    private static final int MOMENTS = 3;

    /** The largest shares of a value that the terms of degree four and five may have, and a parabola's own term. */
    private static final double FOURTH = 2e-5;

    private static final double FIFTH = 2e-6;
    private static final double BEND = 1e-4;

    // The quantities that follow the command. The input's volts are kept less a commanded voltage, which stays exact.
    private static final int V_IN = 0;
    private static final int I_IN = 1;
    private static final int I_OUT = 2;
    private static final int HEAT = 3;
    private static final int QUANTITIES = 4;

    // The powers that follow only the light, after the terms of those quantities.
    private static final int PEAK = QUANTITIES * TERMS;
    private static final int BEST = PEAK + 1;
    private static final int HILL = PEAK + 2;
    private static final int SIZE = PEAK + 3;

    /** Each Chebyshev polynomial at each node, scaled so that a sum over the nodes gives its coefficient. */
    private static final double[] WEIGHTS = new double[NODES * NODES];

    private static final double[] PLACES = new double[NODES];

    static {
        for (int node = 0; node < NODES; node++) {
            double angle = Math.PI * node / (NODES - 1);
            PLACES[node] = Math.cos(angle);
            for (int degree = 0; degree < NODES; degree++) {
                WEIGHTS[degree * NODES + node] =
                        2d / (NODES - 1) * halvedAtEnds(node) * halvedAtEnds(degree) * Math.cos(degree * angle);
            }
        }
    }

    private final FeedRun feed;
    private final Tally tally = new Tally();
    private final Command trial = new Command();
    private final double[] samples = new double[QUANTITIES * NODES];
    private final double[][] moments = new double[MOMENTS][SIZE];
    private final double[] terms = new double[SIZE];

    private boolean ofVoltage;
    private double centre;
    private double perWidth;
    private double firstShare;
    private double perShare;

    LocalPiece(FeedRun feed) {
        this.feed = feed;
    }

    private static double halvedAtEnds(int index) {
        return index == 0 || index == NODES - 1 ? 0.5 : 1;
    }

    /**
     * Fits it to voltages or duty cycles within some width of a middle one, and between two shares of the segment. If
     * those are the same, the array is taken as it stands. Otherwise it is left in the light of any share.
     */
    Fit fit(Bus bus, double middle, double width, double from, double to) {
        ofVoltage = feed.command.kind() == Command.Kind.VOLTAGE;
        centre = middle;
        perWidth = 1 / width;
        firstShare = from;
        perShare = from == to ? 0 : 2 / (to - from);
        if (from == to) {
            return fitMoment(bus, width, terms) ? Fit.HOLDS : Fit.TOO_WIDE;
        }
        for (int moment = 0; moment < MOMENTS; moment++) {
            feed.array.moveTo(from + (to - from) * moment / 2);
            if (!fitMoment(bus, width, moments[moment])) {
                return moment == 0 ? Fit.TOO_WIDE : Fit.TOO_LONG;
            }
        }
        return fitCourse() ? Fit.HOLDS : Fit.TOO_LONG;
    }

    private boolean fitMoment(Bus bus, double width, double[] out) {
        Stage stage = feed.stage;
        for (int node = 0; node < NODES; node++) {
            double value = centre + width * PLACES[node];
            if (ofVoltage) {
                trial.holdVoltage(value);
            } else {
                trial.holdDuty(value);
            }
            if (!feed.sample(trial, bus) || !(stage.iOut > 0)) {
                return false;
            }
            samples[V_IN * NODES + node] = stage.vIn - (ofVoltage ? value : 0);
            samples[I_IN * NODES + node] = stage.iIn;
            samples[I_OUT * NODES + node] = stage.iOut;
            samples[HEAT * NODES + node] = stage.heat;
        }
        boolean smooth = fitQuantity(V_IN, stage.vIn, out)
                && fitQuantity(I_IN, stage.iIn, out)
                && fitQuantity(I_OUT, stage.iOut, out)
                && fitQuantity(HEAT, stage.harvested, out);
        out[PEAK] = feed.array.peakPower();
        out[BEST] = stage.reachablePower();
        out[HILL] = feed.array.hills() > 1 ? stage.reachablePowerOnHill() : out[BEST];
        return smooth;
    }

    /** Writes a quantity's terms by rising powers, and returns whether it is smooth beside some size. */
    private boolean fitQuantity(int quantity, double size, double[] out) {
        double second = coefficient(quantity, 2);
        double third = coefficient(quantity, 3);
        double fourth = coefficient(quantity, 4);
        int at = quantity * TERMS;
        out[at] = coefficient(quantity, 0) - second + fourth;
        out[at + 1] = coefficient(quantity, 1) - 3 * third;
        out[at + 2] = 2 * second - 8 * fourth;
        out[at + 3] = 4 * third;
        out[at + 4] = 8 * fourth;
        return Math.abs(fourth) <= FOURTH * size && Math.abs(coefficient(quantity, 5)) <= FIFTH * size;
    }

    private double coefficient(int quantity, int degree) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            sum += WEIGHTS[degree * NODES + node] * samples[quantity * NODES + node];
        }
        return sum;
    }

    /** Turns the three moments into each term's slope, middle value and bend, and returns whether the bends are slight. */
    private boolean fitCourse() {
        boolean slight = true;
        double[] middle = moments[1];
        for (int i = 0; i < SIZE; i++) {
            double first = moments[0][i];
            double last = moments[2][i];
            moments[0][i] = (last - first) / 2;
            moments[2][i] = (first + last) / 2 - middle[i];
            int quantity = i / TERMS;
            double size = quantity == V_IN
                    ? feed.stage.vIn
                    : quantity < HEAT ? middle[quantity * TERMS] : feed.stage.harvested;
            slight &= Math.abs(moments[2][i]) <= 2 * BEND * size;
        }
        return slight;
    }

    /** Returns whether the present command and a share of the segment lie within it. */
    boolean covers(double share) {
        return Math.abs((feed.command.value() - centre) * perWidth) <= 1 && (share - firstShare) * perShare <= 2;
    }

    /** Puts the stage where those take it, unless the step has to be solved after all. */
    boolean take(Bus bus, double share, double seconds) {
        if (perShare != 0) {
            moveTo(share);
        }
        double value = feed.command.value();
        double x = (value - centre) * perWidth;
        double vIn = at(V_IN, x) + (ofVoltage ? value : 0);
        double iIn = at(I_IN, x);
        double iOut = at(I_OUT, x);
        // At the very peak, its error would pass for more than there is.
        if (vIn * iIn > terms[PEAK] || !feed.allows(iOut) || !bus.keeps(iOut)) {
            return false;
        }
        feed.stage.standAt(vIn, iIn, bus.voltage + bus.resistance * iOut, iOut, at(HEAT, x));
        feed.peak = terms[PEAK];
        tally.add(feed.stage, terms[PEAK], terms[BEST], terms[HILL], seconds);
        return true;
    }

    private void moveTo(double share) {
        double y = (share - firstShare) * perShare - 1;
        for (int i = 0; i < SIZE; i++) {
            terms[i] = moments[1][i] + y * (moments[0][i] + y * moments[2][i]);
        }
    }

    /** The terms are grouped so that few wait for another. */
    private double at(int quantity, double x) {
        int at = quantity * TERMS;
        double squared = x * x;
        return terms[at] + x * terms[at + 1] + squared * (terms[at + 2] + x * terms[at + 3] + squared * terms[at + 4]);
    }

    /** Books the steps that it has taken since the last time. */
    void account(Bus bus) {
        tally.book(feed, bus);
    }
}
