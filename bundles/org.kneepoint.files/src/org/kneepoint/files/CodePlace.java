package org.kneepoint.files;

import java.io.File;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;

/** Finds the jar or folder that a class came from. */
public final class CodePlace {
    private CodePlace() {}

    public static Optional<Path> of(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        if (location == null) {
            return Optional.empty();
        }
        // The JDK escapes a location and Equinox does not.
        File plain = new File(location.getPath());
        return Optional.of((plain.exists()
                        ? plain
                        : new File(URLDecoder.decode(location.getPath().replace("+", "%2B"), StandardCharsets.UTF_8)))
                .toPath());
    }
}
