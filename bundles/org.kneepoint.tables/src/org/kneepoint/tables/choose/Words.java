package org.kneepoint.tables.choose;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Unit;

/** A title's words: split at punctuation, changes of case and digits, in lower case and without accents. */
public final class Words {
    private static final Pattern WORD = Pattern.compile("\\p{Lu}+(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{Lo}+|\\d+");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}+");
    private static final Pattern BRACKETS = Pattern.compile("[\\[({]([^\\[\\](){}]*)[\\])}]");

    /** PVGIS writes the plane in brackets, where (h) is no hour. */
    private static final Pattern PLANE = Pattern.compile("\\b([GH][bdr]?)\\(([hin])\\)");

    private static final Pattern LETTER_SET_APART = Pattern.compile("(?i)(.*([,;/:°-] ?| in ))?\\p{L}\\W*");
    private static final int LONGEST_TERM = 7;

    /**
     * A unit that a title states.
     *
     * @param units all that its letters could be
     * @param clear whether it can hardly be anything else, as the A of "Sensor A" can
     * @param binding whether it rules out a quantity of another dimension
     */
    record Stated(List<Unit> units, boolean clear, boolean binding) {}

    private final List<String> own;
    private final List<String> all = new ArrayList<>();
    private final Set<String> terms = new HashSet<>();
    private final List<Stated> units = new ArrayList<>();
    private final Set<String> wholeNames = new HashSet<>();
    private String unknownUnit = "";

    public Words(Heading heading) {
        String title = PLANE.matcher(heading.meaning()).replaceAll("$1$2");
        List<String> remarks = new ArrayList<>(List.of(heading.unitBeside()));
        BRACKETS.matcher(title).results().forEach(found -> remarks.add(0, found.group(1)));
        String name = BRACKETS.matcher(title).replaceAll(" ").strip();
        own = split(name);
        addTerms(own);
        addTerms(split(heading.context()));
        wholeNames.add(name());
        for (String remark : remarks) {
            List<Unit> spelled = Unit.spelled(remark.replaceFirst(".* in ", ""));
            if (spelled.isEmpty()) {
                addTerms(split(remark));
                unknownUnit = remark.matches("[^\\s/]{1,8}/\\S{1,12}") ? remark : unknownUnit;
            } else {
                units.add(new Stated(spelled, true, true));
            }
        }
        findUnitsInName(LETTER_SET_APART.matcher(name).matches());
    }

    static List<String> split(String text) {
        String plain = ACCENT.matcher(Normalizer.normalize(Unit.plain(text), Normalizer.Form.NFD))
                .replaceAll("")
                .replace("ß", "ss");
        return WORD.matcher(plain)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Words in a row count as one term too, so "dry bulb", "DryBulb" and "drybulb" are the same. */
    private void addTerms(List<String> words) {
        all.addAll(words);
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + LONGEST_TERM); to++) {
                terms.add(String.join("", words.subList(from, to)));
            }
        }
    }

    /** Takes the longest first, so that kWh/m2 is not also kWh. */
    private void findUnitsInName(boolean lastLetterSetApart) {
        BitSet used = new BitSet();
        for (int length = Math.min(LONGEST_TERM, own.size()); length > 0; length--) {
            for (int from = own.size() - length; from >= 0; from--) {
                String letters = String.join("", own.subList(from, from + length));
                List<Unit> spelled = Unit.ofLetters(letters);
                boolean last = from + length == own.size();
                if (spelled.isEmpty()
                        || !used.get(from, from + length).isEmpty()
                        || letters.length() == 1 && from == 0 && !last) {
                    continue;
                }
                used.set(from, from + length);
                boolean clear = letters.length() > 1 || last && (lastLetterSetApart || "vw".contains(letters));
                units.add(new Stated(
                        spelled,
                        clear,
                        clear && last && from > 0 && spelled.stream().noneMatch(unit -> unit.is("time"))));
                if (last && from > 0) {
                    wholeNames.add(String.join("", own.subList(0, from)));
                }
            }
        }
    }

    boolean hasAny(Set<String> wanted) {
        return !Collections.disjoint(wanted, terms);
    }

    boolean anyWord(Predicate<String> test) {
        return all.stream().anyMatch(test);
    }

    /** Returns whether the whole title is one of some terms, with or without a unit at its end. */
    boolean isOneOf(Set<String> wanted) {
        return !Collections.disjoint(wanted, wholeNames);
    }

    /** Returns all its words outside brackets as one term. */
    String name() {
        return String.join("", own);
    }

    boolean endsInUnit() {
        return wholeNames.size() > 1;
    }

    /** Returns the stated units, the surest first. */
    List<Stated> units() {
        return units;
    }

    /** Returns what has the shape of a unit but is none that we know, or nothing. */
    String unknownUnit() {
        return unknownUnit;
    }

    /** Returns the metres of a title such as {@code WS10M} or {@code Temperature @ 80m}, or else 0. */
    double height() {
        return IntStream.range(1, own.size())
                .filter(i -> own.get(i).equals("m") && own.get(i - 1).matches("\\d{1,4}"))
                .mapToDouble(i -> Double.parseDouble(own.get(i - 1)))
                .findFirst()
                .orElse(0);
    }
}
