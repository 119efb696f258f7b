package org.kneepoint.api.power;

/**
 * An array over a block of time steps, as a converter sees it. Current never flows back into it:
 * against a line above its open-circuit voltage, it rests at open circuit.
 */
public interface Source {
    /** Returns the number of steps. The methods write that many entries. */
    int size();

    /** Writes where the array's curve meets a line. */
    void meet(LoadLine line, double[] voltagesOut, double[] currentsOut);

    /**
     * Writes the point of most power on the part of the curve between two lines.
     *
     * @param heaviest the line that pulls the voltage lowest
     * @param lightest the line that lets it rise highest
     */
    void bestBetween(LoadLine heaviest, LoadLine lightest, double[] voltagesOut, double[] currentsOut);
}
