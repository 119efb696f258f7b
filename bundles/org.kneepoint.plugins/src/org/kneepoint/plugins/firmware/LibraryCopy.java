package org.kneepoint.plugins.firmware;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/**
 * A shared library, loaded from a file of its own. The system takes it for another library, so its global variables
 * are its own and start from their first values, as after a reset.
 */
final class LibraryCopy implements AutoCloseable {
    /** RTLD_NOW, and RTLD_LOCAL where that is not zero: one copy must not bind to another's globals. */
    private static final int OPEN_FLAGS = Platform.isMac() ? 2 | 4 : 2;

    private static final FunctionMapper PREFIXED =
            (library, method) -> "kp_" + Objects.requireNonNull(method).getName();

    final NativeLibrary library;
    private final Path file;

    LibraryCopy(byte[] bytes) {
        try {
            file = Files.write(
                    Files.createTempFile(
                            "kneepoint-firmware-", Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so"),
                    bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException("Firmware needs a temporary folder to be loaded from: " + failure, failure);
        }
        try {
            library = NativeLibrary.getInstance(
                    file.toString(),
                    Platform.isWindows()
                            ? Map.of(Library.OPTION_FUNCTION_MAPPER, PREFIXED)
                            : Map.of(Library.OPTION_FUNCTION_MAPPER, PREFIXED, Library.OPTION_OPEN_FLAGS, OPEN_FLAGS));
        } finally {
            // Only Windows needs the file any longer, and there this fails until the library is closed.
            file.toFile().delete();
        }
    }

    @Override
    public void close() {
        library.close();
        file.toFile().delete();
    }
}
