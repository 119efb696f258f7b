package org.kneepoint.mppt;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.osgi.service.component.annotations.Component;

/** Moves by the sign of {@code dI/dV + I/V}, which is that of the power's slope (Hussein et al., 1995). */
@Component(service = TrackerModel.class)
public final class IncrementalConductance extends AbstractContribution implements TrackerModel {
    private static final Parameter STEP = Scaling.step("step", "Step", "Taken each period.", "1");
    private static final Parameter TOLERANCE = Parameter.number(
                    "tolerance",
                    "Tolerance",
                    "",
                    Range.between(0, 0.5),
                    "It rests while dI/dV + I/V is within this share of I/V, until the current changes by as much.")
            .byDefault("0.02");

    public IncrementalConductance() {
        super(
                "incremental-conductance",
                "Incremental conductance",
                "Compares dI/dV with -I/V, and so can rest at the peak.",
                List.of(STEP, TOLERANCE, Scaling.START));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        return new Climber(
                installation,
                settings.number(Scaling.START),
                Scaling.volts(settings, STEP, 0.01, installation),
                settings.number(TOLERANCE));
    }

    private static final class Climber extends HillClimber {
        private final double step;
        private final double tolerance;
        private double move;
        private double lastVoltage;
        private double lastCurrent;

        Climber(Installation installation, double startShare, double step, double tolerance) {
            super(installation, startShare, step);
            this.step = step;
            this.tolerance = tolerance;
        }

        @Override
        double climb(double voltage, double current) {
            double dV = voltage - lastVoltage;
            double dI = current - lastCurrent;
            if (move == 0) {
                if (Math.abs(dI) > tolerance * current) {
                    restart(voltage, current, Math.copySign(step, dI));
                }
            } else if (Math.abs(dV) < step / 4) {
                // The voltage did not follow, so go on until the limit shows.
                restart(voltage, current, move);
            } else {
                double slope = current + voltage * dI / dV;
                restart(voltage, current, Math.abs(slope) < tolerance * current ? 0 : Math.copySign(step, slope));
            }
            return move;
        }

        @Override
        void restart(double voltage, double current, double nextMove) {
            lastVoltage = voltage;
            lastCurrent = current;
            move = nextMove;
        }
    }
}
