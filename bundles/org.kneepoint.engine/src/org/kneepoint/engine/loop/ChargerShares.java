package org.kneepoint.engine.loop;

/**
 * Shares out what a bus allows among converters whose step cannot be solved for it, from what they gave in the step
 * before. Each regulated one may give its share by the power that it has, and also what the others leave unused.
 */
final class ChargerShares {
    private final FeedRun[] feeds;
    private final Bus bus;
    private final double[] limits;

    ChargerShares(FeedRun[] feeds, Bus bus) {
        this.feeds = feeds;
        this.bus = bus;
        limits = new double[feeds.length];
    }

    /** Returns a converter's amperes, by its place. */
    double of(int feed) {
        return limits[feed];
    }

    void update() {
        for (int i = 0; i < feeds.length; i++) {
            double ceiling = feeds[i].limits.maxVoltage();
            limits[i] = shareOf(feeds[i], Math.min(bus.allowed, (ceiling - bus.voltage) / bus.resistance));
        }
    }

    /** Those with a higher voltage limit than one's own, or that cannot hold back, come before it. */
    private double shareOf(FeedRun one, double allowed) {
        double left = allowed;
        double offered = Double.MIN_NORMAL;
        double offeredAtLimit = Double.MIN_NORMAL;
        double givenFreely = 0;
        double givenAtLimit = 0;
        for (FeedRun feed : feeds) {
            double output = feed.stage.iOut;
            if (!feed.isRegulated()
                    || feed != one && feed.isOverLimit()
                    || allowed < bus.allowed && feed.limits.maxVoltage() > one.limits.maxVoltage()) {
                left -= output;
            } else if (feed.isHeldByBus()) {
                offered += feed.array.peakPower();
                offeredAtLimit += feed.array.peakPower();
                givenAtLimit += output;
            } else {
                offered += feed.array.peakPower();
                givenFreely += output;
            }
        }
        double unused = one.isHeldByBus()
                ? (left - givenFreely) * (one.array.peakPower() / offeredAtLimit)
                : left - givenFreely - givenAtLimit + one.stage.iOut;
        return Math.max(0, Math.max(left * (one.array.peakPower() / offered), unused));
    }
}
