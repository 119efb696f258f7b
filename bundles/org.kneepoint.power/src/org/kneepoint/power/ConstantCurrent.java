package org.kneepoint.power;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.osgi.service.component.annotations.Component;

/** A load of some amperes. */
@Component(service = LoadModel.class)
public final class ConstantCurrent extends AbstractContribution implements LoadModel {
    private static final Parameter CURRENT = Parameter.number(
                    "current", "Current", "A", Range.between(0, 1e6), "Drawn at any voltage.")
            .startingAt("0.5");

    public ConstantCurrent() {
        super(
                "constant-current",
                "Constant current",
                "A load behind a linear regulator, or an LED driver.",
                List.of(CURRENT));
    }

    @Override
    public Load create(Settings settings) {
        return new SteadyDraw(settings.number(CURRENT), 0);
    }
}
