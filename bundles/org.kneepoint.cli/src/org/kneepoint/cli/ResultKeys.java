package org.kneepoint.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.report.CurveReport;
import org.kneepoint.strings.array.Place;
import org.kneepoint.strings.array.Stress;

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
}
