package org.kneepoint.files;

import java.nio.file.Path;

/** Where Kneepoint keeps what it remembers: {@code KNEEPOINT_HOME}, or {@code .kneepoint} in the user's folder. */
public final class Home {
    private Home() {}

    public static Path resolve(String name) {
        String chosen = System.getenv("KNEEPOINT_HOME");
        Path home = chosen == null || chosen.isBlank()
                ? Path.of(System.getProperty("user.home"), ".kneepoint")
                : Path.of(chosen);
        return home.toAbsolutePath().resolve(name);
    }
}
