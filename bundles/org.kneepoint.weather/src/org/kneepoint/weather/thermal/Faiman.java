package org.kneepoint.weather.thermal;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.CellTemperature;
import org.kneepoint.api.panel.ThermalModel;
import org.osgi.service.component.annotations.Component;

/** Faiman's model (2008): {@code T = air + G / (U0 + U1 wind)}. */
@Component(service = ThermalModel.class)
public final class Faiman extends AbstractContribution implements ThermalModel {
    private static final Parameter U0 = Parameter.number(
                    "u0", "Heat loss", "W/m²K", Range.between(5, 200), "Faiman's U0, in still air.")
            .byDefault("25");
    private static final Parameter U1 = Parameter.number(
                    "u1", "Heat loss by wind", "Ws/m³K", Range.between(0, 100), "Faiman's U1, for each m/s.")
            .byDefault("6.84");

    public Faiman() {
        super("faiman", "Faiman", "The air, warmed by the sun and cooled by the wind.", List.of(U0, U1));
    }

    @Override
    public CellTemperature create(Settings settings) {
        return new HeatLoss(settings.number(U0), settings.number(U1));
    }
}
