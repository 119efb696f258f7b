package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kneepoint.testing.Product;

/** Runs the installer's script as far as jpackage, whose stand-in prints what it was asked for. */
class InstallerTest {
    @TempDir
    Path folder;

    private void script(String name, String commands) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + commands + "\n").toFile().setExecutable(true);
    }

    @ParameterizedTest
    @CsvSource({"Darwin, 0.1.1, 1.1.1", "Darwin, 1.0.0, 2.0.0", "MINGW64_NT, 0.2.10.2027, 0.2.10", "Linux, 0.1.0, 0.1.0"
    })
    void itsVersionHasThreeNumbers(String system, String own, String expected) throws IOException {
        script("releng/installer", Files.readString(inRepository("releng/installer")));
        script("kneepoint", "echo 'Kneepoint " + own + "'; echo 'Installed in " + Product.folder() + "'");
        script("bin/uname", "echo " + system);
        script("bin/jpackage", "printf '%s\\n' \"$@\"; exit 1");
        ProcessBuilder installer =
                new ProcessBuilder(folder.resolve("releng/installer").toString());
        installer.environment().put("JAVA_HOME", folder.toString());
        installer.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        List<String> asked = Product.finish(installer).out().lines().toList();
        assertEquals(expected, asked.get(asked.indexOf("--app-version") + 1));
    }
}
