package org.kneepoint.engine.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.Progress;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.RunSettings;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Day;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Ledger;
import org.kneepoint.engine.result.Totals;
import org.kneepoint.engine.stage.Stage;
import org.kneepoint.engine.timeline.Timeline;

/**
 * Takes one circuit through its weather in slices. Within a slice the light, the commands and the bus hold still. A
 * slice ends when a tracker is due, and in any case with its segment. Times are seconds since the run began.
 */
public final class CircuitRun implements AutoCloseable {
    /** A controller goes to sleep after this many seconds of total darkness, and its steps are then not taken. */
    private static final double SLEEP_DELAY = 60;

    /** With no tracker to set the pace, a ramp is taken in this many slices. */
    private static final int RAMP_SLICES = 200;

    private static final int MOST_PASSES = 20;

    private final CircuitPlant circuit;
    private final Fidelity fidelity;
    private final Timeline timeline;
    private final Ledger ledger;
    private final FeedRun[] feeds;
    private final Bus bus;
    private final Pacer pacer;
    private final @Nullable Recorder recorder;
    private final double span;
    private final boolean dynamic;
    private final double shortestPeriod;

    private double now;
    private double darkSince = Double.NaN;
    private double longestSlice;
    private double perSecond;
    private boolean lightMoves;
    private boolean loadsMove;
    private boolean slow;

    /** Prepares a run over the whole of some weather. */
    public CircuitRun(
            CircuitPlant circuit, Weather weather, RunSettings settings, boolean keepTrace, Progress progress) {
        this.circuit = circuit;
        fidelity = settings.fidelity();
        timeline = new Timeline(circuit, weather);
        ledger = new Ledger(weather);
        pacer = new Pacer(progress);
        span = weather.span();
        bus = circuit.storage()
                .<Bus>map(storage -> new StorageBus(circuit, storage, timeline, settings.air()))
                .orElseGet(() -> new Bus(circuit, timeline));
        List<FeedRun> made = new ArrayList<>();
        double period = Double.POSITIVE_INFINITY;
        for (int i = 0; i < circuit.feeds().size(); i++) {
            made.add(new FeedRun(circuit, i, timeline.lighting(i), fidelity, keepTrace, pacer::pulse));
            Controller controller = made.get(i).controller;
            period = controller == null ? period : Math.min(period, controller.period);
        }
        feeds = made.toArray(FeedRun[]::new);
        dynamic = made.stream().anyMatch(FeedRun::isDynamic);
        shortestPeriod = period;
        double grain = dynamic || Double.isInfinite(period) ? 0 : period;
        recorder = keepTrace ? new Recorder(weather, grain, settings.tracePoints(), feeds, bus) : null;
    }

    /** Runs on until some moment, or until the weather ends. */
    public void advanceTo(double end) {
        while (now < end && (now < timeline.to() || enterSegment())) {
            double from = now;
            double sleepsAt = sleepsAt();
            if (now >= sleepsAt) {
                sleepUntil(Math.min(end, timeline.to()));
            } else {
                runUntil(Math.min(sleepsAt < end ? sleepsAt : end, timeline.to()));
            }
            book(from);
        }
    }

    /** Returns when the present darkness puts the controllers to sleep, or NaN while there is light. */
    private double sleepsAt() {
        return darkSince + (fidelity == Fidelity.IDEAL ? 0 : SLEEP_DELAY);
    }

    private boolean enterSegment() {
        if (!timeline.next()) {
            return false;
        }
        now = timeline.from();
        perSecond = 1 / (timeline.to() - now);
        boolean dark = timeline.irradiance().isLevel() && timeline.irradiance().at(0) == 0;
        darkSince = !dark ? Double.NaN : Double.isNaN(darkSince) ? now : darkSince;
        loadsMove = !bus.isSteady();
        bus.moveTo(0);
        if (!(now >= sleepsAt())) {
            wakeFeeds();
        }
        return true;
    }

