package org.kneepoint.mppt;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;

/** Perturbs the duty cycle, with no inner loop. It turns back at either end, and pulls harder while no current flows. */
final class DutyClimber implements Tracker {
    private final double noCurrent;
    private final double step;
    private double duty = 0.5;
    private double direction = 1;
    private double lastPower;

    DutyClimber(Installation installation, double step) {
        noCurrent = Scaling.noCurrent(installation);
        this.step = step;
    }

    @Override
    public void step(Sample sample, Command command) {
        if (duty >= 1) {
            direction = -1;
        } else if (duty <= 0 || sample.current() < noCurrent) {
            direction = 1;
        } else if (sample.power() < lastPower) {
            direction = -direction;
        }
        lastPower = sample.power();
        duty = Math.max(0, Math.min(1, duty + direction * step));
        command.holdDuty(duty);
    }
}
