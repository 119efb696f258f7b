package org.kneepoint.power;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.osgi.service.component.annotations.Component;

/** A load of some watts. */
@Component(service = LoadModel.class)
public final class ConstantPower extends AbstractContribution implements LoadModel {
    private static final Parameter POWER = Parameter.number(
                    "power", "Power", "W", Range.between(0, 1e9), "Drawn at any voltage.")
            .startingAt("5");

    public ConstantPower() {
        super(
                "constant-power",
                "Constant power",
                "A load behind a switching supply, as most electronics are.",
                List.of(POWER));
    }

    @Override
    public Load create(Settings settings) {
        return new SteadyDraw(0, settings.number(POWER));
    }
}
