package org.kneepoint.strings.array;

/** The one rule for how little light a cell is solved at. */
public final class CellLight {
    /**
     * In W/m². Some models have no current of any kind in total darkness, not even their diode's, and so no curve to
     * solve. A billionth of full sun leaves them one.
     */
    private static final double DARKEST = 1e-6;

    private CellLight() {}

    /** Returns the W/m² at which to ask a panel's model about a cell that gets a share of some irradiance. */
    public static double of(double irradiance, double share) {
        return Math.max(DARKEST, irradiance * share);
    }
}
