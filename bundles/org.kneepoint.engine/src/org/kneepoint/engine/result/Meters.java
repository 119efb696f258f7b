package org.kneepoint.engine.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.LoadPlan;
import org.kneepoint.engine.timeline.Snapshot;
import org.kneepoint.engine.timeline.Snapshots;
import org.kneepoint.strings.array.PanelArray;
import org.kneepoint.strings.network.Element;

/** Reads a meter on every component, at any time of a run that kept its traces. */
public final class Meters {
    private final RunResult run;
    private final List<Snapshots> snapshots;

    public Meters(RunResult run) {
        this.run = run;
        snapshots = run.circuits().stream()
                .map(circuit -> new Snapshots(circuit.circuit(), run.weather()))
                .toList();
    }

    public boolean areOf(RunResult other) {
        return run == other;
    }

    /** Returns the readings by their components' ids. */
    public Map<String, Reading> at(double seconds) {
        Map<String, Reading> readings = new HashMap<>();
        for (int i = 0; i < snapshots.size(); i++) {
            CircuitResult circuit = run.circuits().get(i);
            Snapshots own = snapshots.get(i);
            Trace trace = circuit.trace().orElseThrow();
            trace.intervalAt(seconds).ifPresent(interval -> read(circuit.circuit(), own, trace, interval, readings));
        }
        return readings;
    }

    private static void read(
            CircuitPlant circuit, Snapshots snapshots, Trace trace, int interval, Map<String, Reading> readings) {
        Snapshot then = snapshots.at(trace.start(interval) + trace.duration(interval) / 2);
        double bus = trace.mean(Signal.V_OUT, interval);
        List<CircuitPlant.Feed> feeds = circuit.feeds();
        for (int i = 0; i < feeds.size(); i++) {
            Element.Point point =
                    new Element.Point(trace.mean(Signal.V_IN, i, interval), trace.mean(Signal.I_IN, i, interval));
            then.curves().get(i).inspect(point, (tag, state, bypassing) -> {
                if (tag instanceof PanelArray component) {
                    readings.put(component.id(), new Reading(state.voltage(), state.current()));
                }
            });
            readings.put(feeds.get(i).id(), new Reading(bus, trace.mean(Signal.I_OUT, i, interval)));
        }
        double connected = 1 - trace.mean(Signal.CUT_OFF, interval);
        for (int i = 0; i < circuit.loads().size(); i++) {
            LoadPlan load = circuit.loads().get(i);
            double volts = circuit.inverterOf(load)
                    .map(plan -> plan.inverter().outputVoltage())
                    .orElse(bus);
            Reading reading = new Reading(volts, connected * then.loadLevels().get(i) * load.currentAt(volts));
            readings.put(load.id(), reading);
            circuit.inverterOf(load)
                    .ifPresent(plan -> readings.merge(
                            plan.id(), reading, (one, other) -> new Reading(volts, one.current() + other.current())));
        }
        if (circuit.hasBattery()) {
            readings.put(circuit.batteryId(), new Reading(bus, trace.mean(Signal.I_BATTERY, interval)));
        }
    }
}
