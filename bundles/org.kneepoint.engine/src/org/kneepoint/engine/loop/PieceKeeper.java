package org.kneepoint.engine.loop;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Stage;

/** Keeps a {@link LocalPiece} under a tracker while that hovers about one point, and makes none where it would not pay. */
final class PieceKeeper {
    /** A piece reaches this share of the command to each side, or as little as that on a sharp knee, and at most the last. */
    private static final double USUAL_WIDTH = 0.012;

    private static final double LEAST_WIDTH = 0.002;
    private static final double MOST_WIDTH = 0.05;

    /** It is this much wider than the last few commands were apart. */
    private static final double ROOM = 1.5;

    private static final int RECENT = 4;

    /** The steps that a piece must take to pay for itself. */
    private static final int PAYS = 8;

    private static final int LONGEST_WAIT = 255;

    /** After so many steps it is made anew in any case, so that a run can be stopped in between. */
    private static final double LONGEST_LIFE = 4096;

    private final FeedRun feed;
    private final Bus bus;
    private final LocalPiece piece;
    private final double longest;
    private final double[] recent = new double[RECENT];

    // What the piece was made for.
    private Stage stage;
    private int kind;
    private double busVoltage = Double.NaN;
    private double busResistance;
    private double allowed;
    private double endsAt;

    private double leastWidth = USUAL_WIDTH;
    private int count;
    private int taken;
    private boolean unjudged;
    private int wait;
    private int waited;

    PieceKeeper(FeedRun feed, Bus bus, LocalPiece piece, double period) {
        longest = LONGEST_LIFE * period;
        this.feed = feed;
        this.bus = bus;
        this.piece = piece;
        stage = feed.stage;
    }

    /** Takes another light. */
    void forget() {
        busVoltage = Double.NaN;
    }

    /** Returns whether there is a piece for the step that begins at some moment. */
    boolean holds(double now) {
        if (feed.command.isProbing() || feed.holdingBack) {
            return false;
        }
        return bus.voltage == busVoltage
                        && bus.resistance == busResistance
                        && feed.allowedOn(bus) == allowed
                        && feed.stage == stage
                        && now < endsAt
                        && covers()
                || renews(now);
    }

    /** Does the same for a step on the same bus as the last. */
    boolean covers() {
        return feed.command.kind().ordinal() == kind && !feed.command.isProbing() && piece.covers();
    }

    /** Returns the seconds for which the piece may be used. */
    double timeLeft(double now) {
        return endsAt - now;
    }

    /** Takes the command of a step. */
    void note() {
        recent[count++ & RECENT - 1] = feed.command.value();
    }

    /** Does the same for a step that the piece took. */
    void noteTaken() {
        note();
        taken++;
    }

    /** After each piece that did not pay, it lets more steps pass before the next. */
    private boolean renews(double now) {
        if (unjudged) {
            unjudged = false;
            wait = taken >= PAYS ? 0 : Math.min(LONGEST_WAIT, 2 * wait + 1);
            waited = 0;
        }
        busVoltage = Double.NaN;
        Command.Kind asked = feed.command.kind();
        return waited++ >= wait
                && !feed.stage.limited
                && (asked == Command.Kind.VOLTAGE || asked == Command.Kind.DUTY)
                && fits(now);
    }

    private boolean fits(double now) {
        double low = feed.command.value();
        double high = low;
        for (double value : recent) {
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        double middle = (low + high) / 2;
        double width = Math.max(leastWidth * middle, ROOM * (high - middle));
        if (!(width < MOST_WIDTH * middle)) {
            return false;
        }
        unjudged = true;
        taken = 0;
        if (!piece.fit(bus, middle, width)) {
            leastWidth = Math.max(LEAST_WIDTH, leastWidth / 2);
            return false;
        }
        leastWidth = Math.min(USUAL_WIDTH, 1.05 * leastWidth);
        stage = feed.stage;
        kind = feed.command.kind().ordinal();
        busVoltage = bus.voltage;
        busResistance = bus.resistance;
        allowed = feed.allowedOn(bus);
        endsAt = now + Math.min(stage.sampleLife(), longest);
        return true;
    }
}
