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

/** Steps the voltage, the current or the duty cycle, and turns back when the power falls. */
@Component(service = TrackerModel.class)
public final class PerturbObserve extends AbstractContribution implements TrackerModel {
    private static final String VOLTAGE = "voltage";
    private static final String CURRENT = "current";
    private static final String DUTY = "duty";
    private static final Parameter PERTURB =
            Parameter.choice("perturb", "Perturbs", List.of(VOLTAGE, CURRENT, DUTY), "What it steps.");
    private static final Parameter STEP =
            Scaling.step("step", "Step", "Taken each period.", "1").onlyWhen(PERTURB, List.of(VOLTAGE));
    private static final Parameter CURRENT_STEP = Parameter.number(
                    "current_step", "Current step", "A", Range.POSITIVE, "By default 1 % of the present current.")
            .optional()
            .onlyWhen(PERTURB, List.of(CURRENT));
    private static final Parameter DUTY_STEP = Parameter.number(
                    "duty_step", "Duty step", "", Range.above(0).upTo(0.5), "Taken each period.")
            .byDefault("0.005")
            .onlyWhen(PERTURB, List.of(DUTY));

    public PerturbObserve() {
        super(
                "perturb-observe",
                "Perturb and observe",
                "Takes a fixed step each period, and turns back when the power falls.",
                List.of(
                        PERTURB,
                        STEP,
                        CURRENT_STEP,
                        DUTY_STEP,
                        Scaling.START.onlyWhen(PERTURB, List.of(VOLTAGE, CURRENT))));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        return switch (settings.text(PERTURB)) {
            case CURRENT ->
                new CurrentClimber(installation, settings.number(Scaling.START), settings.optionalNumber(CURRENT_STEP));
            case DUTY -> new DutyClimber(installation, settings.number(DUTY_STEP));
            default ->
                new FixedStepClimber(
                        installation,
                        settings.number(Scaling.START),
                        Scaling.volts(settings, STEP, 0.01, installation));
        };
    }
}
