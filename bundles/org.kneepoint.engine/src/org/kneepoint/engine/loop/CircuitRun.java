package org.kneepoint.engine.loop;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.Progress;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.circuit.stage.Stage;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.RunSettings;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Audit;
import org.kneepoint.engine.result.CircuitResult;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Ledger;
import org.kneepoint.engine.result.RunLog;
import org.kneepoint.engine.timeline.Timeline;

/**
 * Takes one circuit through its weather in steps. Within a step the light, the commands and the bus hold still. A
 * step ends when a tracker is due, and in any case with its segment. Times are seconds since the run began.
 */
public final class CircuitRun implements AutoCloseable {
    /** Converters and trackers go to sleep after this many seconds of total darkness. Whole controllers never do. */
    private static final double SLEEP_DELAY = 60;

    /** With no tracker to set the pace, a ramp is taken in this many steps. */
    private static final int RAMP_STEPS = 200;

    /** However slow a tracker is, it is taken in at least this many. */
    private static final int FEWEST_RAMP_STEPS = 16;

    /** Beyond this many steps of weather, even a trace that could have one interval for each is bounded. */
    private static final int MOST_TRACED_STEPS = 1_100_000;

    private final CircuitPlant circuit;
    private final Fidelity fidelity;
    private final Timeline timeline;
    private final Surroundings surroundings;
    private final Ledger ledger;
    private final RunLog log = new RunLog();
    private final Feeds together;
    private final FeedRun[] feeds;
    private final Bus bus;
    private final SettledCoupling settled;
    private final @Nullable DynamicCoupling dynamic;

    private final Pacer pacer;
    private final @Nullable Recorder recorder;
    private final double span;
    private final double shortestPeriod;

    private @Nullable Ticker ticker;
    private double now;
    private double darkSince = Double.NaN;
    private double longestStep;
    private double perSecond;
    private boolean lightMoves;
    private boolean loadsMove;
    private boolean slow;
    private boolean interpolates = true;

    /** Prepares a run over the whole of some weather. */
    public CircuitRun(
            CircuitPlant circuit, Weather weather, RunSettings settings, boolean keepTrace, Progress progress) {
        this(circuit, weather, settings, keepTrace, progress, new Carryover());
    }

    /** Does the same for a battery that may have been through an earlier run. */
    public CircuitRun(
            CircuitPlant circuit,
            Weather weather,
            RunSettings settings,
            boolean keepTrace,
            Progress progress,
            Carryover carried) {
        this.circuit = circuit;
        fidelity = settings.fidelity();
        Timeline walk = new Timeline(circuit, weather);
        timeline = walk;
        ledger = new Ledger(weather);
        pacer = new Pacer(progress);
        span = weather.span();
        Loads loads =
                new Loads(circuit, walk.levels(), carried, () -> walk.clockAt(now), circuit.isControlled(fidelity));
        circuit.storage()
                .ifPresent(storage ->
                        carried.battery(storage).renew(settings.sizing().years().isPresent()));
        Surroundings around =
                new Surroundings(walk, settings.air(), circuit.events().mishaps());
        surroundings = around;
        Bus own = circuit.storage().isPresent()
                ? new StorageBus(circuit, loads, carried, fidelity, around)
                : new Bus(circuit, loads, fidelity);
        bus = own;
        together = new Feeds(
                new FeedRun.Common(circuit, fidelity, keepTrace, pacer::pulse),
                walk,
                plan -> new Board(plan, own, around, log));
        feeds = together.all;
        shortestPeriod = together.shortestPeriod;
        FeedRun[] byName = together.byName();
        settled = new SettledCoupling(byName, bus);

        dynamic = Stream.of(feeds).anyMatch(FeedRun::isDynamic) ? DynamicCoupling.of(byName, bus) : null;
        double grain = dynamic != null || Double.isInfinite(shortestPeriod) ? 0 : shortestPeriod;
        recorder = !keepTrace
                ? null
                : tracesEachStep(circuit, weather, fidelity)
                        ? new StepRecorder(weather, feeds, bus, timeline.irradiance())
                        : new BinnedRecorder(weather, grain, settings.tracePoints(), feeds, bus);
        Steering only = feeds.length == 1 && dynamic == null ? feeds[0].steering : null;
        ticker = only == null ? null : new Ticker(feeds[0], only, bus, settled, recorder);
    }

