package org.kneepoint.packaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Joins the very jars that the product's commands run on, and some classes, into one jar. The arguments are the
 * repository's root, the folder of classes, the main class, the jar to write and the version.
 */
public final class SingleJar {
    private static final Pattern JOINED = Pattern.compile("META-INF/services/.*|plugin\\.properties");
    private static final Pattern DROPPED = Pattern.compile(
            "(?!META-INF/services/)META-INF/.*|.*module-info\\.class|plugin\\.xml|about.*|OSGI-INF/.*|.*/");

    private SingleJar() {}

    public static void main(String[] args) throws IOException {
        Path home = Product.allIn(Path.of(args[0], "releng/product/target/products"))
                .get(0)
                .home();
        Map<String, byte[]> entries = new LinkedHashMap<>();
        String manifest = "Manifest-Version: 1.0\nMain-Class: " + args[2] + "\nImplementation-Version: "
                + args[4].replace("-SNAPSHOT", "") + "\n";
        entries.put("META-INF/MANIFEST.MF", manifest.getBytes(StandardCharsets.UTF_8));
        for (Path file : Folders.files(Path.of(args[1]))) {
            add(entries, Folders.nameIn(Path.of(args[1]), file), Files.readAllBytes(file));
        }
        for (Path jar : LauncherJar.read(home.resolve("kneepoint.jar"))) {
            Archives.unzip(jar).forEach((name, bytes) -> {
                if (!DROPPED.matcher(name).matches()) {
                    add(entries, name, bytes);
                }
            });
        }
        for (Path file : Folders.files(home.resolve("licenses"))) {
            entries.put(Folders.nameIn(home, file), Files.readAllBytes(file));
        }
        Archives.zip(entries, Path.of(args[3]));
    }

    private static void add(Map<String, byte[]> entries, String name, byte[] bytes) {
        entries.merge(
                name,
                bytes,
                (first, second) -> JOINED.matcher(name).matches()
                        ? ByteBuffer.allocate(first.length + 1 + second.length)
                                .put(first)
                                .put((byte) '\n')
                                .put(second)
                                .array()
                        : first);
    }
}
