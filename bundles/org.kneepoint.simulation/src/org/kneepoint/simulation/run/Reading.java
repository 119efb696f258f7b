package org.kneepoint.simulation.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.simulation.array.PanelArray;
import org.kneepoint.simulation.array.SolarArray;
import org.kneepoint.simulation.plant.CircuitPlant;
import org.kneepoint.strings.Element;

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
                .ifPresent(step -> run.circuits().forEach(circuit -> read(circuit, run.weather(), step, readings)));
        return readings;
    }

    private static void read(CircuitResult result, Weather weather, int step, Map<String, Reading> readings) {
        Trace trace = result.trace().orElseThrow();
        CircuitPlant circuit = result.circuit();
        double bus = trace.outputVoltage(step);
        List<CircuitPlant.Feed> feeds = circuit.feeds();
        for (int i = 0; i < feeds.size(); i++) {
            Element.Point point = new Element.Point(trace.inputVoltage(i, step), trace.inputCurrent(i, step));
            feeds.get(i).array().curve(SolarArray.Light.of(weather, step)).inspect(point, (tag, state, bypassing) -> {
                if (tag instanceof PanelArray component) {
                    readings.put(component.id(), new Reading(state.voltage(), state.current()));
                }
            });
            readings.put(feeds.get(i).id(), new Reading(bus, trace.outputCurrent(i, step)));
        }
        circuit.loads().forEach((id, conductance) -> readings.put(id, new Reading(bus, bus * conductance)));
        if (circuit.hasBattery()) {
            readings.put(circuit.batteryId(), new Reading(bus, trace.batteryCurrent(step)));
        }
    }
}
