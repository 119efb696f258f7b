package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.testing.Product;
import org.kneepoint.testing.Product.Outcome;
import org.kneepoint.testing.Tools;

/** Runs the commands that the README and some pages show, in order, beside a copy of the examples. */
class ManualTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^    (?:\\./)?(kneepoint [a-z]+ (?:.*\\\\\\n)*.*)");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "README.md, 3",
        "docs/tutorial.md, 4",
        "docs/tutorial-power-stage.md, 5",
        "docs/tutorial-firmware.md, 5",
        "docs/sizing.md, 3",
        "docs/batteries.md, 3",
        "docs/controllers.md, 2"
    })
    void everyCommandWorks(String page, int fewest) throws Exception {
        Tools.run(folder, "cp", "-R", Product.folder().resolve("examples").toString(), ".");
        List<String> commands = COMMAND.matcher(Files.readString(inRepository(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertTrue(commands.size() >= fewest, commands.toString());
        if (commands.stream().anyMatch(command -> command.contains("&& make"))) {
            Tools.run(folder, "make", "--version");
            Tools.run(folder, "cc", "--version");
        }
        for (String command : commands) {
            ProcessBuilder builder =
                    Product.launcher().command("sh", "-c", command).directory(folder.toFile());
            builder.environment().put("KNEEPOINT_HOME", folder.resolve("home").toString());
            builder.environment().put("PATH", Product.folder() + ":" + System.getenv("PATH"));
            Outcome outcome = Product.finish(builder);
            assertEquals(0, outcome.status(), command + "\n" + outcome.err());
        }
    }
}
