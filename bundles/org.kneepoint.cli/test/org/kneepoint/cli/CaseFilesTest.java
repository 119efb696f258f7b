package org.kneepoint.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.Checks.assertRelative;
import static org.kneepoint.testing.Checks.assertSays;
import static org.kneepoint.testing.TestFiles.sharedData;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the small files that come with their right values, in the layouts of real loggers, meters and services. */
class CaseFilesTest {
    private static Path folder() {
        return sharedData("../cases/files");
    }

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(folder().resolve("index.csv")).stream()
                .skip(1)
                .map(line -> Arguments.of((Object[]) line.split(",", -1)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void givesItsRightValueOrAsks(String file, String line, String key, String expected, String mayAsk) {
        Command command = Command.run(Stream.of(line.split(" "))
                .map(word -> Files.isRegularFile(folder().resolve(word)) ? folder().resolve(word) : word)
                .toArray());

        if (command.status() == 2 && mayAsk.equals("yes")) {
            command.assertRefused(file, "Settle it with");
            return;
        }
        assertEquals(0, command.status(), command.err());
        if (key.isEmpty()) {
            assertSays(command.err(), "Warning: ");
        } else {
            JsonElement value = JsonParser.parseString(command.out());
            for (String step : key.split("\\.")) {
                value = value.isJsonArray()
                        ? value.getAsJsonArray().get(Integer.parseInt(step))
                        : value.getAsJsonObject().get(step);
            }
            assertRelative(Double.parseDouble(expected), value.getAsDouble(), 0.01);
        }
    }
}
