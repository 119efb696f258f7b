package org.kneepoint.tables.choose;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.kneepoint.tables.Heading;

/** A list of terms from a vocabulary. {@code =t} must be the whole title, and {@code *} stands for the rest of a word. */
public final class Terms {
    private final Set<String> anywhere = new HashSet<>();
    private final Set<String> whole = new HashSet<>();
    private final List<Predicate<String>> partial = new ArrayList<>();

    Terms(List<String> written) {
        for (String term : written) {
            String letters = term.replace("*", "").replace("=", "");
            if (term.startsWith("*")) {
                partial.add(term.endsWith("*") ? word -> word.contains(letters) : word -> word.endsWith(letters));
            } else if (term.endsWith("*")) {
                partial.add(word -> word.startsWith(letters));
            } else {
                (term.startsWith("=") ? whole : anywhere).add(letters);
            }
        }
    }

    public boolean areIn(Words words) {
        return words.isOneOf(whole)
                || words.hasAny(anywhere)
                || partial.stream().anyMatch(words::anyWord);
    }

    public boolean areIn(Heading heading) {
        return areIn(new Words(heading));
    }

    /** Returns whether one of them is the title, with no word to spare. */
    boolean areAllOf(Words words) {
        return words.isOneOf(whole) || words.isOneOf(anywhere);
    }

    /** Returns whether one of them is the title, down to the letters that could be its unit. */
    boolean spell(Words words) {
        return words.endsInUnit() && (whole.contains(words.name()) || anywhere.contains(words.name()));
    }
}
