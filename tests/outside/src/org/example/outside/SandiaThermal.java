package org.example.outside;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.CellTemperature;
import org.kneepoint.api.panel.ThermalModel;

/** The back of a module after King, Boyson and Kratochvil (2004): {@code T = air + G exp(a + b wind)}. */
public final class SandiaThermal extends AbstractContribution implements ThermalModel {
    private static final Parameter STILL = Parameter.number(
                    "sandia_a", "a", "", Range.between(-4, -2.5), "In still air.")
            .byDefault("-3.56");
    private static final Parameter WIND = Parameter.number(
                    "sandia_b", "b", "s/m", Range.between(-0.2, 0), "For each m/s.")
            .byDefault("-0.075");

    public SandiaThermal() {
        super("outside-sandia", "Sandia", "The wind cools exponentially.", List.of(STILL, WIND));
    }

    @Override
    public CellTemperature create(Settings settings) {
        double still = settings.number(STILL);
        double perWind = settings.number(WIND);
        return (irradiance, air, wind) -> air + irradiance * Math.exp(still + perWind * wind);
    }
}
