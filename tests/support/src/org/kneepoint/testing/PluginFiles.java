package org.kneepoint.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds plug-ins as other people would. */
public final class PluginFiles {
    private static final String TRACKER = """
            import java.util.List;
            import org.kneepoint.api.*;
            import org.kneepoint.api.tracking.*;

            public class Holder extends AbstractContribution implements TrackerModel {
                static final Parameter VOLTS = Parameter.number("volts", "Volts", "V", Range.POSITIVE, "Held.").byDefault("16");

                public Holder() {
                    super("%s", "Holder", "Holds a voltage.", List.of(VOLTS));
                    %s
                }

                public Tracker create(Settings settings, Installation array) {
                    double volts = settings.number(VOLTS);
                    return (sample, command) -> command.holdVoltage(volts);
                }
            }
            """;

    private PluginFiles() {}

    /** Returns a bundle with a tracker that holds a voltage, given more of its constructor and the API's versions. */
    public static Path jar(Path folder, String bundleId, String trackerId, String statement, String apiRange)
            throws IOException {
        Path work = Files.createTempDirectory(folder, "source");
        Path classes = Files.createDirectories(work.resolve("classes/META-INF/services"))
                .getParent()
                .getParent();
        Files.writeString(
                classes.resolve("META-INF/services/org.kneepoint.api.tracking.TrackerModel"),
                "third.Holder # ours\r\n");
        Path source = Files.writeString(
                work.resolve("Holder.java"), "package third;\n" + TRACKER.formatted(trackerId, statement));
        run(
                "javac",
                "-proc:none",
                "-nowarn",
                "-d",
                classes,
                "-sourcepath",
                work,
                "-cp",
                System.getProperty("java.class.path")
                        + File.pathSeparator
                        + TestFiles.inRepository("bundles/org.kneepoint.api/target/classes"),
                source);
        Path manifest = Files.writeString(work.resolve("manifest"), """
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: %s
                Bundle-Version: 1.2.3
                Import-Package: org.kneepoint.api;version="%s",org.kneepoint.api.tracking
                """.formatted(bundleId, apiRange));
        Path jar = work.resolve(bundleId + "-1.2.3.jar");
        run("jar", "cfm", jar, manifest, "-C", classes, ".");
        return jar;
    }

    public static Path jar(Path folder, String bundleId, String trackerId) throws IOException {
        return jar(folder, bundleId, trackerId, "", "[0.1,1)");
    }

    /** Runs one of the JDK's tools, and asserts that it succeeds. */
    public static void run(String tool, Object... arguments) {
        assertEquals(
                0,
                ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                Stream.of(arguments).map(String::valueOf).toArray(String[]::new)));
    }

    /** Compiles C files, and more arguments, into a shared library, as strictly as a firmware team would. */
    public static Path library(Path file, Object... sources) throws IOException, InterruptedException {
        Stream<Object> options = Stream.of(
                "cc",
                "-std=c99",
                "-pedantic",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-O2",
                "-ffp-contract=off",
                "-shared",
                "-fPIC",
                "-I",
                TestFiles.inRepository("examples/firmware"),
                "-o",
                file);
        Tools.run(
                file.getParent(),
                Stream.of(options, Stream.of(sources), Stream.of("-lm"))
                        .flatMap(each -> each)
                        .map(String::valueOf)
                        .toArray(String[]::new));
        return file;
    }

    public static Path exampleFirmware(Path folder, String... options) throws IOException, InterruptedException {
        return library(
                folder.resolve("libfirmware.so"),
                Stream.concat(
                                Stream.of(options),
                                Stream.of("mppt.c", "plugin.c")
                                        .map(name -> TestFiles.inRepository("examples/firmware/" + name)))
                        .toArray());
    }
}
