package org.kneepoint.mppt;

import org.kneepoint.api.tracking.Installation;

/**
 * Climbs in rounds of four periods, at voltages a little above, below, below and above a centre. That order cancels
 * any steady drift of the sun, and leaves the slope of the hill.
 */
final class DitherClimb {
    /** The gain is the share by which a round moves the voltage, on a slope of dlnP/dlnV = 1 or steeper. */
    private static final double FIRST_GAIN = 0.014;

    private static final double LEAST_GAIN = 0.002;
    private static final double MOST_GAIN = 0.029;

    private final double iSc;
    private final double darkVoltage;
    private final double dither;

    /** In weak, even light the peak's voltage grows by this share when the current grows e-fold. */
    private final double shiftWithLight;

    private double centre;
    private double swing;
    private double gain;
    private double lastSlope;
    private int beat;
    private double sumVoltage;
    private double sumCurrent;
    private double signedVoltage;
    private double signedPower;
    private double voltage;
    private double current;
    private double climbed;
    private double drift;

    DitherClimb(Installation array, double dither) {
        this.dither = dither;
        iSc = array.iSc();
        darkVoltage = Scaling.darkVoltage(array);
        shiftWithLight = Math.min(0.07, 1.2 * array.nNsVth() / array.vOc());
    }

    void restart(double atVoltage, double atCurrent) {
        centre = atVoltage;
        current = atCurrent;
        gain = FIRST_GAIN;
        lastSlope = 0;
        beginRound();
    }

    /** A small current is read less exactly, so the swing is wider then. */
    private void beginRound() {
        swing = dither * Math.sqrt(iSc / Math.max(current, 0.04 * iSc));
        beat = 0;
        sumVoltage = 0;
        sumCurrent = 0;
        signedVoltage = 0;
        signedPower = 0;
    }

    private double side() {
        return beat == 0 || beat == 3 ? 1 : -1;
    }

    /** Returns the voltage to hold next. */
    double target() {
        return centre * (1 + side() * swing);
    }

    /** Adds a sample, and returns whether it ended a round and moved the centre. */
    boolean take(double volts, double amperes, boolean shaded) {
        sumVoltage += volts;
        sumCurrent += amperes;
        signedVoltage += side() * volts;
        signedPower += side() * volts * amperes;
        if (++beat < 4) {
            return false;
        }
        double before = current;
        voltage = sumVoltage / 4;
        current = sumCurrent / 4;
        drift = 2 * (current - before) / (current + before);
        if (signedVoltage < swing * centre || voltage < darkVoltage / 4) {
            // The voltage did not follow, so the converter is at a limit. Step back inside it.
            climbed = 0;
            centre = voltage * (voltage > centre ? 1 + 2 * swing : 1 - 2 * swing);
        } else {
            climbed = move(signedPower / (4 * swing * voltage * current));
            double withLight = shaded ? 0 : shiftWithLight * Math.max(0, 1 - 0.9 * current / iSc);
            centre *= 1 + climbed + withLight * drift;
        }
        centre = Math.max(centre, darkVoltage / 2);
        beginRound();
        return true;
    }

    /** The gain grows while the slope keeps its sign, and shrinks when noise or a sharp peak turns it. */
    private double move(double slope) {
        double agreement = slope * lastSlope;
        if (agreement != 0) {
            gain = Math.max(LEAST_GAIN, Math.min(MOST_GAIN, gain * (agreement > 0 ? 1.4 : 0.6)));
        }
        lastSlope = slope;
        return gain * Math.max(-1, Math.min(1, slope));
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
}
