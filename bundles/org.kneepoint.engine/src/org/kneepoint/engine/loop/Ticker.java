package org.kneepoint.engine.loop;

import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.circuit.stage.Stage;

/**
 * Takes the steps that a year has 160 million of: those of one settled converter, paced by its tracker. The tracker takes
 * each. While it hovers in steady light the converter is a {@link LocalPiece}, and the bus and the accounts get the sum
 * of many steps. While a limit holds the converter in steady light the tracker is not asked, so those steps are one.
 */
final class Ticker {
    private final FeedRun feed;
    private final Steering steering;
    private final Bus bus;
    private final SettledCoupling coupling;
    private final @Nullable Recorder recorder;
    private final LocalPiece piece;
    private final PieceKeeper keeper;

    // The present segment, and the end of the part of it that is being run.
    private double begins;
    private double perSecond;
    private boolean lightMoves;
    private double end;
    private double sliver;

    Ticker(FeedRun feed, Steering steering, Bus bus, SettledCoupling coupling, @Nullable Recorder recorder) {
        this.feed = feed;
        this.steering = steering;
        this.bus = bus;
        this.coupling = coupling;
        this.recorder = recorder;
        piece = new LocalPiece(feed);
        keeper = new PieceKeeper(feed, bus, piece, steering.period);
    }

    /** Takes a segment, to be run until some moment. A tick within a sliver of that counts as on it. */
    void enter(double from, double to, boolean inMovingLight, double until, double near) {
        begins = from;
        perSecond = 1 / (to - from);
        lightMoves = inMovingLight;
        end = until;
        sliver = near;
        keeper.forget();
    }

    /** Takes one step or more from some moment, and returns when they ended. */
    double advance(double now) {
        bus.refresh();
        double until = !lightMoves && keeper.holds(now) ? hover(now) : now;
        return until > now ? until : solve(now);
    }

    private double nextEnd() {
        return steering.nextTick < end - sliver ? steering.nextTick : end;
    }

    private double shareOf(double from, double until) {
        return (0.5 * (from + until) - begins) * perSecond;
    }

    private double solve(double now) {
        Stage stage = feed.stage;
        double until = nextEnd();
        double share = shareOf(now, until);
        keeper.note();
        if (lightMoves) {
            feed.array.moveTo(share);
        }
        feed.startOn(bus);
        feed.advance(bus.voltage, bus.resistance, feed.allowedOn(bus), until - now);
        if (bus.revise(stage.iOut)) {
            coupling.supply(until - now);
        }
        if (bus.suitTo(until - now, stage.iOut)) {
            coupling.supply(until - now);
        }
        if (stage.limited && !lightMoves && feed.isHeldStill()) {
            until = steering.skipBefore(Math.min(end - sliver, now + bus.quietTime(stage.iOut)), until);
        }
        feed.account(until - now);
        bus.pass(stage.iOut, 0, until - now);
        finish(now, until, share);
        return until;
    }

    private void finish(double from, double until, double share) {
        Recorder kept = recorder;
        if (kept != null) {
            kept.add(from, until, share, !lightMoves);
        }
        feed.control(until - from, until + sliver, share);
    }

    /** A whole controller reads and switches the bus, which must therefore have had each step before it is called. */
    private double hover(double from) {
        Stage stage = feed.stage;
        double quiet = feed.board == null ? Math.min(bus.quietTime(stage.iOut), keeper.timeLeft(from)) : 0;
        double stop = Math.min(end, from + quiet);
        double now = from;
        do {
            double until = nextEnd();
            if (!(keeper.covers() && piece.take(bus, until - now))) {
                break;
            }
            keeper.noteTaken();
            if (until >= stop) {
                piece.account(bus);
            } else if (recorder != null) {
                bus.batteryCurrent = bus.batteryCurrentAt(stage.iOut);
            }
            finish(now, until, shareOf(now, until));
            now = until;
        } while (now < stop);
        piece.account(bus);
        return now;
    }
}
