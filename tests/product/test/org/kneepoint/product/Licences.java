package org.kneepoint.product;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Looks for the text of each licence that a package's table of libraries names. A link to one does not count. */
final class Licences {
    /** Words from the body of those that name no holder. One copy serves every jar. */
    private static final Map<String, String> SHARED = Map.of(
            "Apache-2.0", "3. Grant of Patent License",
            "EPL-2.0", "Commercial distributors of software may accept",
            "LGPL-2.1-or-later", "TERMS AND CONDITIONS FOR COPYING, DISTRIBUTION AND MODIFICATION");

    /** And of those that each jar's folder must hold. */
    private static final Map<String, String> OWN = Map.of(
            "MIT", "Permission is hereby granted, free of charge",
            "BSD-2-Clause", "Redistributions in binary form must reproduce",
            "MPL-2.0", "3.2. Distribution of Executable Form",
            "OFL-1.1", "PERMISSION & CONDITIONS",
            "Unicode-3.0", "UNICODE LICENSE V3",
            "W3C", "Permission to copy, modify, and distribute this software");

    private Licences() {}

    static void assertEachHasItsText(Path folder) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve("THIRD-PARTY.md")).stream()
                .filter(line -> line.contains(".jar |"))
                .toList();
        assertTrue(rows.size() > 50);
        String shared = textIn(folder, 1);
        for (String row : rows) {
            String[] cells = row.split(" ?\\| ?");
            for (String licence : cells[3].split(" and ")) {
                String words = SHARED.getOrDefault(licence, OWN.get(licence));
                assertNotNull(words, "Add some words of " + licence + " to this test.");
                String text = SHARED.containsKey(licence)
                        ? shared
                        : textIn(folder.resolve(cells[1].replaceFirst("_\\d+\\..*", "")), Integer.MAX_VALUE);
                assertTrue(text.contains(words), cells[1] + " lacks the text of " + licence);
            }
        }
    }

    private static String textIn(Path folder, int depth) throws IOException {
        StringBuilder text = new StringBuilder();
        try (Stream<Path> files = Files.walk(folder, depth)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                text.append(Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return text.toString().replaceAll("\\s+", " ");
    }
}
