package org.kneepoint.engine.loop;

import org.kneepoint.circuit.steady.FallingSecant;

/** Finds the point at which settled converters and their bus agree. */
final class SettledCoupling {

    /** The share of the bus's voltage to which several converters are made to agree on it. */
    private static final double TOLERANCE = 1e-6;

    /** No converter is asked about a bus below these volts. */
    private static final double LOWEST_VOLTAGE = 1e-3;

    private final FeedRun[] feeds;
    private final Bus bus;
    private final FallingSecant root = new FallingSecant(this::excessVoltage);

    /** Each converter's amperes at a ceiling, if it does not hold back there. */
    private final double[] unheld;

    private double lastVoltage = Double.NaN;
    private double seconds;

    SettledCoupling(FeedRun[] feeds, Bus bus) {
        this.feeds = feeds;
        this.bus = bus;
        unheld = new double[feeds.length];
    }

    /** Takes every converter through a step, again while the bus's line proves wrong, and returns their amperes. */
    double supply(double stepSeconds) {
        seconds = stepSeconds;
        bus.refresh();
        double given = onLine();
        for (int pass = 0; pass < Bus.MOST_PASSES; pass++) {
            if (!bus.revise(given)) {
                return given;
            }
            given = onLine();
        }
        return bus.trips(given) ? onLine() : given;
    }

    private double onLine() {
        if (feeds.length > 1 && bus.resistance > 0) {
            return together();
        }
        double given = 0;
        for (FeedRun feed : feeds) {
            feed.advance(bus.voltage, bus.resistance, feed.allowedOn(bus), seconds);
            given += feed.stage.iOut;
        }
        return given;
    }

    /** Several converters on one resistance are each solved at a voltage, until the bus agrees with that. */
    private double together() {
        for (FeedRun feed : feeds) {
            feed.stage.mark();
        }
        outputAt(Math.max(LOWEST_VOLTAGE, lastVoltage > 0 ? lastVoltage : bus.voltage), false);

        double peakPower = 0;
        for (FeedRun feed : feeds) {
            feed.stage.rewind();
            peakPower += feed.array.peakPower();
        }
        // A synchronous converter can pull the bus far down.
        double low = Math.max(LOWEST_VOLTAGE, bus.voltage / 100);
        double atFullPower = (bus.voltage + Math.sqrt(bus.voltage * bus.voltage + 4 * bus.resistance * peakPower)) / 2;
        double high = Math.max(2 * LOWEST_VOLTAGE, (1 + 1e3 * TOLERANCE) * atFullPower);
        boolean held = false;
        for (double ceiling = ceilingAbove(low); ceiling < high && !held; ceiling = ceilingAbove(ceiling)) {
            double taken = (ceiling - bus.voltage) / bus.resistance;
            if (outputAt(ceiling, false) <= taken) {
                high = ceiling;
            } else {
                held = holdAt(ceiling, taken);
                low = ceiling;
            }
        }
        if (!held) {
            root.solve(low, high, TOLERANCE * high);
        }
        lastVoltage = feeds[0].stage.vOut;
        double lacking = (lastVoltage - bus.voltage) / bus.resistance - given();
        boolean onJump = !held && root.endedOnJump();
        for (int i = 0; onJump && i < feeds.length && Math.abs(lacking) * bus.resistance > TOLERANCE * high; i++) {
            lacking -= feeds[i].stage.giveMore(lacking);
        }
        return given();
    }

    /** Returns the voltage above which a converter gives as little as it can: the charger's ceiling, or its own. */
    private double ceilingOf(FeedRun feed) {
        return Math.min(bus.voltage + bus.resistance * feed.allowedOn(bus), feed.limits.maxVoltage());
    }

    private double ceilingAbove(double voltage) {
        double next = Double.POSITIVE_INFINITY;
        for (FeedRun feed : feeds) {
            double ceiling = ceilingOf(feed);
            next = ceiling > voltage && ceiling < next ? ceiling : next;
        }
        return next;
    }

    /** Returns all converters' amperes at a voltage. Those whose ceiling is just there hold back if asked to. */
    private double outputAt(double voltage, boolean holdingBack) {
        for (FeedRun feed : feeds) {
            double ceiling = ceilingOf(feed);
            boolean free = voltage < ceiling || voltage == ceiling && !holdingBack;
            feed.advanceAt(voltage, free ? Double.POSITIVE_INFINITY : 0, seconds);
        }
        return given();
    }

    /**
     * Makes the converters give some amperes at a ceiling, unless they cannot hold back that far. Each gives the same
     * share of what it could, so none has first call.
     */
    private boolean holdAt(double ceiling, double taken) {
        double most = given();
        for (int i = 0; i < feeds.length; i++) {
            unheld[i] = feeds[i].stage.iOut;
        }
        double least = outputAt(ceiling, true);
        if (least > taken) {
            return false;
        }
        double share = (taken - least) / (most - least);
        for (int i = 0; i < feeds.length; i++) {
            double held = feeds[i].stage.iOut;
            if (ceilingOf(feeds[i]) == ceiling && unheld[i] > held) {
                feeds[i].advanceAt(ceiling, held + share * (unheld[i] - held), seconds);
            }
        }
        // A board that is asked for next to nothing may cost the bus instead, which the others then make up.
        for (int i = 0; i < feeds.length; i++) {
            double lacking = taken - given();
            double own = feeds[i].stage.iOut;
            if (ceilingOf(feeds[i]) == ceiling && own > 0 && lacking * bus.resistance > TOLERANCE * ceiling) {
                feeds[i].advanceAt(ceiling, own + lacking, seconds);
            }
        }
        return true;
    }

    private double excessVoltage(double voltage) {
        return bus.voltage + bus.resistance * outputAt(voltage, false) - voltage;
    }

    private double given() {
        double sum = 0;
        for (FeedRun feed : feeds) {
            sum += feed.stage.iOut;
        }
        return sum;
    }
}
