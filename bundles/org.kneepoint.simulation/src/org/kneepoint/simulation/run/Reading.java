package org.kneepoint.simulation.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.simulation.plant.CircuitPlant;
import org.kneepoint.simulation.plant.PanelArray;

/** What a meter on one component shows, in volts and amperes. A converter is metered at its output. */
public record Reading(double voltage, double current) {
    public double power() {
        return voltage * current;
    }

    /** Returns every component's reading by id, at some time of a run that kept its traces. */
    public static Map<String, Reading> at(RunResult run, double seconds) {
        Map<String, Reading> readings = new HashMap<>();
        run.weather()
                .stepAt(seconds)
                .ifPresent(step -> run.circuits().forEach(circuit -> read(circuit, step, readings)));
        return readings;
    }

    private static void read(CircuitResult result, int step, Map<String, Reading> readings) {
        Trace trace = result.trace().orElseThrow();
        CircuitPlant circuit = result.circuit();
        double bus = trace.outputVoltage(step);
        List<CircuitPlant.Feed> feeds = circuit.feeds();
        for (int i = 0; i < feeds.size(); i++) {
            PanelArray whole = feeds.get(i).array();
            double voltage = trace.inputVoltage(i, step) / whole.voltageScale();
            double current = trace.inputCurrent(i, step) / whole.currentScale();
            feeds.get(i)
                    .panels()
                    .forEach((id, part) -> readings.put(
                            id, new Reading(voltage * part.voltageScale(), current * part.currentScale())));
            readings.put(feeds.get(i).id(), new Reading(bus, trace.outputCurrent(i, step)));
        }
        circuit.loads().forEach((id, conductance) -> readings.put(id, new Reading(bus, bus * conductance)));
        if (circuit.hasBattery()) {
            readings.put(circuit.batteryId(), new Reading(bus, trace.batteryCurrent(step)));
        }
    }
}
