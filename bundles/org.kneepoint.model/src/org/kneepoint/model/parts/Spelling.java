package org.kneepoint.model.parts;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds what a user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** Returns up to {@code count} known words, those that need the fewest changed letters first. */
    public static List<String> nearest(String typed, Collection<String> known, int count) {
        return known.stream()
                .distinct()
                .map(word -> Map.entry(word, distance(typed.toLowerCase(Locale.ROOT), word.toLowerCase(Locale.ROOT))))
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
