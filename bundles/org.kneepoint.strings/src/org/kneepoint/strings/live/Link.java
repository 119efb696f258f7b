package org.kneepoint.strings.live;

/** Cells of a substring with no bypass diode among them, whose voltage bulges outwards as their current rises. */
abstract class Link {
    /** The voltage at the last current, and its first two derivatives. */
    double voltage;

    double first;
    double second;

    /** The least modified ideality factor of its runs, in volts. Within a share of that, a knee cannot hide from the slopes at a point. */
    double fineness;

    /** Returns a voltage that it does not exceed at any positive current of the segment, before the drop in its resistance. */
    abstract double enterSegment(boolean steady);

    abstract void moveTo(double share);

    /** Returns ohms that it has at least. */
    abstract double resistance();

    /** Returns the current near which its voltage plunges. */
    abstract double knee();

    /** Returns about the most current that any of its cells gives. */
    double brightest() {
        return knee();
    }

    /** Returns the current at some voltage near or below zero. */
    abstract double currentNearZero(double volts);

    abstract void solve(double current);

    /** Returns a step of Newton's method as it would be exact for a logarithm of the same slope and curvature. */
    static double logarithmicStep(double straightStep, double curving, double room) {
        if (Math.abs(curving) < 0.5) {
            return straightStep * (1 - curving * (0.5 - curving * (1 / 6d - curving * (1 / 24d))));
        }
        return curving > 4 && straightStep > room
                ? room
                : straightStep * -Math.expm1(-Math.max(-5, curving)) / Math.max(-5, curving);
    }
}
