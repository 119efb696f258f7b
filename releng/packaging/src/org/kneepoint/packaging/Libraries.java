package org.kneepoint.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The list of other people's libraries in the product. */
final class Libraries {
    private static final String OURS = "org.kneepoint.";
    private static final Pattern LEGAL_TEXT = Pattern.compile(
            "(?i)(META-INF/(licen[cs]e|notice|AL2|LGPL|MPL|apache-license|misc_licenses)[^/]*|liberation/LICENSE|about[^/]*\\.html|(about_files|license)/[^/]+)");

    private record Library(String prefix, boolean ofCommands, String name, String licence, String home) {}

    private final List<Library> all;

    Libraries(Path list) throws IOException {
        all = Files.readAllLines(list).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| "))
                .map(cells -> new Library(cells[0], cells[1].equals("commands"), cells[2], cells[3], cells[4]))
                .toList();
    }

    private static String nameOf(Path jar) {
        return jar.getFileName().toString();
    }

    private Library of(Path jar) {
        return all.stream()
                .filter(library -> nameOf(jar).startsWith(library.prefix()))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        nameOf(jar) + " is in the product and not in libraries.txt. Add it, with its licence."));
    }

    /** Returns the jars that commands run on, ours first. */
    List<Path> ofCommands(Product product) throws IOException {
        return product.jars().stream()
                .filter(jar -> nameOf(jar).startsWith(OURS)
                        ? !nameOf(jar).matches("org\\.kneepoint\\.(ui|services).*")
                        : of(jar).ofCommands())
                .sorted(Comparator.comparing(jar -> !nameOf(jar).startsWith(OURS)))
                .toList();
    }

    /** Writes a table of the jars, and a folder for each with the legal texts that it holds or lacks. */
    void writeLicences(Product product, Path missingTexts) throws IOException {
        Path folder = Folders.fresh(product.home().resolve("licenses"));
        StringBuilder table = new StringBuilder("""
                # Other people's software in Kneepoint

                Each jar in `plugins` has its authors' code unchanged, and can be replaced. Those that the commands load have
                lost their signatures, which would slow each start. A jar's own licence and notices are in the folder of its
                name here, and the licences that many share are beside this file. The links lead to the sources.
                On Windows, `kneepoint.exe` and `kneepoint.com` hold code of Launch4j, whose licence is in `launch4j`.

                | Jar | Library | Licence |
                |---|---|---|
                """);
        for (Path jar : product.jars().stream()
                .filter(each -> !nameOf(each).startsWith(OURS))
                .toList()) {
            Library library = of(jar);
            table.append("| %s | [%s](%s) | %s |\n"
                    .formatted(nameOf(jar), library.name(), library.home(), library.licence()));
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : zip.stream()
                        .filter(each -> LEGAL_TEXT.matcher(each.getName()).matches())
                        .toList()) {
                    try (InputStream text = zip.getInputStream(entry)) {
                        Folders.write(
                                folder.resolve(nameOf(jar).replaceFirst("_\\d+\\..*", ""))
                                        .resolve(entry.getName().replace("META-INF/", "")),
                                text.readAllBytes());
                    }
                }
            }
        }
        Folders.copy(missingTexts, folder);
        // These name no holder, so one text serves every jar.
        Folders.copy(folder.resolve("com.google.guava/LICENSE"), folder.resolve("Apache-2.0.txt"));
        Folders.copy(folder.resolve("com.sun.jna/LGPL2.1"), folder.resolve("LGPL-2.1.txt"));
        Folders.copy(product.home().resolve("LICENSE.md"), folder.resolve("EPL-2.0.md"));
        Folders.write(folder.resolve("THIRD-PARTY.md"), table.toString().getBytes(StandardCharsets.UTF_8));
    }
}
