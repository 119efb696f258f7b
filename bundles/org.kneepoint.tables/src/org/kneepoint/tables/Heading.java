package org.kneepoint.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's title, taken apart.
 *
 * @param index the column's position, from 0
 * @param text the title as the file has it
 * @param name the title without its unit, in lower case, with single spaces for all punctuation
 * @param unit what stood in the last brackets or in a row of units, or nothing
 */
public record Heading(int index, String text, String name, String unit) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[\\[(]([^\\[\\]()]*)[\\])]\\s*\\*?");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    static Heading of(int index, String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        Matcher match = WITH_UNIT.matcher(plain);
        return match.matches()
                ? new Heading(
                        index, text, normalise(match.group(1)), match.group(2).strip())
                : new Heading(index, text, normalise(plain), "");
    }

    private static String normalise(String title) {
        return PUNCTUATION
                .matcher(title.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** Returns whether this is the column of an id, whatever its case, spaces and underscores. */
    public boolean is(String id) {
        return name.replace(" ", "").equals(normalise(id).replace(" ", ""));
    }

    Heading withUnit(String rowOfUnits) {
        return unit.isEmpty() ? new Heading(index, text, name, rowOfUnits.replaceAll("^[\\[(]|[\\])]$", "")) : this;
    }
}
