package org.kneepoint.tables.choose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.kneepoint.tables.Sections;

/** The words by which a kind of table names its columns, from a data file. {@code common.txt} explains the form. */
public final class Vocabulary {
    private final Map<String, List<List<String>>> sections = Sections.read(Vocabulary.class, "common.txt");

    public Vocabulary(Class<?> neighbour, String resource) {
        sections.putAll(Sections.read(neighbour, resource));
    }

    public Role role(String name) {
        return new Role(name, lines(name), this::terms);
    }

    /** Returns a list that the file names, without its {@code @}. */
    public Terms list(String name) {
        return terms(List.of("@" + name));
    }

    private Terms terms(List<String> words) {
        return new Terms(expanded(words));
    }

    private List<String> expanded(List<String> words) {
        List<String> terms = new ArrayList<>();
        for (String word : words) {
            if (word.startsWith("@")) {
                lines(word).forEach(line -> terms.addAll(expanded(line)));
            } else {
                terms.addAll(Sections.spellings(word));
            }
        }
        return terms;
    }

    private List<List<String>> lines(String section) {
        return Objects.requireNonNull(sections.get(section), section);
    }
}
