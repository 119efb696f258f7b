package org.kneepoint.engine.result;

import java.util.Optional;

/**
 * How a run that was taken step by step ended.
 *
 * @param converter the state of the first one, unless the fidelity is {@code ideal}
 * @param battery unless the battery holds its voltage whatever happens
 */
public record Ending(Optional<ConverterState> converter, Optional<BatteryState> battery) {
    public static final Ending NONE = new Ending(Optional.empty(), Optional.empty());

    /** Means over the last switching period, and the inductor's ripple from peak to peak. */
    public record ConverterState(double vIn, double vOut, double iL, double iLPeakToPeak) {}

    /**
     * The last and the lowest state of charge.
     *
     * @param longestOutage the seconds for which it left the loads unserved
     * @param absorbed whether the charger had ended absorption, and not yet begun again
     */
    public record BatteryState(double charge, double lowestCharge, double longestOutage, boolean absorbed) {}
}
