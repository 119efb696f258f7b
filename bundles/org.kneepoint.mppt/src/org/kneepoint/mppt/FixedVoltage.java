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

/** Holds one voltage, whatever happens. */
@Component(service = TrackerModel.class)
public final class FixedVoltage extends AbstractContribution implements TrackerModel {
    private static final Parameter VOLTAGE = Parameter.number(
                    "voltage", "Voltage", "V", Range.NOT_NEGATIVE, "By default 76 % of the array's rated Voc.")
            .optional();

    public FixedVoltage() {
        super(
                "fixed-voltage",
                "Fixed voltage",
                "Holds one voltage. It is the mark that a tracker should beat.",
                List.of(VOLTAGE));
    }

    @Override
    public Tracker create(Settings settings, Installation installation) {
        double voltage = settings.optionalNumber(VOLTAGE).orElse(0.76 * installation.vOc());
        return (sample, command) -> command.holdVoltage(voltage);
    }
}
