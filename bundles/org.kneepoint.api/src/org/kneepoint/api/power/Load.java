package org.kneepoint.api.power;

/** A load with its values. */
public interface Load {
    /** Returns the resistance across the bus in ohms, above 0. */
    double resistance();
}
