package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;

/** A release's commands, on its designs, its library and its plug-ins, must print what they did then. */
class ReleasedCommandsTest {
    /** A figure may be corrected by this share without a word. For a larger correction, edit the recorded one. */
    private static final double TOLERANCE = 0.005;

    /** A hill climber may end a run one of its steps away. */
    private static final double LAST_INSTANT = 0.02;

    private static final Set<String> NOT_RESULTS = Set.of("compute_seconds", "energy_imbalance");

    @TempDir
    Path homes;

    private String printed(Release release, Object... words) {
        ProcessBuilder builder =
                Product.launcher(words).directory(release.folder().toFile());
        builder.environment()
                .put("KNEEPOINT_HOME", homes.resolve(release.toString()).toString());
        Outcome outcome = Product.finish(builder);
        assertEquals(0, outcome.status(), outcome.err());
        return outcome.out();
    }

    @TestFactory
    List<DynamicTest> eachCommandKeepsItsKeysAndItsFigures() throws Exception {
        List<DynamicTest> tests = new ArrayList<>();
        for (Release release : Release.all()) {
            release.fillHome(homes.resolve(release.toString()));
            for (String line : Files.readAllLines(release.file("commands.txt"))) {
                String[] parts = line.split(" ", 2);
                tests.add(DynamicTest.dynamicTest(
                        release + " " + parts[0],
                        () -> assertKept(
                                parts[0],
                                Files.readString(release.file("outputs/" + parts[0])),
                                printed(release, (Object[]) parts[1].split(" ")))));
            }
        }
        return tests;
    }

    private static void assertKept(String name, String then, String now) {
        if (name.endsWith(".json")) {
            assertKept(name, JsonParser.parseString(then), JsonParser.parseString(now), 0);
            return;
        }
        // A script may count columns, so new ones go at the end.
        String header = then.lines().findFirst().orElseThrow();
        assertTrue((now.lines().findFirst().orElseThrow() + ",").startsWith(header + ","), now);
        assertEquals(then.lines().count(), now.lines().count());
    }

    /** An energy is held to a share of the available energy beside it, since a small loss is a difference of large sums. */
    private static void assertKept(String path, JsonElement then, JsonElement now, double availableWh) {
        assertNotNull(now, path + " is gone");
        assertEquals(then.getClass(), now.getClass(), path);
        if (then instanceof JsonObject object) {
            double available =
                    object.has("available_wh") ? object.get("available_wh").getAsDouble() : availableWh;
            object.asMap()
                    .forEach((key, value) -> assertKept(
                            path + "." + key, value, now.getAsJsonObject().get(key), available));
        } else if (then instanceof JsonArray array) {
            assertEquals(array.size(), now.getAsJsonArray().size(), path);
            for (int i = 0; i < array.size(); i++) {
                assertKept(path + "." + i, array.get(i), now.getAsJsonArray().get(i), availableWh);
            }
        } else if (then.isJsonPrimitive()
                && then.getAsJsonPrimitive().isNumber()
                && NOT_RESULTS.stream().noneMatch(path::endsWith)) {
            double scale = Math.max(Math.abs(then.getAsDouble()), path.contains("_wh") ? availableWh : 0);
            double share = path.contains(".final.") ? LAST_INSTANT : TOLERANCE;
            assertEquals(then.getAsDouble(), now.getAsDouble(), share * scale + 1e-9, path);
        } else if (path.matches(".*\\.(name|id|status|day|month|model)")) {
            assertEquals(then, now, path);
        }
    }

    @ParameterizedTest
    @MethodSource("org.kneepoint.product.Release#all")
    void eachOptionAndParameterIsStillThere(Release release) throws IOException {
        List<String> sections = List.of(
                (printed(release, "reference", "--commands") + printed(release, "reference")).split("\n(?=## )"));

        assertEquals(
                List.of(),
                Files.readAllLines(release.file("names.tsv")).stream()
                        .filter(line -> {
                            String[] parts = line.split("\t");
                            Pattern name = Pattern.compile(Pattern.quote(parts[1]) + "(?![\\w-])");
                            return sections.stream()
                                    .noneMatch(section -> section.startsWith(parts[0] + "\n")
                                            && name.matcher(section).find());
                        })
                        .toList());
    }
}
