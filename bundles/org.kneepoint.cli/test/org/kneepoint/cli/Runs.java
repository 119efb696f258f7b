package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.cli.Command.json;
import static org.kneepoint.cli.Command.number;
import static org.kneepoint.testing.TestFiles.inRepository;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Progress;
import org.kneepoint.assembly.Assembly;
import org.kneepoint.assembly.weather.WeatherPlan;
import org.kneepoint.engine.result.RunResult;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.engine.run.Simulator;
import org.kneepoint.model.Design;
import org.kneepoint.model.file.DesignFile;
import org.kneepoint.model.parts.Declarations;
import org.kneepoint.model.parts.SettingPaths;

/** Runs of the examples, for tests. */
final class Runs {
    private Runs() {}

    static String example(String name) {
        return inRepository("examples/" + name + ".kpd").toString();
    }

    /** Returns a command's words with {@code --set} before each change. */
    static Object[] words(String command, Object design, Object... changes) {
        List<Object> words = new ArrayList<>(List.of(command, design));
        for (Object change : changes) {
            words.addAll(change.toString().startsWith("--") ? List.of(change) : List.of("--set", change));
        }
        return words.toArray();
    }

    /** Returns each circuit's figures by its name. */
    static Map<String, JsonObject> circuits(Object design, Object... changes) {
        Map<String, JsonObject> byName = new LinkedHashMap<>();
        json("circuits", words("run", design, changes))
                .forEach(circuit -> byName.put(circuit.get("name").getAsString(), circuit));
        return byName;
    }

    static Design design(String example, String... changes) {
        Design design = DesignFile.load(Path.of(example(example)));
        SettingPaths paths = new SettingPaths(design, new Declarations(Catalog.onClassPath()));
        Stream.of(changes).map(change -> change.split("=", 2)).forEach(pair -> paths.set(pair[0], pair[1]));
        return design;
    }

    static RunResult traced(Design design) {
        return simulator(design, Catalog.onClassPath()).run(true, 2, Progress.IGNORED);
    }

    static Simulator simulator(Design design, Catalog catalog) {
        return new Simulator(
                new Assembly(design, catalog).plant(),
                WeatherPlan.of(design, Path.of("design.kpd"), catalog).load());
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

    static void assertLossesAddUp(JsonObject circuit) {
        double sum = circuit.getAsJsonObject("losses_wh").asMap().values().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .sum();
        double available = number(circuit, "available_wh");
        assertEquals(available - number(circuit, "delivered_wh"), sum, 1e-10 * available);
    }

    /** Returns the installed contributions and one more. */
    static <C extends Contribution> Catalog catalogWith(Class<C> extended, C extra) {
        Catalog installed = Catalog.onClassPath();
        return new Catalog() {
            @Override
            public <T extends Contribution> List<T> all(Class<T> contract) {
                List<T> all = new ArrayList<>(installed.all(contract));
                if (contract == extended) {
                    all.add(contract.cast(extra));
                }
                return all;
            }
        };
    }
}
