package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.inRepository;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.api.Catalog;

/** One command, run in this process as the launcher would run it. */
record Command(int status, String out, String err) {
    static final String MSX60 = inRepository("examples/msx60-battery.kpd").toString();

    static Command run(Object... args) {
        return runWith(Catalog.onClassPath(), args);
    }

    static Command runWith(Catalog catalog, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Environment environment = new Environment(catalog, new PrintWriter(out), new PrintWriter(err));
        int status = Kneepoint.execute(
                environment, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Command(status, out.toString(), err.toString());
    }

    /** Returns the objects in the list that a successful command prints under a key. */
    static List<JsonObject> json(String key, Object... args) {
        return run(Stream.concat(Arrays.stream(args), Stream.of("--format", "json"))
                        .toArray())
                .list(key);
    }

    /** Returns what a successful command prints as JSON. */
    static JsonObject object(Object... args) {
        Command command = run(Stream.concat(Arrays.stream(args), Stream.of("--format", "json"))
                .toArray());
        assertEquals(0, command.status, command.err);
        return JsonParser.parseString(command.out).getAsJsonObject();
    }

    /** Returns the objects in the list that this command printed under a key. */
    List<JsonObject> list(String key) {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject().getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** Asserts exit status 2, no output, and one line that holds each part. */
    void assertRefused(String... parts) {
        assertEquals(2, status, err);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        assertSays(err, parts);
    }
}
