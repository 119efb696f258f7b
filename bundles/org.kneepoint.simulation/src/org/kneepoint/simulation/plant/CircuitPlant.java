package org.kneepoint.simulation.plant;

import java.util.List;
import java.util.Map;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.simulation.array.SolarArray;

/**
 * A circuit that is ready to run.
 *
 * @param batteryId the battery's component, or nothing if there is none
 * @param batteryVoltage in volts, or 0 if there is no battery
 * @param loads each load's conductance in siemens, by its component's id
 */
public record CircuitPlant(
        String id, String name, List<Feed> feeds, String batteryId, double batteryVoltage, Map<String, Double> loads) {
    /** An array and its converter, under the converter's id and name. */
    public record Feed(String id, String name, SolarArray array, Converter converter) {}

    /** Returns the conductance of all loads together, in siemens. */
    public double loadConductance() {
        double sum = 0;
        for (double each : loads.values()) {
            sum += each;
        }
        return sum;
    }

    public boolean hasBattery() {
        return batteryVoltage > 0;
    }

    /** Returns what each converter's output sees. */
    public LoadLine bus() {
        return hasBattery() ? new LoadLine(batteryVoltage, 0) : new LoadLine(0, 1 / loadConductance());
    }
}
