package org.kneepoint.mppt;

import static org.kneepoint.mppt.Extremes.TRACE;
import static org.kneepoint.mppt.Extremes.least;
import static org.kneepoint.mppt.Extremes.most;

import org.kneepoint.api.tracking.Installation;

/**
 * Learns how far readings are off, from what the dither does not explain in each round of four. The voltage scatters by
 * the sensor's noise alone. The current also scatters by the flicker of the light.
 */
final class Scatter {
    /** It is a mean over about this many rounds. */
    private static final double MEMORY = 10;

    /** A step of the light in mid-round bends nothing. It shows as a new rise, which counts by this share. */
    private static final double RISE = 0.4;

    /** The mean takes in only this share of that, since a ramp's corners do no lasting harm. */
    private static final double LEARN_RISE = 0.3;

    private final double iSc;
    private final double currentPerVolt;
    private double rounds;
    private double voltage;
    private double current;
    private double lastRise;
    private double latest;

    Scatter(Installation array) {
        iSc = array.iSc();
        currentPerVolt = array.iSc() / array.vOc();
    }

    /** Takes a round's commands and readings. */
    void take(double[] targets, double[] volts, double[] amperes) {
        double bent = Math.abs(bend(amperes));
        double rise = (amperes[2] + amperes[3] - amperes[0] - amperes[1]) / 2;
        latest = most(bent, RISE * Math.abs(rise - lastRise));
        lastRise = rise;
        rounds = least(MEMORY, rounds + 1);
        voltage = learnt(voltage, Math.abs(bend(volts) - bend(targets)) + TRACE, 1e-4 * targets[0]);
        current = learnt(current, bent + LEARN_RISE * (latest - bent), 1e-4 * iSc);
    }

    /** Returns the second difference, scaled so that its mean size is the standard deviation of Gaussian noise. */
    private static double bend(double[] four) {
        return 0.63 * (four[0] - four[1] - four[2] + four[3]);
    }

    /** One wild round, such as a shadow's edge, counts for little. */
    private double learnt(double usual, double seen, double smallest) {
        return usual + ((rounds < 4 ? seen : least(seen, 4 * usual + smallest)) - usual) / rounds;
    }

    void afterMove() {
        lastRise = 0;
    }

    /** Takes the factor by which the readings' noise changes with a new length of beat. */
    void rescale(double factor) {
        voltage *= factor;
        current *= factor;
    }

    double voltage() {
        return voltage;
    }

    double current() {
        return current;
    }

    /** Returns the sensor's part of the current's scatter, if it is about as noisy as the voltage's sensor. */
    double noise() {
        return least(current, 1.3 * voltage * currentPerVolt);
    }

    /** Returns the amperes by which the light may have put the last round off. */
    double latestFlicker() {
        return most(0, most(latest, current) - 1.5 * noise());
    }
}
