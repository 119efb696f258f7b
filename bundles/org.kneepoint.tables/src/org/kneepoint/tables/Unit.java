package org.kneepoint.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit that a table may state. A value times the factor, plus the offset, is in the first unit of its dimension. */
public record Unit(String dimension, String symbol, double factor, double offset) {
    private static final Pattern TENTHS = Pattern.compile("(?i)\\s*(?:in )?0[.,]1 ?(.+)");
    private static final Map<String, List<Unit>> BY_SPELLING = new HashMap<>();
    private static final List<Unit> ALL = new ArrayList<>();

    static {
        Sections.read(Unit.class, "units.txt")
                .forEach((dimension, lines) -> lines.forEach(line -> {
                    String[] size = (line.get(1) + ":0").split(":");
                    Unit unit =
                            new Unit(dimension, line.get(0), Double.parseDouble(size[0]), Double.parseDouble(size[1]));
                    ALL.add(unit);
                    for (String word : line.subList(2, line.size())) {
                        Sections.spellings(word)
                                .forEach(spelling -> BY_SPELLING
                                        .computeIfAbsent(spelling, key -> new ArrayList<>())
                                        .add(unit));
                    }
                }));
    }

    /** Returns every unit that some text could be: {@code ms} is a time and a speed. */
    public static List<Unit> spelled(String text) {
        Matcher tenths = TENTHS.matcher(text);
        if (tenths.matches()) {
            // Weather services store these two in tenths. Before any other unit, 0.1 is a value.
            return spelled(tenths.group(1)).stream()
                    .filter(unit -> unit.is("temperature") || unit.is("speed"))
                    .map(unit -> new Unit(unit.dimension, "0.1 " + unit.symbol, unit.factor / 10, unit.offset))
                    .toList();
        }
        return ofLetters(letters(text.strip().startsWith("in ") ? text.strip().substring(3) : text));
    }

    /** Does the same for lower-case letters and digits alone. */
    public static List<Unit> ofLetters(String letters) {
        return BY_SPELLING.getOrDefault(letters, List.of());
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        plain(text)
                .toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c >= 'a' && c <= 'z' || c >= '0' && c <= '9')
                .forEach(letters::appendCodePoint);
        return letters.toString();
    }

    /** Spells out the signs that would be lost with a text's case and punctuation. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u03bc', 'u')
                .replace("%", " percent")
                .replace("MW", "megaW")
                .replace("nA)", "nanoA)")
                .replace("nA]", "nanoA]");
    }

    /** Returns the unit of some dimensions that a text spells. */
    public static Optional<Unit> of(String text, Collection<String> dimensions) {
        return spelled(text).stream()
                .filter(unit -> dimensions.contains(unit.dimension))
                .findFirst();
    }

    /** Returns the unit that has a symbol of {@link #symbols}. */
    public static Unit named(String symbol) {
        return ALL.stream()
                .filter(unit -> unit.symbol.equals(symbol))
                .findFirst()
                .or(() -> spelled(symbol).stream().findFirst())
                .orElseThrow();
    }

    public static List<String> symbols(String... dimensions) {
        return ALL.stream()
                .filter(unit -> List.of(dimensions).contains(unit.dimension))
                .map(Unit::symbol)
                .toList();
    }

    public boolean is(String other) {
        return dimension.equals(other);
    }

    public double toBase(double value) {
        return value * factor + offset;
    }
}
