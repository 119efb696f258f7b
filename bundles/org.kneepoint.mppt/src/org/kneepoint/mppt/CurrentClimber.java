package org.kneepoint.mppt;

import java.util.OptionalDouble;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;

/** Perturbs the current. When the light falls below it the voltage collapses, so it then backs off at once. */
final class CurrentClimber implements Tracker {
    private static final double STEP_SHARE = 0.01;
    private static final double BACK_OFF = 0.9;

    private final double startShare;
    private final double fixedStep;
    private final double noCurrent;
    private final double darkVoltage;
    private double reference;
    private double direction = 1;
    private double lastPower;

    CurrentClimber(Installation installation, double startShare, OptionalDouble step) {
        this.startShare = startShare;
        fixedStep = step.orElse(0);
        noCurrent = Scaling.noCurrent(installation);
        darkVoltage = Scaling.darkVoltage(installation);
    }

    @Override
    public void step(Sample sample, Command command) {
        double current = sample.current();
        double step = fixedStep > 0 ? fixedStep : STEP_SHARE * current + noCurrent / 10;
        if (current < noCurrent) {
            // No current says nothing of the light, so a voltage finds the first one.
            if (sample.voltage() < darkVoltage) {
                command.disconnect();
            } else {
                command.holdVoltage(Math.min(startShare, 0.99) * sample.voltage());
            }
            return;
        }
        double slack = step / 2 + noCurrent;
        if (command.kind() != Command.Kind.CURRENT || current > reference + slack) {
            direction = 1;
            reference = current + step;
        } else if (current < reference - slack || sample.voltage() < darkVoltage) {
            direction = -1;
            reference = sample.power() < BACK_OFF * lastPower || sample.voltage() < darkVoltage
                    ? BACK_OFF * current
                    : current - step;
        } else {
            direction = sample.power() < lastPower ? -direction : direction;
            reference += direction * step;
        }
        lastPower = sample.power();
        command.holdCurrent(Math.max(0, reference));
    }
}
