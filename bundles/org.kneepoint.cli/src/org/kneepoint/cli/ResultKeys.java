package org.kneepoint.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.report.CurveReport;
import org.kneepoint.simulation.array.Place;
import org.kneepoint.simulation.array.Stress;
import org.kneepoint.simulation.run.CircuitResult;
import org.kneepoint.simulation.run.Day;
import org.kneepoint.simulation.run.Totals;

/** The keys of JSON and CSV output. Scripts rely on them, so keys may be added but never renamed. */
final class ResultKeys {
    private ResultKeys() {}

    static Map<String, Object> of(KeyPoints points) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("i_sc", points.iSc());
        keys.put("v_oc", points.vOc());
        keys.put("i_mp", points.iMp());
        keys.put("v_mp", points.vMp());
        keys.put("p_mp", points.pMp());
        return keys;
    }

    static Map<String, Object> of(CurveReport.Entry entry) {
        KeyPoints points = entry.curve().keyPoints();
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", entry.family().name());
        entry.curve()
                .conditions()
                .values()
                .forEach((variable, value) -> keys.put(variable.parameter().id(), value));
        keys.putAll(of(points));
        keys.put(
                "peaks",
                entry.curve().peaks().stream()
                        .map(peak -> new TreeMap<>(Map.of("v", peak.voltage(), "p", peak.power())))
                        .toList());
        Stress stress = entry.curve().stress();
        keys.put("bypassing", stress.bypassing().stream().map(Place::describe).toList());
        stress.hottest()
                .ifPresent(cell -> keys.put(
                        "hottest_cell", new TreeMap<>(Map.of("name", cell.describe(), "p", stress.hottestWatts()))));
        return keys;
    }

    static Map<String, Object> of(CircuitResult circuit) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", circuit.name());
        keys.putAll(totals(circuit, circuit.totals()));
        keys.put("best_day", circuit.bestDay().label());
        keys.put("worst_day", circuit.worstDay().label());
        keys.put("days", circuit.days().stream().map(day -> of(circuit, day)).toList());
        return keys;
    }

    static Map<String, Object> of(CircuitResult circuit, Day day) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("name", circuit.name());
        keys.put("day", day.label());
        keys.putAll(totals(circuit, day.totals()));
        return keys;
    }

    private static Map<String, Object> totals(CircuitResult circuit, Totals totals) {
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
        losses.put("out_of_reach", totals.outOfReachWh());
        losses.put("curtailed", totals.curtailedWh());
        losses.put("converter", totals.converterWh());
        keys.put("losses_wh", losses);
        return keys;
    }
}
