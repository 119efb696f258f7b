package org.kneepoint.tables.time;

import java.util.Locale;

/** What a row's time says of the step that its values cover. */
public enum Stamps {
    BEGINNING(0),
    MIDDLE(0.5),
    END(1),
    /** The values were taken at that instant, and stand for the step that holds it. */
    INSTANT(0);

    private final double share;

    Stamps(double share) {
        this.share = share;
    }

    public static Stamps of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** Returns the share of its step that lies before a stamp. */
    public double share() {
        return share;
    }

    public String inWords() {
        return this == INSTANT ? "instants" : "the " + name().toLowerCase(Locale.ROOT) + " of each step";
    }
}
