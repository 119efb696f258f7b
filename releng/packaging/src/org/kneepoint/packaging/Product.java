package org.kneepoint.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * What Tycho has gathered for one desktop.
 *
 * @param home the folder that holds {@code plugins}
 */
record Product(Path home, String system, String processor) {
    /** Tycho's folders are PRODUCT/OS/TOOLKIT/PROCESSOR. */
    static List<Product> allIn(Path products) throws IOException {
        try (Stream<Path> all = Files.walk(products)) {
            return all.filter(folder -> folder.endsWith("plugins"))
                    .sorted()
                    .map(folder -> {
                        Path inside = products.relativize(folder);
                        return new Product(
                                folder.getParent(),
                                inside.getName(1)
                                        .toString()
                                        .replace("win32", "windows")
                                        .replace("macosx", "macos"),
                                inside.getName(3).toString());
                    })
                    .toList();
        }
    }

    boolean isWindows() {
        return system.equals("windows");
    }

    boolean isMac() {
        return system.equals("macos");
    }

    List<Path> jars() throws IOException {
        return Folders.files(home.resolve("plugins"));
    }
}
