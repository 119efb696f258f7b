package org.kneepoint.weather.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Sections;
import org.kneepoint.tables.Table;

/** What a weather service or a station's maker says of its tables, from {@code publishers.txt}. */
record Publisher(String name, List<List<String>> lines) {
    private static final List<Publisher> ALL = Sections.read(Publisher.class, "publishers.txt").entrySet().stream()
            .map(entry -> new Publisher(entry.getKey(), entry.getValue()))
            .toList();
    private static final Publisher UNKNOWN = new Publisher("", List.of());

    static Publisher of(Table table) {
        return ALL.stream()
                .filter(publisher -> publisher.wrote(table))
                .findFirst()
                .orElse(UNKNOWN);
    }

    private Stream<List<String>> all(String key) {
        return lines.stream().filter(line -> line.get(0).equals(key)).map(line -> line.subList(1, line.size()));
    }

    Optional<String> get(String key) {
        return all(key).map(words -> String.join(" ", words)).findFirst();
    }

    private boolean wrote(Table table) {
        String above = String.join("\n", table.preamble().lines()).toLowerCase(Locale.ROOT);
        return all("says")
                        .anyMatch(
                                words -> above.contains(String.join(" ", words).toLowerCase(Locale.ROOT)))
                || all("has")
                        .anyMatch(titles -> titles.stream()
                                .allMatch(title ->
                                        table.headings().stream().anyMatch(heading -> isTitled(heading, title))));
    }

    private static boolean isTitled(Heading heading, String title) {
        return title.endsWith("*")
                ? heading.name()
                        .replace(" ", "")
                        .startsWith(Heading.of(0, title).name().replace(" ", ""))
                : heading.is(title);
    }

    /** Returns a table with plain words for this publisher's titles. */
    Table explain(Table table) {
        return table.described(heading -> all("means")
                .filter(line -> isTitled(heading, line.get(0)))
                .findFirst()
                .map(line -> meaning(heading, Heading.of(0, String.join(" ", line.subList(1, line.size())))))
                .orElse(heading)
                .withContext(get("dates").orElse("")));
    }

    private static Heading meaning(Heading heading, Heading words) {
        String unit = heading.statedUnit().isEmpty() ? words.unit() : heading.statedUnit();
        return heading.meaning(words.name() + (unit.isEmpty() ? "" : " (" + unit + ")"));
    }
}