    private void wakeFeeds() {
        lightMoves = false;
        slow = dynamic;
        longestSlice = Double.POSITIVE_INFINITY;
        for (int i = 0; i < feeds.length; i++) {
            FeedRun feed = feeds[i];
            lightMoves |= !timeline.lighting(i).isSteady();
            feed.array.enterSegment();
            feed.array.moveTo(0);
            slow |= feed.array.isSlow();
            longestSlice = Math.min(longestSlice, feed.stage.longestSlice());
            Controller controller = feed.controller;
            if (controller != null) {
                controller.skipTo(now);
                longestSlice = dynamic ? Math.min(longestSlice, controller.longestSlice()) : longestSlice;
            }
        }
        if ((lightMoves || loadsMove) && (dynamic || Double.isInfinite(shortestPeriod))) {
            longestSlice = Math.min(longestSlice, (timeline.to() - now) / RAMP_SLICES);
        }
        if (slow) {
            pacer.expectSlowSteps();
        }
    }

    private void runUntil(double end) {
        double sliver = 1e-6 * Math.min(shortestPeriod, Math.min(longestSlice, end - now)) + 8 * Math.ulp(end);
        Controller only = feeds.length == 1 ? feeds[0].controller : null;
        if (only != null && !dynamic && !loadsMove && only.period <= Bus.SHORTEST_SLICE) {
            tickUntil(end, sliver, feeds[0], only);
        }
        while (now < end) {
            double until = sliceEnd();
            until = until < end - sliver ? until : end;
            double share = (0.5 * (now + until) - timeline.from()) * perSecond;
            if (lightMoves) {
                for (FeedRun feed : feeds) {
                    feed.array.moveTo(share);
                }
            }
            if (loadsMove) {
                bus.moveTo(share);
            }
            double given = supply(until - now);
            if (!dynamic && until - sliver - now > Bus.SHORTEST_SLICE) {
                double limit = now + bus.longestSlice(given);
                until = limit < until - sliver ? limit : until;
            }
            finishSlice(until, sliver, given, share);
        }
        Recorder kept = recorder;
        if (kept != null) {
            kept.flush();
        }
    }

    /** The same for the case that a year's 160 million steps go through: one settled converter, paced by its tracker. */
    private void tickUntil(double end, double sliver, FeedRun feed, Controller controller) {
        Stage stage = feed.stage;
        double from = timeline.from();
        while (now < end) {
            double until = controller.nextTick < end - sliver ? controller.nextTick : end;
            double seconds = until - now;
            double share = (0.5 * (now + until) - from) * perSecond;
            if (lightMoves) {
                feed.array.moveTo(share);
            }
            feed.advance(bus.voltage, bus.resistance, bus.allowed, seconds);
            if (bus.revise(stage.iOut)) {
                supply(seconds);
            }
            feed.account(seconds);
            bus.pass(stage.iOut, stage.delivered, seconds);
            record(until, share, !lightMoves);
            feed.control(seconds, until + sliver, share);
            now = until;
            if (pacer.isDue()) {
                pacer.look(now / span, slow);
            }
        }
    }

    private double sliceEnd() {
        double until = now + longestSlice;
        for (FeedRun feed : feeds) {
            Controller controller = feed.controller;
            if (controller != null && controller.nextTick < until) {
                until = controller.nextTick;
            }
        }
        Recorder kept = recorder;
        return dynamic && kept != null ? Math.min(until, kept.trace.nextEdge(now)) : until;
    }

    /** Takes every converter through the slice, again if the bus's line proves wrong, and returns their amperes. */
    private double supply(double seconds) {
        double given = 0;
        for (int revision = 0; revision < MOST_PASSES; revision++) {
            boolean agreed = true;
            if (feeds.length == 1) {
                feeds[0].advance(bus.voltage, bus.resistance, bus.allowed, seconds);
                given = feeds[0].stage.iOut;
            } else {
                double before = given();
                given = supplyInTurn(before, seconds);
                agreed = Math.abs(given - before) * bus.resistance <= 1e-6 * bus.voltage;
            }
            if (!bus.revise(given) && agreed || dynamic) {
                break;
            }
        }
        return given;
    }

