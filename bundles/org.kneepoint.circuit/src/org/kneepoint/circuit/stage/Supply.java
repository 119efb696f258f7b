package org.kneepoint.circuit.stage;

/**
 * An array as a converter sees it. It stands at one point of its curve, which each solving method moves. Units are
 * volts and amperes.
 */
public interface Supply {
    /** A supply whose curve can be followed between steps, and outside its first quadrant. */
    interface Smooth extends Supply {
        /** Moves to any voltage. */
        void holdAt(double volts);

        /** Does the same, and also finds {@link #slope} and {@link #bend} there. */
        void expandAt(double volts);

        /** Returns dI/dV. */
        double slope();

        /** Returns d²I/dV². */
        double bend();
    }

    /** Returns a number that changes whenever the curve does. */
    int revision();

    double voltage();

    double current();

    double peakVoltage();

    double peakCurrent();

    /** Takes a point that is known to be on the curve. */
    void standAt(double volts, double amperes);

    /** Moves to the open circuit. */
    void open();

    /** Moves to where the curve meets {@code V = lineVoltage + lineResistance I}, or opens if I would be negative. */
    void feed(double lineVoltage, double lineResistance);

    /** Does the same, and lets the current be negative if the array can take any. */
    void meet(double lineVoltage, double lineResistance);

    /** Moves to some current, or to the short circuit if the array cannot give that much. */
    void draw(double amperes);

    /** Returns the number of places where a peak may be. */
    int hills();

    /** Moves to the highest point of one of those places. */
    void toHill(int index);

    /** Moves uphill to the top of the hill that the point is on. */
    void climb();
}
