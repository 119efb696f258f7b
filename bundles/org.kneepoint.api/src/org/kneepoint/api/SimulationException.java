package org.kneepoint.api;

/**
 * A run found its own figures to be wrong, and gives none. That is Kneepoint's fault, and never the input's. The
 * message is fit for users.
 */
public class SimulationException extends RuntimeException {
    /** How every message begins, by which such a failure can be told among a study's rows. */
    public static final String OPENING = "Kneepoint failed, through no fault of the design.";

    private static final long serialVersionUID = 1L;

    private final String finding;

    /** Takes a sentence that says what was found, and where. */
    public SimulationException(String finding) {
        super(OPENING + " " + finding + " Please report this, with the design.");
        this.finding = finding;
    }

    /** Returns the same failure, with the place that it happened in. */
    public SimulationException in(String place) {
        SimulationException placed = new SimulationException(place + ": " + finding);
        placed.setStackTrace(getStackTrace());
        return placed;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
