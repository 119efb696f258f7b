package org.kneepoint.power;

import org.kneepoint.api.power.BatteryModel;
import org.osgi.service.component.annotations.Component;

/** Typical values for a lead-acid battery. Its round trip comes to about 80 %. */
@Component(service = BatteryModel.class)
public final class LeadAcid extends ChemicalBattery {
    public LeadAcid() {
        super(
                "lead-acid",
                "Lead-acid battery",
                "Fills and empties, behind a three-stage charger and a low-voltage disconnect.",
                """
                absorption_voltage = 14.4
                tail_current = 0.04
                absorption_time = 2 h
                float_voltage = 13.8
                recharge_voltage = 13.2
                compensation = -0.018
                coldest_charging = -100
                load_off = 11.7
                load_on = 12.6
                reconnect_delay = 10 min
                rest_voltages = 0: 11.31; 10%: 11.51; 50%: 12.10; 90%: 12.62; 100%: 12.73
                ohmic_drop = 1
                charge_polarisation = 2.4
                discharge_polarisation = 0.4
                polarisation_margin = 0.01
                resistance_per_kelvin = 0.01
                charge_efficiency = 0.85
                """);
    }
}
