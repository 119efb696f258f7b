package org.kneepoint.simulation.plant;

import java.util.List;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.LoadLine;

/**
 * A circuit that is ready to run.
 *
 * @param batteryVoltage in volts, or 0 if there is no battery
 * @param loadConductance of all loads together, in siemens
 */
public record CircuitPlant(String id, String name, List<Feed> feeds, double batteryVoltage, double loadConductance) {
    /** An array and its converter, under the converter's id and name. */
    public record Feed(String id, String name, PanelArray array, Converter converter) {}

    public boolean hasBattery() {
        return batteryVoltage > 0;
    }

    /** Returns what each converter's output sees. */
    public LoadLine bus() {
        return hasBattery() ? new LoadLine(batteryVoltage, 0) : new LoadLine(0, 1 / loadConductance);
    }
}
