package org.kneepoint.engine.result;

import java.util.LinkedHashMap;
import java.util.Map;

/** A run's numbers under the keys that scripts and studies read. Keys may be added but never renamed. */
public final class Figures {
    private Figures() {}

    /** Returns numbers, and maps of numbers, for a whole run. */
    public static Map<String, Object> of(CircuitResult circuit) {
        Map<String, Object> keys = of(circuit, circuit.totals());
        circuit.ending().battery().ifPresent(battery -> {
            keys.put("longest_outage_hours", battery.longestOutage() / 3600);
            keys.put("lowest_charge", battery.lowestCharge());
            keys.put("final_charge", battery.charge());
        });
        if (circuit.fidelity().isDynamic()) {
            keys.put("energy_imbalance", circuit.energyImbalance());
        }
        circuit.ending().converter().ifPresent(state -> {
            Map<String, Object> last = new LinkedHashMap<>();
            last.put("v_in", state.vIn());
            last.put("v_out", state.vOut());
            last.put("i_l", state.iL());
            last.put("i_l_pp", state.iLPeakToPeak());
            keys.put("final", last);
        });
        return keys;
    }

    /** Returns those that any part of a run has. */
    public static Map<String, Object> of(CircuitResult circuit, Totals totals) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("available_wh", totals.availableWh());
        keys.put("harvested_wh", totals.harvestedWh());
        keys.put("delivered_wh", totals.deliveredWh());
        keys.put("matching_efficiency", totals.matchingEfficiency());
        if (circuit.circuit().hasBattery()) {
            keys.put("battery_ah", totals.batteryAh());
        }
        keys.put("load_wh", totals.loadWh());
        keys.put("plane_kwh_m2", totals.planeKwhM2());
        Map<String, Object> losses = new LinkedHashMap<>();
        Loss.at(circuit.fidelity()).forEach(loss -> losses.put(loss.key(), totals.lossWh(loss)));
        keys.put("losses_wh", losses);
        if (circuit.circuit().hasBattery()) {
            keys.put("controller_wh", totals.inHours(Account.CONTROLLER));
        }
        if (circuit.circuit().storage().isPresent()) {
            keys.put("battery_loss_wh", totals.inHours(Account.BATTERY_LOSS));
            keys.put("unserved_hours", totals.inHours(Account.UNSERVED_SECONDS));
            keys.put("unserved_wh", totals.inHours(Account.UNSERVED));
            keys.put("outages", totals.get(Account.OUTAGES));
        }
        return keys;
    }
}
