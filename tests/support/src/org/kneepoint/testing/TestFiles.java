package org.kneepoint.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read. */
public final class TestFiles {
    private TestFiles() {}

    public static Path inRepository(String path) {
        return Path.of(System.getProperty("kneepoint.root")).resolve(path);
    }

    /** Returns a public data file from beside the checkout. Without it the test is skipped, or under CI fails. */
    public static Path sharedData(String path) {
        Path file = inRepository("../shared/data").resolve(path).normalize();
        if (!Files.exists(file)) {
            String message = "The public data file " + file + " is absent.";
            return "true".equals(System.getenv("CI")) ? fail(message) : abort(message);
        }
        return file;
    }

    public static Path example(String name) {
        return inRepository("examples/" + name + ".kpd");
    }
}
