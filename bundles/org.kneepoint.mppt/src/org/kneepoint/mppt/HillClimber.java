package org.kneepoint.mppt;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;

/**
 * What every climber of the voltage must do beside climbing: sleep in darkness, leave the open circuit, and
 * never let its reference run on beyond what the converter can reach.
 */
abstract class HillClimber implements Tracker {
    private final double startShare;
    private final double noCurrent;
    private final double darkVoltage;
    private final double stride;
    private final double slack;
    private boolean awake;
    private double reference;
    private double lastMiss;

    /** Takes the usual step, in volts, by which it also leaves a limit. */
    HillClimber(Installation installation, double startShare, double stride) {
        this.startShare = startShare;
        this.stride = stride;
        noCurrent = Scaling.noCurrent(installation);
        darkVoltage = Scaling.darkVoltage(installation);
        slack = 1.5 * stride + 0.005 * installation.vOc();
    }

    /** Returns the volts by which to move the reference. */
    abstract double climb(double voltage, double current);

    /** Forgets the past, and takes a sample as the one before a move of some volts. */
    abstract void restart(double voltage, double current, double move);

    @Override
    public void step(Sample sample, Command command) {
        double voltage = sample.voltage();
        double current = sample.current();
        double miss = Math.abs(voltage - reference);
        if (awake && current >= noCurrent && miss <= slack) {
            reference += climb(voltage, current);
            if (reference <= 0) {
                moveFrom(0, current, stride);
            }
            lastMiss = Double.POSITIVE_INFINITY;
        } else {
            recover(voltage, current, miss);
        }
        if (awake) {
            command.holdVoltage(reference);
        } else {
            command.disconnect();
        }
    }

    private void recover(double voltage, double current, double miss) {
        if (current < noCurrent && voltage < darkVoltage) {
            awake = false;
        } else if (!awake) {
            continueFrom(startShare * voltage);
        } else if (miss > slack && miss < lastMiss - stride / 4) {
            // The converter is still on its way.
            lastMiss = miss;
        } else if (current < noCurrent && reference > darkVoltage) {
            moveFrom(Math.min(reference, voltage), 0, -stride);
        } else {
            moveFrom(voltage, current, voltage >= reference ? stride : -stride);
        }
    }

    private void moveFrom(double voltage, double current, double move) {
        reference = Math.max(0, voltage + move);
        lastMiss = 0;
        restart(voltage, current, move);
    }

    /** Begins to climb from some volts, which the caller commands. */
    final void continueFrom(double voltage) {
        awake = true;
        moveFrom(voltage + stride, 0, -stride);
        lastMiss = Double.POSITIVE_INFINITY;
    }
}
