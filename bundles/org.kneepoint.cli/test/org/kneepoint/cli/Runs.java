package org.kneepoint.cli;

import static org.kneepoint.cli.Command.json;
import static org.kneepoint.testing.TestFiles.inRepository;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kneepoint.api.Catalog;
import org.kneepoint.api.Contribution;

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
