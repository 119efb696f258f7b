package org.kneepoint.packaging;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A Maven repository in a folder, with the API and the test kit, their sources and their Javadoc. */
record Sdk(Path root, String version) {
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.kneepoint</groupId>
              <artifactId>%s</artifactId>
              <version>%s</version>
            </project>
            """;

    void write(Path repository) throws IOException {
        for (String part : List.of("api", "testkit")) {
            String artifact = "kneepoint-" + part;
            Path bundle = root.resolve("bundles/org.kneepoint." + part);
            String stem = repository
                    .resolve("org/kneepoint")
                    .resolve(artifact)
                    .resolve(version)
                    .resolve(artifact + "-" + version)
                    .toString();
            Folders.copy(
                    bundle.resolve("target/org.kneepoint." + part + "-" + version + ".jar"), Path.of(stem + ".jar"));
            Files.writeString(Path.of(stem + ".pom"), POM.formatted(artifact, version));
            Path pages = Folders.fresh(root.resolve("releng/packaging/target/javadoc-" + part));
            String classPath = System.getProperty("java.class.path")
                    + File.pathSeparator
                    + root.resolve("bundles/org.kneepoint.api/target/classes");
            run(
                    "javadoc",
                    "-quiet",
                    "-notimestamp",
                    "-encoding",
                    "UTF-8",
                    "-Xdoclint:reference,syntax",
                    "-d",
                    pages,
                    "-cp",
                    classPath,
                    "-sourcepath",
                    bundle.resolve("src"),
                    "-exclude",
                    "org.kneepoint.api.internal",
                    "-subpackages",
                    "org.kneepoint." + part);
            run("jar", "cfM", stem + "-javadoc.jar", "-C", pages, ".");
            run("jar", "cfM", stem + "-sources.jar", "-C", bundle.resolve("src"), ".");
        }
    }

    private static void run(String tool, Object... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        PrintStream printer = new PrintStream(output, true, StandardCharsets.UTF_8);
        if (ToolProvider.findFirst(tool)
                        .orElseThrow()
                        .run(
                                printer,
                                printer,
                                Stream.of(arguments).map(String::valueOf).toArray(String[]::new))
                != 0) {
            throw new IllegalStateException(tool + " failed:\n" + output.toString(StandardCharsets.UTF_8));
        }
    }
}