    /** Makes it solve every step whole, as the reference for its approximations. */
    public CircuitRun plain() {
        ticker = null;
        interpolates = false;
        return this;
    }

    static boolean tracesEachStep(CircuitPlant circuit, Weather weather, Fidelity fidelity) {
        return fidelity == Fidelity.IDEAL && circuit.isTimeless() && weather.size() <= MOST_TRACED_STEPS;
    }

    /** Runs on until some moment, or until the weather ends. */
    public void advanceTo(double end) {
        while (now < end && (now < timeline.to() || enterSegment())) {
            double from = now;
            if (now >= sleepsAt() && together.mayDrawBack()) {
                darkSince = now;
                wakeFeeds();
            }
            double sleepsAt = sleepsAt();
            if (now >= sleepsAt) {
                sleepUntil(Math.min(end, timeline.to()));
            } else {
                runUntil(Math.min(sleepsAt < end ? sleepsAt : end, timeline.to()));
            }
            book(from);
        }
    }

    /** Notes how far the battery has aged. */
    public void endYear() {
        bus.endYear();
    }

    /** Returns when the present darkness puts the converters to sleep, or NaN while there is light. */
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
        darkSince = !dark || together.leaks ? Double.NaN : Double.isNaN(darkSince) ? now : darkSince;
        loadsMove = !bus.loads.isSteady();
        bus.moveTo(0);
        together.enterSegment(now, surroundings.air());
        if (!(now >= sleepsAt())) {
            wakeFeeds();
        }
        return true;
    }

    private void wakeFeeds() {
        DynamicCoupling coupling = dynamic;
        lightMoves = false;
        slow = coupling != null;
        longestStep = Double.POSITIVE_INFINITY;
        for (int i = 0; i < feeds.length; i++) {
            FeedRun feed = feeds[i];
            lightMoves |= !timeline.lighting(i).isSteady();
            feed.array.enterSegment();
            feed.array.moveTo(0);
            if (interpolates && coupling == null) {
                feed.array.expectSteps(shortestPeriod * perSecond);
            }
            slow |= feed.array.isSlow();
            longestStep = Math.min(longestStep, feed.stage.longestStep());
            Steering steering = feed.steering;
            if (steering != null) {
                steering.skipTo(now);
                longestStep = coupling != null ? Math.min(longestStep, steering.longestStep()) : longestStep;
            }
        }
        if (lightMoves || loadsMove) {
            boolean paced = coupling == null && Double.isFinite(shortestPeriod);
            longestStep = Math.min(longestStep, (timeline.to() - now) / (paced ? FEWEST_RAMP_STEPS : RAMP_STEPS));
        }

        if (slow) {
            pacer.expectSlowSteps();
        }
    }

    private void runUntil(double end) {
        double sliver = 1e-6 * Math.min(shortestPeriod, Math.min(longestStep, end - now)) + 8 * Math.ulp(end);
        DynamicCoupling coupling = dynamic;
        if (coupling != null || shortestPeriod <= bus.shortestStep) {
            bus.takeShortSteps();
        }
        Ticker quick = ticker;
        if (quick != null && !loadsMove && shortestPeriod <= Math.min(longestStep, bus.shortestStep)) {
            quick.enter(timeline.from(), timeline.to(), lightMoves, end, sliver);
            while (now < end) {
                reach(quick.advance(now), slow);
            }
        }
        while (now < end) {
            double until = together.nextTick(
                    now + (coupling == null ? longestStep : Math.min(longestStep, coupling.nextStep())));
            until = until < end - sliver ? until : end;
            double share = shareOfMiddle(until);
            for (FeedRun feed : feeds) {
                if (lightMoves) {
                    feed.array.moveTo(share);
                }
                feed.startOn(bus);
            }
            if (loadsMove) {
                bus.moveTo(share);
            }
            until = coupling == null ? stepSettled(until, sliver, share) : stepDynamic(coupling, until, sliver, share);
            for (FeedRun feed : feeds) {
                feed.control(until - now, until + sliver, share);
            }
            reach(until, slow);
        }
    }

    private double shareOfMiddle(double until) {
        return (0.5 * (now + until) - timeline.from()) * perSecond;
    }

    /** Takes a step, and returns its end, which the battery may bring forward. */
    private double stepSettled(double planned, double sliver, double share) {
        double given = settled.supply(planned - now);
        double until = planned;
        if (planned - sliver - now > bus.shortestStep) {
            double limit = now + bus.longestStep(given);
            until = limit < planned - sliver ? limit : planned;
        }
        if (bus.suitTo(until - now, given)) {
            given = settled.supply(until - now);
        }
        for (FeedRun feed : feeds) {
            feed.account(until - now);
        }
        bus.pass(given, 0, until - now);
        record(now, until, share, !lightMoves);
        return until;
    }

    /** Takes a step in as many pieces as the trace wants, and returns its end. Neither the bus nor a tracker learns of the pieces. */
    private double stepDynamic(DynamicCoupling coupling, double planned, double sliver, double share) {
        Recorder kept = recorder;
        double length = coupling.begin(planned - now);
        double until = length < planned - now ? now + length : planned;
        double from = now;
        while (from < until) {
            double edge = kept == null ? until : kept.nextEdge(from);
            double to = edge < until - sliver ? edge : until;
            coupling.take(to - from);
            record(from, to, share, false);
            from = to;
        }
        coupling.end();
        return until;
    }

    /** Takes the dark, in which no converter works, until it ends or a controller wakes one. */
    private void sleepUntil(double end) {
        DynamicCoupling coupling = dynamic;
        if (coupling != null) {
            coupling.rested();
        }
        boolean controlled = together.boards.length > 0;
        double sliver = controlled ? 1e-6 * Math.min(shortestPeriod, end - now) + 8 * Math.ulp(end) : 0;
        while (now < end && !together.mayDrawBack()) {
            double until = together.nextNightTick(loadsMove ? Math.min(end, now + 1 / (perSecond * RAMP_STEPS)) : end);
            until = until < end - sliver ? until : end;
            double share = shareOfMiddle(until);
            if (loadsMove) {
                bus.moveTo(share);
            }
            bus.settleOn(0);
            if (until - sliver - now > bus.shortestStep) {
                until = Math.min(until, now + bus.longestStep(0));
            }
            if (bus.suitTo(until - now, 0)) {
                bus.settleOn(0);
            }
            for (FeedRun feed : feeds) {
                feed.rest(bus.voltage, until - now);
            }
            bus.pass(0, 0, until - now);
            record(now, until, share, controlled);
            together.controlAtNight(until - now, until + sliver);
            reach(until, false);
        }
    }

    private void reach(double moment, boolean mayBeSlow) {
        now = moment;
        if (pacer.isDue()) {
            pacer.look(now / span, mayBeSlow);
        }
    }

    private void record(double from, double until, double share, boolean steadyLight) {
        Recorder kept = recorder;
        if (kept != null) {
            kept.add(from, until, share, steadyLight);
        }
    }

    private void book(double from) {
        Recorder kept = recorder;
        if (kept != null) {
            kept.flush();
        }
        double middle = (from + now) / 2;
        double[] accounts = ledger.accountsAt(timeline.clockAt(middle));
        Weather weather = timeline.weather();
        boolean reflects = weather.has(Weather.Column.REFLECTED)
                && circuit.events().irradiance().begunBy(middle) < 0;
        Ledger.addLight(
                accounts,
                timeline.irradiance().at((middle - timeline.from()) * perSecond),
                reflects ? weather.get(Weather.Column.REFLECTED, timeline.step()) : 0,
                now - from);
        double curtailed = accounts[Account.CURTAILED.ordinal()];
        for (FeedRun feed : feeds) {
            feed.book(accounts);
        }
        bus.curtailed(accounts[Account.CURTAILED.ordinal()] - curtailed);
        bus.book(accounts);
        Audit.requireNumbers(accounts, now);
    }

    /**
     * Returns what the run has done so far.
     *
     * @throws SimulationException if its energy does not balance
     */
    public CircuitResult result() {
        Optional<Ending.ConverterState> converter = Optional.of(feeds[0].stage)
                .filter(stage -> fidelity != Fidelity.IDEAL)
                .map(Stage::finalState)
                .map(last -> new Ending.ConverterState(last.vIn(), last.vOut(), last.iL(), last.iLPeakToPeak()));
        return CircuitResult.audited(
                circuit,
                fidelity,
                ledger.days(),
                new Ending(
                        converter,
                        bus.ending(),
                        bus.loads.outages.service(),
                        together.warnings(),
                        log.lines(),
                        together.reports()),
                Optional.ofNullable(recorder).map(Recorder::trace));
    }

    @Override
    public void close() {
        together.close();
    }
}
