package org.kneepoint.strings.live;

/** The two halves of a half-cut substring, in parallel and in unlike light. It finds how they share a current. */
final class Halves extends Link {
    private static final int MOST_STEPS = 200;

    /** The share of a half's voltage to which the two are made to agree. */
    private static final double TOLERANCE = 1e-9;

    /** A step is the last if it is under this share of the fineness, and changes a slope by less than that share. */
    private static final double LAST_GAP = 0.05;

    private static final double LAST_CURVING = 5e-3;

    private static final double LEAST_VOLTS = 0.1;

    private final Link upper;
    private final Link lower;
    private double upperKnee;
    private double lowerKnee;
    private double mostLight;

    // The last solution, with each current as its distance below the knee, over the knee.
    private double upperMargin = 0.5;
    private double lowerMargin = 0.5;
    private double upperWeight = 0.5;

    Halves(Link upper, Link lower) {
        this.upper = upper;
        this.lower = lower;
    }

    @Override
    double enterSegment(boolean steady) {
        // One half may drive a current back through the other, but not above its own open circuit.
        return Math.max(upper.enterSegment(steady), lower.enterSegment(steady));
    }

    @Override
    void moveTo(double share) {
        upper.moveTo(share);
        lower.moveTo(share);
        fineness = Math.min(upper.fineness, lower.fineness);
        upperKnee = upper.knee();
        lowerKnee = lower.knee();
        mostLight = upper.brightest() + lower.brightest();
    }

    @Override
    double resistance() {
        return 0;
    }

    @Override
    double knee() {
        return upperKnee + lowerKnee;
    }

    @Override
    double currentNearZero(double across) {
        return upper.currentNearZero(across) + lower.currentNearZero(across);
    }

    @Override
    void solve(double current) {

        double upperPart = upperKnee * (1 - upperMargin);
        upperPart += upperWeight * (current - upperPart - lowerKnee * (1 - lowerMargin));
        // Neither half carries more than the whole current and all that the other's light can drive.
        double reach = 2 * mostLight + Math.abs(current);
        double low = -reach;
        double high = reach;
        double part = upperPart > low && upperPart < high ? upperPart : current / 2;
        double step = 0;
        for (int i = 0; i < MOST_STEPS; i++) {
            upper.solve(part);
            lower.solve(current - part);
            double gap = upper.voltage - lower.voltage;
            double perRate = -1 / (upper.first + lower.first);
            double straight = gap * perRate;
            double curving = -straight * (upper.second - lower.second) * perRate;
            step = logarithmicStep(straight, curving, Double.POSITIVE_INFINITY);
            low = gap > 0 ? part : low;
            high = gap > 0 ? high : part;
            if (isLast(gap, straight * perRate, high - low)
                    || part + straight == part && high - low <= 8 * Math.ulp(reach)) {
                break;
            }
            double next = part + step == part ? part + Math.copySign(4 * Math.ulp(reach), gap) : part + step;
            part = next > low && next < high && (i < 8 || i % 2 == 0) ? next : (low + high) / 2;
        }
        step = Math.max(low, Math.min(high, part + step)) - part;
        combine(step);
        upperMargin = 1 - (part + step) / upperKnee;
        lowerMargin = 1 - (current - part - step) / lowerKnee;
    }

    /** Against a wall the steeper half's voltage is never found, but the other's is once the bracket is narrow. */
    private boolean isLast(double gap, double stepPerRate, double width) {
        Link flatter = upper.first > lower.first ? upper : lower;
        double volts = Math.abs(flatter.voltage) + LEAST_VOLTS;
        return Math.abs(gap) < LAST_GAP * fineness
                        && Math.abs(stepPerRate * (upper.second + lower.second)) < LAST_CURVING
                || -flatter.first * width < TOLERANCE * volts;
    }

    /** Takes the amperes that are still to move from the lower half to the upper one. */
    private void combine(double step) {
        double upperSlope = Math.min(upper.first + step * upper.second, upper.first / 2);
        double lowerSlope = Math.min(lower.first - step * lower.second, lower.first / 2);
        voltage = upperSlope > lowerSlope
                ? upper.voltage + step * (upper.first + 0.5 * step * upper.second)
                : lower.voltage - step * (lower.first - 0.5 * step * lower.second);
        upperWeight = lowerSlope / (upperSlope + lowerSlope);
        double lowerWeight = 1 - upperWeight;
        first = upperSlope > lowerSlope ? upperWeight * upperSlope : lowerWeight * lowerSlope;
        second = upper.second * upperWeight * upperWeight * upperWeight
                + lower.second * lowerWeight * lowerWeight * lowerWeight;
    }
}
