package org.kneepoint.weather.thermal;

import java.util.List;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Settings;
import org.kneepoint.api.panel.CellTemperature;
import org.kneepoint.api.panel.Panel;
import org.kneepoint.api.panel.ThermalModel;
import org.osgi.service.component.annotations.Component;

/** One temperature, as in a laboratory. */
@Component(service = ThermalModel.class)
public final class FixedTemperature extends AbstractContribution implements ThermalModel {
    private static final Parameter TEMPERATURE = Parameter.number(
                    "cell_temperature", "Cell temperature", "°C", Panel.TEMPERATURES, "Held for the whole run.")
            .byDefault("25");

    public FixedTemperature() {
        super("fixed", "Fixed", "One value, whatever the weather.", List.of(TEMPERATURE));
    }

    @Override
    public CellTemperature create(Settings settings) {
        return new Held(settings.number(TEMPERATURE));
    }

    @Override
    public boolean followsWeather() {
        return false;
    }

    private record Held(double celsius) implements CellTemperature {
        @Override
        public double settled(double irradiance, double air, double wind) {
            return celsius;
        }
    }
}
