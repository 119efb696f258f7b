package org.kneepoint.power;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.power.Load;
import org.kneepoint.api.power.LoadModel;
import org.osgi.service.component.annotations.Component;

/** A load that obeys Ohm's law. */
@Component(service = LoadModel.class)
public final class Resistor extends AbstractContribution implements LoadModel {
    private static final Parameter RESISTANCE = Parameter.number(
                    "resistance", "Resistance", "Ω", Range.above(0).upTo(1e12), "Across the output at all times.")
            .startingAt("10");

    public Resistor() {
        super("resistor", "Resistor", "A constant resistance, such as a heater.", List.of(RESISTANCE));
    }

    @Override
    public Load create(Settings settings) {
        double resistance = settings.number(RESISTANCE);
        return () -> resistance;
    }
}
