package com.example.tracker;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Sample;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;

/** Perturb and observe, as a start for your own. One instance serves every run, so the state is in {@link Climber}. */
public final class MyTracker extends AbstractContribution implements TrackerModel {
    private static final Parameter STEP = Parameter.number(
                    "step", "Step", "", Range.between(1e-4, 0.1), "As a share of the array's Voc.")
            .byDefault("0.008");

    public MyTracker() {
        super("my-tracker", "My tracker", "Steps the voltage, and turns back when the power falls.", List.of(STEP));
    }

    @Override
    public Tracker create(Settings settings, Installation array) {
        return new Climber(array, settings.number(STEP) * array.vOc());
    }

    private static final class Climber implements Tracker {
        private final Installation array;
        private double move;
        private double reference;
        private double lastPower;

        Climber(Installation array, double step) {
            this.array = array;
            move = step;
        }

        @Override
        public void step(Sample sample, Command command) {
            double miss = sample.voltage() - reference;
            if (sample.current() < 0.001 * array.iSc()) {
                // With no current there is no hill to feel, so start again below the open circuit.
                reference = 0.8 * Math.max(sample.voltage(), 0.1 * array.vOc());
            } else if (Math.abs(miss) > 2 * Math.abs(move)) {
                // The converter is at a limit, so walk away from that.
                move = Math.copySign(move, miss);
                reference = sample.voltage() + move;
            } else {
                move = sample.power() < lastPower ? -move : move;
                reference += move;
            }
            lastPower = sample.power();
            command.holdVoltage(reference);
        }
    }
}
