package org.kneepoint.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the data files beside our classes: {@code [names]} over lines of words, and {@code #} before a comment. */
public final class Sections {
    private Sections() {}

    /** Returns each section's lines, in the file's order. An indented line continues the one before. */
    public static Map<String, List<List<String>>> read(Class<?> neighbour, String resource) {
        Map<String, List<List<String>>> sections = new LinkedHashMap<>();
        List<List<String>> lines = new ArrayList<>();
        for (String line : text(neighbour, resource).lines().toList()) {
            if (line.startsWith("[")) {
                lines = new ArrayList<>();
                sections.put(line.substring(1, line.indexOf(']')), lines);
            } else if (!line.isBlank() && !line.startsWith("#")) {
                if (!line.startsWith(" ")) {
                    lines.add(new ArrayList<>());
                }
                Stream.of(line.split(" ")).filter(word -> !word.isEmpty()).forEach(lines.get(lines.size() - 1)::add);
            }
        }
        return sections;
    }

    private static String text(Class<?> neighbour, String resource) {
        try (InputStream in = neighbour.getResourceAsStream(resource)) {
            return new String(Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns every spelling of a word, in which {@code {a,b}} stands for either. */
    public static List<String> spellings(String word) {
        int open = word.indexOf('{');
        if (open < 0) {
            return List.of(word);
        }
        int close = word.indexOf('}', open);
        List<String> all = new ArrayList<>();
        for (String ending : spellings(word.substring(close + 1))) {
            for (String choice : word.substring(open + 1, close).split(",", -1)) {
                all.add(word.substring(0, open) + choice + ending);
            }
        }
        return all;
    }
}
