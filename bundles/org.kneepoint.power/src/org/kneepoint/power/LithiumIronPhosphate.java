package org.kneepoint.power;

import org.kneepoint.api.power.BatteryModel;
import org.osgi.service.component.annotations.Component;

/** Typical values for a LiFePO4 battery. Its round trip comes to about 92 %. */
@Component(service = BatteryModel.class)
public final class LithiumIronPhosphate extends ChemicalBattery {
    public LithiumIronPhosphate() {
        super("lifepo4", "LiFePO4 battery", "Fills and empties. It is not floated, and not charged below 0 °C.", """
                absorption_voltage = 14.2
                tail_current = 0.1
                absorption_time = 2 h
                float_voltage = 0
                recharge_voltage = 13.4
                compensation = 0
                coldest_charging = 0
                load_off = 12
                load_on = 12.6
                reconnect_delay = 10 min
                rest_voltages = 0: 10; 3%: 12; 10%: 12.71; 50%: 13.06; 90%: 13.24; 100%: 13.57
                ohmic_drop = 0.4
                charge_polarisation = 0.13
                discharge_polarisation = 0.05
                polarisation_margin = 0.001
                resistance_per_kelvin = 0.03
                charge_efficiency = 0.935
                """);
    }
}
