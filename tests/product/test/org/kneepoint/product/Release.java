package org.kneepoint.product;

import static org.kneepoint.testing.TestFiles.inRepository;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kneepoint.testing.PluginFiles;

/** A released commit, by what {@code tests/releases/record} kept of it. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> files = Files.list(inRepository("tests/releases"))) {
            return files.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Builds its plug-in on its own API and its firmware on its own header, where it would have installed them. */
    void fillHome(Path home) throws IOException, InterruptedException {
        Path plugins = Files.createDirectories(home.resolve("plugins"));
        Path classes = home.resolve("classes");
        compile(
                classes,
                file("plugin/org/example/released/Parts.java"),
                file("plugin/org/example/released/Converters.java"));
        PluginFiles.run(
                "jar",
                "cfm",
                plugins.resolve("org.example.released.jar"),
                file("plugin/META-INF/MANIFEST.MF"),
                "-C",
                classes,
                ".",
                "-C",
                file("plugin"),
                "META-INF/services");
        // A header beside the source comes before any on the include path.
        PluginFiles.library(plugins.resolve("released-c.so"), file("firmware.c"));
        Files.copy(file("panels.csv"), home.resolve("panels.csv"));
    }

    void compile(Path classes, Path... sources) {
        PluginFiles.run(
                "javac",
                Stream.concat(Stream.of("-proc:none", "-cp", file("api.jar"), "-d", classes), Stream.of(sources))
                        .toArray());
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
