package org.kneepoint.assembly;

import static org.kneepoint.testing.Json.jsonOf;
import static org.kneepoint.testing.TestFiles.example;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.result.Figures;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.SettingPaths;
import org.kneepoint.testing.Words;

/** Runs of whole designs. Changes are given as for {@code --set}. */
final class Runs {
    static final Catalog CATALOG = Catalog.onClassPath();
    static final Declarations DECLARATIONS = new Declarations(CATALOG);

    private Runs() {}

    static Design design(String example, String... changes) {
        return changed(DesignFile.load(example(example)), changes);
    }

    static Design changed(Design design, String... changes) {
        Words.assign(new SettingPaths(design, DECLARATIONS)::set, changes);
        return design;
    }

    static Simulator simulator(Design design) {
        return new Simulator(
                new Assembly(design, CATALOG).plant(),
                WeatherPlan.of(design, Path.of("design.kpd"), CATALOG).load());
    }

    static RunResult result(Design design) {
        return simulator(design).run(false, 2, Progress.IGNORED);
    }

    static Totals firstTotals(Design design) {
        return result(design).circuits().get(0).totals();
    }

    static RunResult traced(Design design) {
        return simulator(design).run(true, 2, Progress.IGNORED);
    }

    /** Returns each circuit's figures by its name. */
    static Map<String, JsonObject> circuits(String example, String... changes) {
        Map<String, JsonObject> byName = new LinkedHashMap<>();
        result(design(example, changes))
                .circuits()
                .forEach(circuit -> byName.put(circuit.name(), jsonOf(Figures.of(circuit))));
        return byName;
    }

    /** Returns the intervals of a trace that lie between two times. */
    static IntStream between(Trace trace, double from, double to) {
        return IntStream.range(0, trace.size()).filter(i -> trace.start(i) >= from - 1e-9 && trace.end(i) <= to + 1e-9);
    }

    static double mean(Trace trace, Signal signal, double from, double to) {
        return between(trace, from, to)
                .mapToDouble(i -> trace.mean(signal, i))
                .average()
                .orElseThrow();
    }
}
