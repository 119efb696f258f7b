package org.kneepoint.engine.loop;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Stage;

/**
 * What a settled converter does in one light, on one line of its bus, and near one command: quartics in the command.
 * They are Chebyshev series through true steps, and are used only if their last terms show that no corner lies within
 * them. A step then errs by about 2e-6 at most, and by as much up as down.
 */
final class LocalPiece {
    private static final int NODES = 6;
    private static final int TERMS = 5;

    /** The largest shares of a value that the terms of degree four and five may have. */
    private static final double FOURTH = 2e-5;

    private static final double FIFTH = 2e-6;

    // The quantities that follow the command. The input's volts are kept less a commanded voltage, which stays exact.
    private static final int V_IN = 0;
    private static final int I_IN = 1;
    private static final int I_OUT = 2;
    private static final int HEAT = 3;
    private static final int QUANTITIES = 4;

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
    private final double[] terms = new double[QUANTITIES * TERMS];

    private boolean ofVoltage;
    private double centre;
    private double perWidth;

    // The watts at the peak, at the best point in reach, and at the top of its hill.
    private double peak;
    private double best;
    private double hill;

    LocalPiece(FeedRun feed) {
        this.feed = feed;
    }

    private static double halvedAtEnds(int index) {
        return index == 0 || index == NODES - 1 ? 0.5 : 1;
    }

    /** Fits it to voltages or duty cycles within some width of a middle one, and returns whether it holds there. */
    boolean fit(Bus bus, double middle, double width) {
        ofVoltage = feed.command.kind() == Command.Kind.VOLTAGE;
        centre = middle;
        perWidth = 1 / width;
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
        peak = feed.array.peakPower();
        feed.peak = peak;
        best = stage.reachablePower();
        hill = feed.array.hills() > 1 ? stage.reachablePowerOnHill() : best;
        return fitQuantity(V_IN, stage.vIn)
                && fitQuantity(I_IN, stage.iIn)
                && fitQuantity(I_OUT, stage.iOut)
                && fitQuantity(HEAT, stage.harvested);
    }

    /** Writes a quantity's terms by rising powers, and returns whether it is smooth beside some size. */
    private boolean fitQuantity(int quantity, double size) {
        double second = coefficient(quantity, 2);
        double third = coefficient(quantity, 3);
        double fourth = coefficient(quantity, 4);
        int at = quantity * TERMS;
        terms[at] = coefficient(quantity, 0) - second + fourth;
        terms[at + 1] = coefficient(quantity, 1) - 3 * third;
        terms[at + 2] = 2 * second - 8 * fourth;
        terms[at + 3] = 4 * third;
        terms[at + 4] = 8 * fourth;
        return Math.abs(fourth) <= FOURTH * size && Math.abs(coefficient(quantity, 5)) <= FIFTH * size;
    }

    private double coefficient(int quantity, int degree) {
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            sum += WEIGHTS[degree * NODES + node] * samples[quantity * NODES + node];
        }
        return sum;
    }

    /** Returns whether the present command lies within it. */
    boolean covers() {
        return Math.abs((feed.command.value() - centre) * perWidth) <= 1;
    }

    /** Puts the stage where that takes it for some seconds, unless the step has to be solved after all. */
    boolean take(Bus bus, double seconds) {
        double value = feed.command.value();
        double x = (value - centre) * perWidth;
        double vIn = at(V_IN, x) + (ofVoltage ? value : 0);
        double iIn = at(I_IN, x);
        double iOut = at(I_OUT, x);
        // At the very peak, its error would pass for more than there is.
        if (vIn * iIn > peak || !feed.allows(iOut) || !bus.keeps(iOut)) {
            return false;
        }
        feed.stage.standAt(vIn, iIn, bus.voltage + bus.resistance * iOut, iOut, at(HEAT, x));
        tally.add(feed.stage, seconds);
        return true;
    }

    /** The terms are grouped so that few wait for another. */
    private double at(int quantity, double x) {
        int at = quantity * TERMS;
        double squared = x * x;
        return terms[at] + x * terms[at + 1] + squared * (terms[at + 2] + x * terms[at + 3] + squared * terms[at + 4]);
    }

    /** Books the steps that it has taken since the last time. */
    void account(Bus bus) {
        tally.book(feed, bus, peak, best, hill);
    }
}
