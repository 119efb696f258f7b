package org.kneepoint.packaging;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A jar of nothing but a manifest, which starts Kneepoint and is its whole class path as a library. */
final class LauncherJar {
    private static final String SIGNATURE = "META-INF/[^/]+\\.(SF|RSA|DSA|EC)";

    private LauncherJar() {}

    static void write(Path file, List<Path> jars) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.put(Attributes.Name.MAIN_CLASS, "org.kneepoint.cli.Start");
        headers.put(
                Attributes.Name.CLASS_PATH,
                jars.stream().map(jar -> Folders.nameIn(file.getParent(), jar)).collect(Collectors.joining(" ")));
        // This lets the solver load the Vector API without the JVM's warning: see VectorModule.
        headers.putValue("Add-Exports", "java.base/jdk.internal.module");
        headers.putValue("Enable-Native-Access", "ALL-UNNAMED");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            out.finish();
        }
    }

    /** Java archives no class of a signed jar, and checks the signature at every start: a quarter of a small command. */
    static void unsign(Path jar) throws IOException {
        try (JarFile own = new JarFile(jar.toFile(), false)) {
            if (own.stream().noneMatch(entry -> entry.getName().matches(SIGNATURE))) {
                return;
            }
        }
        Map<String, byte[]> entries = Archives.unzip(jar);
        entries.keySet().removeIf(name -> name.matches(SIGNATURE));
        Manifest manifest = new Manifest(new ByteArrayInputStream(entries.get(JarFile.MANIFEST_NAME)));
        manifest.getEntries()
                .values()
                .removeIf(section -> section.keySet().stream()
                        .allMatch(name -> name.toString().endsWith("-Digest")));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        entries.put(JarFile.MANIFEST_NAME, bytes.toByteArray());
        Files.delete(jar);
        Archives.zip(entries, jar);
    }

    /** Returns the jars that one names. */
    static List<Path> read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            return Stream.of(jar.getManifest()
                            .getMainAttributes()
                            .getValue(Attributes.Name.CLASS_PATH)
                            .split(" "))
                    .map(file::resolveSibling)
                    .toList();
        }
    }
}
