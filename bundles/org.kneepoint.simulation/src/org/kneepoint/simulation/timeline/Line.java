package org.kneepoint.simulation.timeline;

/** A number's values at the two ends of a stretch. It is filled again for each. */
public final class Line {
    private double first;
    private double last;

    void set(double atBeginning, double atEnd) {
        first = atBeginning;
        last = atEnd;
    }

    void scale(double factor) {
        set(factor * first, factor * last);
    }

    /** Returns the value at a share of the stretch. */
    public double at(double share) {
        return first + share * (last - first);
    }

    public boolean isLevel() {
        return first == last;
    }
}
