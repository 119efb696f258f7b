package org.kneepoint.mppt;

import static org.kneepoint.mppt.Extremes.TRACE;
import static org.kneepoint.mppt.Extremes.least;
import static org.kneepoint.mppt.Extremes.most;

import org.kneepoint.api.tracking.Installation;

/**
 * Climbs in rounds of four beats, at voltages a little above and below a centre in turn. The third difference of the
 * readings cancels the sun's drift and its bend, and leaves the slope of the hill. The {@link Scatter} says how wide
 * the swing must be, and how far a slope can be trusted.
 */
final class DitherClimb {
    /** The gain is the share by which a round moves the voltage, on a slope of dlnP/dlnV = 1 or steeper. */
    private static final double FIRST_GAIN = 0.014;

    private static final double LEAST_GAIN = 0.002;
    private static final double MOST_GAIN = 0.035;
    private static final double GROW = 0.35;
    private static final double SHRINK = 0.4;

    /** The swing is this times the root of the current's relative scatter, which balances its cost against errors. */
    private static final double SWING_PER_SCATTER = 0.08;

    private static final double MOST_SWING = 0.016;

    /** The swing that gets over the steps of a coarse PWM grows no further. */
    private static final double MOST_PWM_SWING = 0.03;

    /** A slope that flicker may have put off by this much counts half. Noise averages out, so more of it may pass. */
    private static final double FLICKER_TRUST = 0.85;

    private static final double NOISE_TRUST = 2;

    /** The third difference's noise, over a reading's. */
    private static final double ZIGZAG_NOISE = 0.56;

    /** Each bit says on which side a round begins. Light that moves in time with the rounds cancels in this order. */
    private static final int SIDES = 0b10010110;

    private final double iSc;
    private final double darkVoltage;
    private final double dither;

    /** In weak light the peak's voltage grows by this share when the current grows e-fold. */
    private final double shiftWithLight;

    /** The series resistance takes this much of that back for each ampere. */
    private final double shiftLostPerAmpere;

    private final Scatter scatter;
    private final double[] targets = new double[4];
    private final double[] volts = new double[4];
    private final double[] amperes = new double[4];
    private double centre;
    private double swing;
    private double pwmSwing;
    private boolean stuck;
    private double gain;
    private double lastSlope;
    private int beat;
    private int turn;
    private double firstSide;
    private double lastCurrent;

    /** Changes of a current that is small beside this are mostly noise. */
    private double dimness;

    private double voltage;
    private double current;
    private double climbed;
    private double drift;

    DitherClimb(Installation array, double dither, Scatter scatter) {
        this.dither = dither;
        this.scatter = scatter;
        iSc = array.iSc();
        darkVoltage = Scaling.darkVoltage(array);
        shiftWithLight = least(0.07, 1.2 * array.nNsVth() / array.vOc());
        shiftLostPerAmpere = 1.2 / array.iSc();
    }

    /** Begins at another voltage. What it has learnt of the board stays. */
    void restart(double atVoltage, double atCurrent) {
        centre = atVoltage;
        current = atCurrent;
        lastCurrent = atCurrent;
        gain = FIRST_GAIN;
        lastSlope = 0;
        scatter.afterMove();
        beginRound();
    }

    /** A small current is read less exactly, so the swing is wider then, even if the readings do not scatter. */
    void beginRound() {
        double smallest = dither * Math.sqrt(iSc / most(current, 0.04 * iSc));
        double forCurrent = SWING_PER_SCATTER * Math.sqrt(scatter.current() / most(current, 0.004 * iSc));
        double forNoise = least(MOST_SWING, most(forCurrent, 3 * scatter.voltage() / centre));
        swing = most(most(smallest, pwmSwing), forNoise);
        dimness = 0.02 * iSc + 6 * scatter.noise();
        beat = 0;
        turn = (turn + 1) & 7;
        firstSide = (SIDES >> turn & 1) == 0 ? 1 : -1;
    }

    /** Returns the voltage to hold next. */
    double target() {
        return centre * (1 + ((beat & 1) == 0 ? firstSide : -firstSide) * swing);
    }

