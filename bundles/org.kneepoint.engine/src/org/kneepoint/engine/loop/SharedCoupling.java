package org.kneepoint.engine.loop;

import java.util.stream.Stream;

/**
 * Several converters with inductors and capacitors on a battery's resistance, through which each moves the others.
 * Their output capacitors are in parallel, and are simulated here as one. Each step is tried at one bus voltage after
 * another, until the converters' currents give that voltage. So the bus has no ripple within a step.
 */
final class SharedCoupling extends DynamicCoupling {
    /** The share of the bus's voltage to which it is found. */
    private static final double TOLERANCE = 1e-6;

    /** The share by which it may move in one step, unless that is as short as can be. */
    private static final double MOST_MOVE = 1e-3;

    private static final int MOST_TRIES = 10;

    private final ChargerShares shares;
    private final double capacitance;

    /** The capacitors' volts before the step. */
    private double held = Double.NaN;

    /** The bus's mean volts over the step: as the converters were given them, and as their currents make them. */
    private double tried;

    private double found;

    /** The volts at which those currents would hold the bus for good. */
    private double settled;

    /** The share of a disagreement by which the next try moves. */
    private double gain = 1;

    SharedCoupling(FeedRun[] feeds, Bus bus) {
        super(feeds, bus);
        shares = new ChargerShares(feeds, bus);
        capacitance = Stream.of(feeds)
                .mapToDouble(feed -> feed.stage.outputCapacitance())
                .sum();
    }

    @Override
    void prepare() {
        shares.update();
        held = Double.isNaN(held) ? bus.voltage : held;
    }

    /** The secant method. The converters' currents are nearly straight in the voltage, so it mostly takes one move. */
    @Override
    boolean attempt() {
        double scale = Math.max(Math.abs(held), bus.voltage);
        tryAt(held);
        for (int tries = 1; tries < MOST_TRIES && Math.abs(found - tried) > TOLERANCE * scale; tries++) {
            double gap = found - tried;
            double move = Math.max(-scale / 4, Math.min(scale / 4, gain * gap));
            if (Math.abs(tried + move - held) > 10 * MOST_MOVE * scale && canShorten()) {
                return false;
            }
            rewind();
            tryAt(tried + move);
            double next = move / (gap - (found - tried));
            gain = next > 0 ? Math.min(2, next) : 1;
        }
        return Math.abs(found - tried) <= TOLERANCE * scale
                && Math.abs(found - held) <= MOST_MOVE * scale
                && bus.fits(given);
    }

    private void tryAt(double voltage) {
        tried = voltage;
        double sum = 0;
        for (int i = 0; i < feeds.length; i++) {
            advance(i, length);
            sum += feeds[i].stage.iOut;
        }
        shares.note();
        settled = bus.voltage + bus.resistance * sum;
        double gap = held - settled;
        double decay = meanDecay(1);
        found = settled + gap * decay;
        given = (found - bus.voltage) / bus.resistance;
        rippleHeat = gap * gap * (meanDecay(2) - decay * decay) / bus.resistance;
    }

    /** The capacitors close on the settled voltage along an exponential. Returns the step's mean of a power of that. */
    private double meanDecay(int power) {
        double exponent = power * length / (bus.resistance * capacitance);
        return -Math.expm1(-exponent) / exponent;
    }

    private double heldAfter() {
        return settled + (held - settled) * Math.exp(-length / (bus.resistance * capacitance));
    }

    @Override
    void advance(int feed, double seconds) {
        feeds[feed].advanceAt(tried, shares.of(feed), seconds);
    }

    @Override
    void book(FeedRun feed, double seconds) {
        double after = heldAfter();
        feed.chargeOutput((after - held) / length, (after + held) / 2, seconds);
        super.book(feed, seconds);
    }

    @Override
    void taken(double seconds) {
        // The battery is behind the capacitors, whose course the trial has fixed.
    }

    @Override
    void end() {
        held = heldAfter();
        super.end();
    }
}
