package org.kneepoint.weather.thermal;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.CellTemperature;
import org.kneepoint.api.panel.ThermalModel;
import org.osgi.service.component.annotations.Component;

/** Ross's model (1981), from the nominal operating cell temperature: {@code T = air + G (NOCT - 20) / 800}. */
@Component(service = ThermalModel.class)
public final class Noct extends AbstractContribution implements ThermalModel {
    private static final Parameter NOCT = Parameter.number(
                    "noct", "NOCT", "°C", Range.between(20, 80), "The cells' temperature at 800 W/m² in air at 20 °C.")
            .byDefault("45");

    public Noct() {
        super("weather", "NOCT", "The air, warmed by the sun as the datasheet's NOCT says.", List.of(NOCT));
    }

    @Override
    public CellTemperature create(Settings settings) {
        return new HeatLoss(800 / (settings.number(NOCT) - 20), 0);
    }
}
