package org.kneepoint.power;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Battery;
import org.kneepoint.api.power.BatteryModel;
import org.osgi.service.component.annotations.Component;

/** A bus that an inverter or a supply holds at one voltage. What the loads leave flows into it. */
@Component(service = BatteryModel.class)
public final class DcBus extends AbstractContribution implements BatteryModel {
    private static final Parameter VOLTAGE = Parameter.number(
                    "voltage", "Voltage", "V", Range.above(0).upTo(1e5), "Held by whatever else is on the bus.")
            .startingAt("48");

    public DcBus() {
        super(
                "dc-bus",
                "DC bus",
                "Takes any surplus and makes up any shortfall, as an inverter's link does.",
                List.of(VOLTAGE));
    }

    @Override
    public Battery create(Settings settings) {
        double voltage = settings.number(VOLTAGE);
        return () -> voltage;
    }
}
