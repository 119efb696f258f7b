package org.kneepoint.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What was dropped, filled or assumed while a table was read. Each note begins in lower case, to follow the file's name. */
public final class Notes {
    private final List<String> all = new ArrayList<>();
    private String place = "on line ";

    public void add(String note) {
        all.add(note);
    }

    /** Says that the rows are counted as entries, in a file that has no lines. */
    public void countEntries() {
        place = "in entry ";
    }

    /** Notes what happened to the readings on some lines, if there are any. */
    public void ofReadings(IntStream lines, String whatHappened) {
        int[] affected = lines.toArray();
        if (affected.length == 1) {
            add("the reading " + place + affected[0] + " is " + whatHappened + ".");
        } else if (affected.length > 1) {
            add(affected.length + " readings are " + whatHappened + ", the first " + place + affected[0] + ".");
        }
    }

    /** Returns the notes, each after a file's name. */
    public List<String> about(String fileName) {
        return all.stream().map(note -> fileName + ": " + note).toList();
    }

    public List<String> asSentences() {
        return all.stream()
                .map(note -> Character.toUpperCase(note.charAt(0)) + note.substring(1))
                .toList();
    }
}
