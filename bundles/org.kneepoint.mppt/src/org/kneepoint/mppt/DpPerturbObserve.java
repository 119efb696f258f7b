package org.kneepoint.mppt;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.osgi.service.component.annotations.Component;

/**
 * Steps every second period (Sera et al., 2008). The period with no step shows what the sun alone does to the power, and that is taken
 * from what the step seemed to do.
 */
@Component(service = TrackerModel.class)
public final class DpPerturbObserve extends AbstractContribution implements TrackerModel {
    private static final Parameter STEP = Scaling.step("step", "Step", "Taken every second period.", "0.5");

    public DpPerturbObserve() {
        super(
                "dp-perturb-observe",
                "dP perturb and observe",
                "Samples between steps, so that changing light does not mislead it.",
                List.of(STEP, Scaling.START));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        return new Climber(
                installation, settings.number(Scaling.START), Scaling.volts(settings, STEP, 0.005, installation));
    }

    private static final class Climber extends HillClimber {
        private double move;
        private double before;
        private double between;

        Climber(Installation installation, double startShare, double step) {
            super(installation, startShare, step);
        }

        @Override
        double climb(double voltage, double current) {
            double power = voltage * current;
            if (Double.isNaN(between)) {
                between = power;
                return 0;
            }
            double fromStep = (between - before) - (power - between);
            // At a limit the step does nothing, and rounding must not pass for a fall.
            restart(voltage, current, fromStep < -1e-12 * power ? -move : move);
            return move;
        }

        @Override
        void restart(double voltage, double current, double nextMove) {
            before = voltage * current;
            between = Double.NaN;
            move = nextMove;
        }
    }
}
