package org.kneepoint.engine.loop;

import java.util.Locale;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.engine.plant.TrackerPlan;
import org.kneepoint.engine.result.Ending;

/** What commands a converter once each period: a tracker, or a whole controller. */
abstract class Steering implements AutoCloseable {
    final double period;

    /** The seconds into the run at which it is next due. */
    double nextTick;

    /** Words such as {@code The tracker "fast" (perturb-observe)}. */
    final String title;

    private final double shortestLag;
    private double ticks = 1;
    private double oddDuty;
    private double oddDutyAt = Double.NaN;

    /** Takes the shortest time constant of its sensors' filters, or 0 if they have none. */
    Steering(String noun, TrackerPlan plan, double shortestLag) {
        this.shortestLag = shortestLag;
        title = "The " + noun + " " + plan.choice().describe();
        period = plan.installation().period();
        nextTick = period;
    }

    /** Returns the longest step over which the filters may take a changing signal as steady. */
    final double longestStep() {
        return shortestLag > 0 ? Math.max(shortestLag / 4, period / 64) : Double.POSITIVE_INFINITY;
    }

    final boolean hasFilters() {
        return shortestLag > 0;
    }

    /** Drops the ticks of a night or a gap. */
    final void skipTo(double now) {
        if (nextTick <= now) {
            ticks = Math.floor(now / period + 1e-6) + 1;
            nextTick = ticks * period;
        }
    }

    /** Drops all but the last of the ticks before some moment, and returns when that is due, or another moment if none is. */
    final double skipBefore(double moment, double otherwise) {
        double last = Math.floor(moment / period);
        if (!(last > ticks)) {
            return otherwise;
        }
        ticks = last;
        nextTick = ticks * period;
        return nextTick;
    }

    /** Returns the time of the tick that is due, and moves on to the next. */
    final double takeTick() {
        double now = nextTick;
        ticks++;
        nextTick = ticks * period;
        return now;
    }

    /** Feeds a step to the filters. */
    abstract void filter(FeedRun feed, double seconds);

    /** Takes the tick that is due, at a share of the segment. */
    abstract void tick(FeedRun feed, double share);

    /** Ends the run for a command that is no number, and notes a duty cycle that no PWM has. */
    final void check(Command command, double now) {
        double value = command.value();
        if (!Double.isFinite(value)) {
            String what = command.kind().name().toLowerCase(Locale.ROOT);
            throw failed(
                    now, "it commanded a " + what + " of " + Quantities.format(value, ""), new ArithmeticException());
        }
        if (command.kind() == Command.Kind.DUTY && (value > 1 || value < 0) && Double.isNaN(oddDutyAt)) {
            oddDuty = value;
            oddDutyAt = now;
        }
    }

    final BadInputException failed(double now, String how, Throwable cause) {
        return new BadInputException(
                title + " failed " + Quantities.format(now, 12, "s") + " into the run: " + how + ".", cause);
    }

    /** Returns what it did that the user might miss in a total. */
    Stream<String> warnings() {
        return Double.isNaN(oddDutyAt)
                ? Stream.empty()
                : Stream.of(
                        "%s %s %s, first at %s. A duty cycle goes from 0 to 1, so the nearest was held. Divide a PWM's counts or a percentage by its full scale."
                                .formatted(
                                        title,
                                        Ending.ODD_DUTY,
                                        Quantities.format(oddDuty, 4, ""),
                                        Quantities.format(oddDutyAt, 12, "s")));
    }

    @Override
    public abstract void close();
}
