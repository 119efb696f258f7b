package org.kneepoint.api.internal;

/**
 * An array as a converter sees it. It stands at one point of its curve, which each solving method moves. Units are
 * volts, amperes and watts. It is a class with fields since a run reads them many times in each step.
 */
public abstract class Supply {
    protected double voltage;
    protected double current;
    protected double peakVoltage;
    protected double peakCurrent;

    /** Changes whenever the curve does. */
    protected int revision;

    /** The number of places where a peak may be. */
    protected int hills = 1;

    /** A supply whose curve can be followed between steps, and outside its first quadrant. */
    public abstract static class Smooth extends Supply {
        protected double slope;
        protected double bend;

        /** Above these volts the curve has no corner, such as a bypass diode makes. */
        protected double smoothAbove = Double.POSITIVE_INFINITY;

        public final double smoothAbove() {
            return smoothAbove;
        }

        /** Moves to any voltage. */
        public abstract void holdAt(double volts);

        /** Does the same, and also finds {@link #slope()} and {@link #bend()} there. */
        public abstract void expandAt(double volts);

        /** Returns dI/dV. */
        public final double slope() {
            return slope;
        }

        /** Returns d²I/dV². */
        public final double bend() {
            return bend;
        }
    }

    public final int revision() {
        return revision;
    }

    public final double voltage() {
        return voltage;
    }

    public final double current() {
        return current;
    }

    public final double peakVoltage() {
        return peakVoltage;
    }

    public final double peakCurrent() {
        return peakCurrent;
    }

    public final double peakPower() {
        return peakVoltage * peakCurrent;
    }

    public final int hills() {
        return hills;
    }

    /** Takes a point that is known to be on the curve. */
    public final void standAt(double volts, double amperes) {
        voltage = volts;
        current = amperes;
    }

    /** Moves to the open circuit. */
    public abstract void open();

    /** Moves to where the curve meets {@code V = lineVoltage + lineResistance I}. The current may be negative. */
    public abstract void meet(double lineVoltage, double lineResistance);

    /** Does the same, but rests at the open circuit or the short circuit where it would pass either. */
    public abstract void feed(double lineVoltage, double lineResistance);

    /** Moves to some current, or to the short circuit if the array cannot give that much. */
    public abstract void draw(double amperes);

    /**
     * Moves to the top of a hill, or to the highest point of a place that has none.
     *
     * @param index below {@link #hills()}
     */
    public void toHill(int index) {
        standAt(peakVoltage, peakCurrent);
    }

    /** Moves uphill to the top of the hill that the point is on. */
    public void climb() {
        standAt(peakVoltage, peakCurrent);
    }
}
