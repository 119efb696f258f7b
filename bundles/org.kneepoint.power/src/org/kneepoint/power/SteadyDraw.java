package org.kneepoint.power;

import org.kneepoint.api.power.Load;

/** A load that draws the same whatever the voltage. */
record SteadyDraw(double current, double power) implements Load {
    @Override
    public double resistance() {
        return Double.POSITIVE_INFINITY;
    }
}
