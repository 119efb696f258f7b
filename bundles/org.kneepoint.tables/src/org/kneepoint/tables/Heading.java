package org.kneepoint.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's title, and what else the file says of that column.
 *
 * @param index the column's position, from 0
 * @param text the title as the file has it
 * @param meaning the title, or plain words for one that is only a publisher's code
 * @param name the meaning without its last brackets, in lower case, with single spaces for all punctuation
 * @param unit what stood in the last brackets, or nothing
 * @param unitBeside the unit in a row of units, a legend or the cells, or nothing
 * @param context words from the rows above and below the title
 */
public record Heading(
        int index, String text, String meaning, String name, String unit, String unitBeside, String context) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.+?)\\s*[\\[(]([^\\[\\]()]*)[\\])]\\s*\\*?");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");

    public static Heading of(int index, String text) {
        return new Heading(index, text, "", "", "", "", "").meaning(text);
    }

    /** Returns this heading as if it had another title. */
    public Heading meaning(String title) {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKC);
        Matcher match = WITH_UNIT.matcher(plain);
        boolean bracketed = match.matches();
        return new Heading(
                index,
                text,
                plain,
                normalise(bracketed ? match.group(1) : plain),
                bracketed ? match.group(2).strip() : "",
                unitBeside,
                context);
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

    /** Returns the unit in the last brackets, or else that beside the title. */
    public String statedUnit() {
        return unit.isEmpty() ? unitBeside : unit;
    }

    /** Returns this heading with a unit beside it, unless it has one there. */
    public Heading withUnit(String beside) {
        return unitBeside.isEmpty()
                ? new Heading(index, text, meaning, name, unit, beside.replaceAll("^[\\[(]|[\\])]$", ""), context)
                : this;
    }

    public Heading withContext(String words) {
        return new Heading(index, text, meaning, name, unit, unitBeside, (context + " " + words).strip());
    }

    /** Returns the title, or the column's number if it has none. */
    public String label() {
        return text.isEmpty() ? String.valueOf(index + 1) : text;
    }
}
