package org.kneepoint.mppt;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.tracking.Installation;
import org.kneepoint.api.tracking.Tracker;
import org.kneepoint.api.tracking.TrackerModel;
import org.osgi.service.component.annotations.Component;

/** {@code V += sign(dV dP) α ΔV}, with {@code α = 1 - exp(-|dP| / P0)}, or the same of dV. */
@Component(service = TrackerModel.class)
public final class VariableStep extends AbstractContribution implements TrackerModel {
    private static final String POWER = "power";
    private static final String VOLTAGE = "voltage";
    private static final Parameter STEP = Scaling.step("step", "Largest step", "ΔV, taken far from the peak.", "2");
    private static final Parameter MIN_STEP =
            Scaling.step("min_step", "Smallest step", "With none it would stop for good once dP is 0.", "0.25");
    private static final Parameter SCALE_BY = Parameter.choice(
            "scale_by", "Step follows", List.of(POWER, VOLTAGE), "The last change of power, or of voltage.");
    private static final Parameter POWER_SCALE = Parameter.number(
                    "power_scale",
                    "Power scale",
                    "W",
                    Range.POSITIVE,
                    "P0. By default half of the largest step times the present current.")
            .optional()
            .onlyWhen(SCALE_BY, List.of(POWER));
    private static final Parameter VOLTAGE_SCALE = Parameter.number(
                    "voltage_scale",
                    "Voltage scale",
                    "V",
                    Range.POSITIVE,
                    "Takes the place of P0. By default the largest step.")
            .optional()
            .onlyWhen(SCALE_BY, List.of(VOLTAGE));

    public VariableStep() {
        super(
                "variable-step",
                "Variable step",
                "Perturbs and observes with a step that shrinks as the power levels off.",
                List.of(STEP, MIN_STEP, SCALE_BY, POWER_SCALE, VOLTAGE_SCALE, Scaling.START));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        double largest = Scaling.volts(settings, STEP, 0.02, installation);
        double smallest = Scaling.volts(settings, MIN_STEP, 0.0025, installation);
        if (settings.has(MIN_STEP) && smallest > largest) {
            throw new BadInputException(MIN_STEP, "The smallest step is above the largest. Lower it, or raise step.");
        }
        return new Climber(settings, installation, largest, Math.min(smallest, largest));
    }

    private static final class Climber extends HillClimber {
        private final double largest;
        private final double smallest;
        private final boolean byPower;
        private final double scale;
        private double move;
        private double lastVoltage;
        private double lastPower;

        Climber(Settings settings, Installation installation, double largest, double smallest) {
            super(installation, settings.number(Scaling.START), largest);
            this.largest = largest;
            this.smallest = smallest;
            byPower = settings.text(SCALE_BY).equals(POWER);
            scale = byPower
                    ? settings.optionalNumber(POWER_SCALE).orElse(Double.NaN)
                    : settings.optionalNumber(VOLTAGE_SCALE).orElse(largest);
        }

        /** The last move gives the sign of dV, which the sensors' noise would hide in a small step. */
        @Override
        double climb(double voltage, double current) {
            double gain = voltage * current - lastPower;
            double change = byPower ? gain : voltage - lastVoltage;
            double alpha = 1 - Math.exp(-Math.abs(change) / (Double.isNaN(scale) ? largest * current / 2 : scale));
            restart(voltage, current, Math.copySign(Math.max(smallest, alpha * largest), gain < 0 ? -move : move));
            return move;
        }

        @Override
        void restart(double voltage, double current, double nextMove) {
            lastVoltage = voltage;
            lastPower = voltage * current;
            move = nextMove;
        }
    }
}
