package org.kneepoint.power;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.BatteryModel;
import org.osgi.service.component.annotations.Component;

/** A battery that is never full and never empty. */
@Component(service = BatteryModel.class)
public final class FixedVoltageBattery extends AbstractContribution implements BatteryModel {
    private static final Parameter VOLTAGE = Parameter.number(
                    "voltage", "Voltage", "V", Range.above(0).upTo(1e5), "Held whatever the current.")
            .startingAt("13.8");

    public FixedVoltageBattery() {
        super("fixed-voltage", "Ideal battery", "Takes or gives any charge at one voltage.", List.of(VOLTAGE));
    }

    @Override
    public Battery create(Settings settings) {
        double voltage = settings.number(VOLTAGE);
        return () -> voltage;
    }
}