    /** Each converter sees the others as steady currents. Those that come first have first call on what is allowed. */
    private double supplyInTurn(double before, double seconds) {
        double given = before;
        double earlier = 0;
        for (FeedRun feed : feeds) {
            double others = given - feed.stage.iOut;
            feed.advance(
                    bus.voltage + bus.resistance * others, bus.resistance, Math.max(0, bus.allowed - earlier), seconds);
            earlier += feed.stage.iOut;
            given = others + feed.stage.iOut;
        }
        return earlier;
    }

    private double given() {
        double sum = 0;
        for (FeedRun feed : feeds) {
            sum += feed.stage.iOut;
        }
        return sum;
    }

    private void finishSlice(double until, double sliver, double given, double share) {
        double seconds = until - now;
        double delivered = 0;
        for (FeedRun feed : feeds) {
            feed.account(seconds);
            delivered += feed.stage.delivered;
        }
        bus.pass(given, delivered, seconds);
        record(until, share, !lightMoves);
        for (FeedRun feed : feeds) {
            feed.control(seconds, until + sliver, share);
        }
        now = until;
        if (pacer.isDue()) {
            pacer.look(now / span, slow);
        }
    }

    private void sleepUntil(double end) {
        while (now < end) {
            double until = loadsMove ? Math.min(end, now + 1 / (perSecond * RAMP_SLICES)) : end;
            double share = (0.5 * (now + until) - timeline.from()) * perSecond;
            if (loadsMove) {
                bus.moveTo(share);
            }
            int revisions = 0;
            while (revisions < MOST_PASSES && bus.revise(0)) {
                revisions++;
            }
            until = Math.min(until, now + bus.longestSlice(0));
            for (FeedRun feed : feeds) {
                feed.rest(bus.voltage);
            }
            bus.pass(0, 0, until - now);
            record(until, share, false);
            now = until;
            if (pacer.isDue()) {
                pacer.look(now / span, false);
            }
        }
    }

    private void record(double until, double share, boolean steadyLight) {
        Recorder kept = recorder;
        if (kept != null) {
            kept.add(now, until, share, steadyLight);
        }
    }

    private void book(double from) {
        double middle = (from + now) / 2;
        double[] accounts = ledger.accountsAt(timeline.clockAt(middle));
        accounts[Account.SECONDS.ordinal()] += now - from;
        accounts[Account.SUNLIGHT.ordinal()] +=
                timeline.irradiance().at((middle - timeline.from()) * perSecond) * (now - from);
        if (timeline.weather().has(Weather.Column.REFLECTED)
                && circuit.events().irradiance().begunBy(middle) < 0) {
            accounts[Account.REFLECTED.ordinal()] +=
                    timeline.weather().get(Weather.Column.REFLECTED, timeline.step()) * (now - from);
        }
        for (FeedRun feed : feeds) {
            feed.book(accounts);
        }
        bus.book(accounts);
    }

    /** Returns the accounts so far. */
    public Totals totals() {
        return Totals.sum(ledger.days());
    }

    public CircuitResult result() {
        List<Day> days = ledger.days();
        Ending ending = new Ending(
                Optional.of(feeds[0].stage.ending()).filter(state -> fidelity != Fidelity.IDEAL), bus.ending());
        return new CircuitResult(
                circuit.name(),
                circuit,
                fidelity,
                Totals.sum(days),
                days,
                ending,
                Optional.ofNullable(recorder).map(kept -> kept.trace));
    }

    @Override
    public void close() {
        for (FeedRun feed : feeds) {
            feed.close();
        }
    }
}
