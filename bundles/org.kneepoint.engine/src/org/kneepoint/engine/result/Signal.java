package org.kneepoint.engine.result;

import java.util.Locale;

/** What a trace holds, in SI units and °C. The last three belong to the bus, and the others to each converter. */
public enum Signal {
    V_IN,
    I_IN,
    V_OUT,
    I_OUT,
    I_L,
    P_HARVESTED,
    P_DELIVERED,
    DUTY,
    P_AVAILABLE,
    IRRADIANCE,
    TEMPERATURE,
    /** Net, into the battery. */
    I_BATTERY,
    /** The state of charge, from 0 to 1. */
    CHARGE,
    /** 1 while the loads are cut off, and otherwise 0. */
    CUT_OFF;

    public static final int COUNT = values().length;

    /** Returns the name in files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
