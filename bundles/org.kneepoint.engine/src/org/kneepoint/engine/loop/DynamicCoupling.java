package org.kneepoint.engine.loop;

import java.util.stream.Stream;
import org.kneepoint.circuit.stage.Stage;

/**
 * Takes converters that have inductors and capacitors through steps on their bus. Such a step cannot be taken back, so
 * the bus's line and the other converters' currents are those of the step before. Steps are kept short while those move.
 */
final class DynamicCoupling {
    /** The share of the bus's voltage by which converters may disagree on it before steps are shortened. */
    private static final double TOLERANCE = 1e-4;

    private final FeedRun[] feeds;
    private final Bus bus;
    private final double[] limits;
    private final double shortest;
    private double longest;

    /** The converters' mean amperes over the last step. */
    private double given;

    // Integrals over the pieces of the present step.
    private double charge;
    private double squared;
    private double rippleEnergy;
    private double disagreement;

    DynamicCoupling(FeedRun[] feeds, Bus bus) {
        this.feeds = feeds;
        this.bus = bus;
        limits = new double[feeds.length];
        shortest = Stream.of(feeds)
                .mapToDouble(feed -> feed.stage.switchingPeriod())
                .max()
                .orElseThrow();
    }

    /** Takes that the light or a load has changed. */
    void disturbed() {
        longest = bus.isStiff() ? Double.POSITIVE_INFINITY : shortest;
    }

    /** Takes that a tracker has given a command. */
    void commanded() {
        if (feeds.length > 1) {
            disturbed();
        }
    }

    /** Takes that the converters have slept. */
    void rested() {
        given = 0;
    }

    /** Returns the seconds that the next step may take. */
    double longestStep() {
        return longest;
    }

    /** Draws the bus's line, and shares out what the charger allows. Both then hold for a step. */
    void begin() {
        bus.settleOn(given);
        shareOut();
        charge = 0;
        squared = 0;
        rippleEnergy = 0;
        disagreement = 0;
    }

    /** Each regulated converter may give its share by the power that it has, and also what the others leave unused. */
    private void shareOut() {
        double allowed = bus.allowed;
        double offered = Double.MIN_NORMAL;
        double offeredAtLimit = Double.MIN_NORMAL;
        double givenFreely = 0;
        double givenAtLimit = 0;
        for (FeedRun feed : feeds) {
            if (!feed.isRegulated()) {
                allowed -= feed.stage.iOut;
                continue;
            }
            offered += feed.array.peakPower();
            offeredAtLimit += isHeldByCharger(feed) ? feed.array.peakPower() : 0;
            givenAtLimit += isHeldByCharger(feed) ? feed.stage.iOut : 0;
            givenFreely += isHeldByCharger(feed) ? 0 : feed.stage.iOut;
        }
        for (int i = 0; i < feeds.length; i++) {
            FeedRun feed = feeds[i];
            double unused = isHeldByCharger(feed)
                    ? (allowed - givenFreely) * (feed.array.peakPower() / offeredAtLimit)
                    : allowed - givenFreely - givenAtLimit + feed.stage.iOut;
            boolean alone = feeds.length == 1 || allowed == Double.POSITIVE_INFINITY;
            limits[i] =
                    alone ? bus.allowed : Math.max(0, Math.max(allowed * (feed.array.peakPower() / offered), unused));
        }
    }

    private static boolean isHeldByCharger(FeedRun feed) {
        return feed.stage.limited && feed.isUnderCharger();
    }

    /** Takes every converter through a piece of the step, and books it. Each sees the others as steady currents. */
    void advance(double seconds) {
        double all = 0;
        for (FeedRun feed : feeds) {
            all += feed.stage.iOut;
        }
        double sum = 0;
        for (int i = 0; i < feeds.length; i++) {
            Stage stage = feeds[i].stage;
            double others = all - stage.iOut;
            feeds[i].advance(
                    feeds.length == 1 ? bus.voltage : bus.voltage + bus.resistance * others,
                    bus.resistance,
                    limits[i],
                    seconds);
            feeds[i].account(seconds);
            all = others + stage.iOut;
            sum += stage.iOut;
            rippleEnergy += (stage.delivered - stage.vOut * stage.iOut) * seconds;
        }
        charge += sum * seconds;
        squared += sum * sum * seconds;
        disagreement += (feeds[0].stage.vOut - feeds[feeds.length - 1].stage.vOut) * seconds;
        bus.batteryCurrent = bus.batteryCurrentAt(sum);
    }

    /** Hands the bus the whole step, however a trace has cut it into pieces. */
    void end(double seconds) {
        double before = given;
        given = charge / seconds;
        double variance = squared / seconds - given * given;
        bus.pass(given, rippleEnergy / seconds + (variance > 0 ? bus.resistance * variance : 0), seconds);
        double moved = feeds.length == 1
                ? 0
                : Math.max(Math.abs(disagreement / seconds), bus.resistance * Math.abs(given - before));
        longest = moved > TOLERANCE * feeds[0].stage.vOut && !bus.isStiff()
                ? Math.max(shortest, longest / 2)
                : Math.min(2 * longest, Math.max(longest, 4 * seconds));
    }
}