    /** Adds a reading, and returns whether it ended a round. If it follows the light, the centre moves at once. */
    boolean take(double readVoltage, double readCurrent, boolean followsLight) {
        targets[beat] = target();
        volts[beat] = readVoltage;
        amperes[beat] = readCurrent;
        double lit = readCurrent < 0 ? 0 : readCurrent > 1.5 * iSc ? 1.5 * iSc : readCurrent;
        if (followsLight) {
            double perAmpere = 2 / (lit + lastCurrent + dimness) - shiftLostPerAmpere;
            centre *= 1 + shiftWithLight * (lit - lastCurrent) * perAmpere;
        }
        lastCurrent = lit;
        if (++beat < 4) {
            return false;
        }
        endRound();
        beginRound();
        return true;
    }

    private void endRound() {
        double before = most(current, 1e-4 * iSc);
        voltage = mean(volts);
        current = most(mean(amperes), 1e-4 * iSc);
        drift = 2 * (current - before) / (current + before);
        scatter.take(targets, volts, amperes);
        double asked = zigzag(targets);
        double swung = zigzag(volts);
        // The command is the better measure of the swing, unless the voltage missed it by more than noise explains.
        boolean missed = Math.abs(swung - asked) > 1.7 * scatter.voltage()
                || Math.abs(voltage - mean(targets)) > 2 * swing * centre + 3 * scatter.voltage();
        swung = missed ? swung : asked;
        climbed = 0;
        if (asked > 0.5 * swing * centre && swung < 0.25 * asked || voltage < darkVoltage / 4) {
            stepBackInside();
        } else if (swung > 0.2 * swing * centre) {
            climb(voltage / (swung * current));
        }
        centre = most(centre, darkVoltage / 2);
    }

    private static double mean(double[] four) {
        return (four[0] + four[1] + four[2] + four[3]) / 4;
    }

    private double zigzag(double[] four) {
        return firstSide * (four[0] - four[3] + 3 * (four[2] - four[1])) / 8;
    }

    /** The voltage did not follow: the converter is at a limit, or both sides fell on one step of its PWM. */
    private void stepBackInside() {
        centre = voltage;
        if (stuck) {
            pwmSwing = least(MOST_PWM_SWING, 1.5 * swing);
        }
        stuck = true;
    }

    /** The gain grows while the slope keeps its sign, and shrinks when noise or a sharp peak turns it. */
    private void climb(double slopePerAmpere) {
        double slope = 1 + zigzag(amperes) * slopePerAmpere;
        double flicker = ZIGZAG_NOISE * scatter.latestFlicker() * slopePerAmpere;
        double noise = ZIGZAG_NOISE / NOISE_TRUST * scatter.noise() * slopePerAmpere;
        // A steep slope stands out of more flicker.
        double bearable = FLICKER_TRUST * FLICKER_TRUST + 0.1 * least(slope * slope, 25);
        double trust = bearable / (bearable * (1 + noise * noise) + flicker * flicker);
        double agreement = slope * lastSlope;
        if (agreement != 0) {
            double factor = agreement > 0 ? 1 + GROW * trust : 1 - SHRINK * (0.4 + 0.6 * trust);
            gain = most(LEAST_GAIN, least(MOST_GAIN, gain * factor));
        }
        lastSlope = slope;
        climbed = gain * trust * most(-1, least(1, slope));
        centre *= 1 + climbed;
        pwmSwing = 0.98 * pwmSwing + TRACE;
        stuck = false;
    }

    double centre() {
        return centre;
    }

    /** Returns the last round's mean voltage. */
    double voltage() {
        return voltage;
    }

    /** Returns the last round's mean current. */
    double current() {
        return current;
    }

    /** Returns the share by which the hill's slope moved the centre in the last round. */
    double climbed() {
        return climbed;
    }

    /** Returns the share by which the current changed between the last two rounds. */
    double drift() {
        return drift;
    }

    /** Returns the volts by which the PWM may miss a command. */
    double coarseness() {
        return pwmSwing * centre;
    }
}
