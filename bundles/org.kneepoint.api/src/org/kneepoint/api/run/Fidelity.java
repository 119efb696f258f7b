package org.kneepoint.api.run;

import java.util.Locale;

/** How much of a circuit is simulated. */
public enum Fidelity {
    /** Each converter holds the best point that it can reach. */
    IDEAL,
    /** The tracker is in the loop, and the converter settles within each of its periods. */
    TRACKING,
    /** Inductors, capacitors and the inner loop, averaged over a switching period. */
    AVERAGED,
    /** Every PWM edge. */
    SWITCHED;

    /** Returns the word in files and commands. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Fidelity of(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT));
    }

    /** Returns whether inductors and capacitors are simulated. */
    public boolean isDynamic() {
        return this == AVERAGED || this == SWITCHED;
    }
}
