package org.kneepoint.engine.result;

/** What a run adds up over time. Energies are in joules. */
public enum Account {
    SECONDS,
    /** What gets into the panels, in J/m². */
    SUNLIGHT,
    /** What their glass turns away, in J/m². */
    REFLECTED,
    /** What the arrays would give at their highest peak. */
    AVAILABLE,
    HARVESTED,
    /** What reached the bus. */
    DELIVERED,
    OUT_OF_REACH,
    WRONG_PEAK,
    RIPPLE_AND_DRIFT,
    PROBING,
    CURTAILED,
    CONVERTER,
    /** The gain of inductors and capacitors. */
    STORED,
    /** The heat of each part of a converter, added up on its own as a check of {@link #CONVERTER}. */
    DISSIPATED,
    /** For how long a converter gave more than its limit, because it could not hold its array back. */
    OVER_LIMIT_SECONDS,
    /** Net, into the battery's terminals, in coulombs. */
    BATTERY_CHARGE,
    /** Net, into the battery's terminals. */
    BATTERY,
    /** The part of that which the battery cannot give back. */
    BATTERY_LOSS,
    /** The rest, added up on its own from the charge that was kept. */
    BATTERY_STORED,
    LOAD,
    /** What the controllers took for themselves. */
    CONTROLLER,
    /** What the loads wanted while they were cut off. */
    UNSERVED,
    UNSERVED_SECONDS,
    /** How often the loads were cut off. */
    OUTAGES;

    public static final int COUNT = values().length;
}
