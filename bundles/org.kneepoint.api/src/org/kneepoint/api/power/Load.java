package org.kneepoint.api.power;

/** A load with its values. What it draws is the sum of the three parts. */
public interface Load {
    /** Returns the resistance across the bus in ohms, above 0 and possibly infinite. */
    double resistance();

    /** Returns the amperes that it draws at any voltage. */
    default double current() {
        return 0;
    }

    /** Returns the watts that it draws at any voltage. */
    default double power() {
        return 0;
    }
}
