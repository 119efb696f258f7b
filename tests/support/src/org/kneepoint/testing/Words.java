package org.kneepoint.testing;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Settings as tests write them. */
public final class Words {
    private Words() {}

    /** Returns the values of words such as {@code cells=36 i_sc=3.8}. A later word wins, and others are left out. */
    public static Map<String, String> settings(String words) {
        Map<String, String> typed = new HashMap<>();
        Stream.of(words.split(" "))
                .map(word -> word.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> typed.put(pair[0], pair[1]));
        return typed;
    }

    /** Hands each {@code PATH=VALUE} to a setter. */
    public static void assign(BiConsumer<String, String> setter, String... changes) {
        Stream.of(changes).map(change -> change.split("=", 2)).forEach(pair -> setter.accept(pair[0], pair[1]));
    }
}
