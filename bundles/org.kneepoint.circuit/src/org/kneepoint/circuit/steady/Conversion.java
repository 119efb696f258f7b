package org.kneepoint.circuit.steady;

/** What a settled converter makes of its input. It is filled again for each point. */
final class Conversion {
    /** The amperes into the bus. */
    double current;

    /** The watts that its parts burn. */
    double heat;
}
