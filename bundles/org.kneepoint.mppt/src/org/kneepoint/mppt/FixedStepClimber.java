package org.kneepoint.mppt;

import org.kneepoint.api.tracking.Installation;

/** Steps the voltage on, and turns back when the power falls. */
final class FixedStepClimber extends HillClimber {
    private double move;
    private double lastPower;

    FixedStepClimber(Installation installation, double startShare, double step) {
        super(installation, startShare, step);
    }

    @Override
    double climb(double voltage, double current) {
        double power = voltage * current;
        if (power < lastPower) {
            move = -move;
        }
        lastPower = power;
        return move;
    }

    @Override
    void restart(double voltage, double current, double firstMove) {
        lastPower = voltage * current;
        move = firstMove;
    }
}
