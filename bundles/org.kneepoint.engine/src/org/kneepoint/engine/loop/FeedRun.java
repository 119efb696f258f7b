package org.kneepoint.engine.loop;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.ConverterEquations;
import org.kneepoint.circuit.board.BoardReport;
import org.kneepoint.circuit.board.BoardStage;
import org.kneepoint.circuit.stage.Channel;
import org.kneepoint.circuit.stage.Control;
import org.kneepoint.circuit.stage.Rectifiers;
import org.kneepoint.circuit.stage.Stage;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.TrackerPlan;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.strings.live.Lighting;
import org.kneepoint.strings.live.LiveArray;

/** One array, its converter and its tracker or controller, with the account of where the available energy went. */
final class FeedRun implements AutoCloseable {
    /** An output that is above its limit by more than this share of the rated current has not been held. */
    private static final double OVER_LIMIT = 1e-3;

    final String name;
    final LiveArray array;
    final SteadyState.Limits limits;
    final @Nullable Steering steering;

    /** The same, if it is a whole controller. */
    final @Nullable Board board;

    Stage stage;
    Command command = new Command();

    /** Whether its controller leaves power on purpose. */
    boolean holdingBack;

    /** The watts that the array had in the last step. */
    double peak;

    private final Rectifiers rectifiers;

    private final Lighting lighting;
    private final boolean follows;
    private final double limitSlack;
    private final double startMargin;
    private final double cable;

    /** Whether the array has yet to reach the voltage at which the converter starts. */
    private boolean waiting;

    private boolean resting;
    private boolean chargerLimits;
    private double limit;

    private double storedAtOutput;
    private double bookedStored;

    // Joules and seconds since the accounts were last booked.
    private double available;
    private double harvested;
    private double delivered;
    private double heat;
    private double outOfReach;
    private double wrongPeak;
    private double ripple;
    private double probing;
    private double withheld;
    private double diverted;
    private double overLimit;
    private double cableHeat;

    /** What every feed of one run has in common. The pulse is called during long steps, so that the run can be stopped. */
    record Common(CircuitPlant circuit, Fidelity fidelity, boolean traced, Runnable pulse) {}

    FeedRun(Common run, CircuitPlant.Feed feed, Lighting lighting, LiveArray array, Optional<Board> controller) {
        this.lighting = lighting;
        this.array = array;
        name = feed.name();
        limits = feed.converter().limits();
        startMargin = feed.converter().converter().startMargin();
        waiting = startMargin > 0;
        cable = feed.input().cable();
        limitSlack = OVER_LIMIT * feed.rated().iSc();
        boolean steered = run.fidelity() != Fidelity.IDEAL && feed.converter().isSteered();
        Optional<TrackerPlan> tracker = feed.tracker().filter(plan -> steered);
        if (tracker.isEmpty()) {
            command.holdDuty(limits.fixedDuty().orElse(0));
        }
        follows = steered && (tracker.isPresent() || limits.fixedDuty().isPresent());
        OptionalInt bits = tracker.map(plan -> plan.choice().pwmBits()).orElse(OptionalInt.empty());
        Control control = new Control(!follows, bits.isPresent() ? Math.scalb(1d, bits.getAsInt()) : 0, feed.rated());
        stage = feed.converter().start(array, run.fidelity(), control, run.traced(), run.pulse());
        if (controller.isPresent()) {
            rectifiers = feed.converter().rectifiers(stage, array, control);
            stage = rectifiers.drive(false);
            board = controller.get();
            steering = board;
        } else {
            rectifiers = driven -> stage;
            board = null;
            steering = tracker.isPresent()
                    ? new TrackerLoop(tracker.get(), typicalBusVoltage(run.circuit(), feed.rated()))
                    : null;
        }
    }

    void driveRectifiers(boolean driven) {
        stage = rectifiers.drive(driven);
    }

    /** Returns the amperes of all converters at which this one holds back, for its controller or for the bus's charger. */
    double allowedOn(Bus bus) {
        Board own = board;
        return own == null ? bus.allowed : bus.allowedWithin(own.ceiling, own.mostCurrent);
    }

    /** Returns what a sensor would read at the end of the last step, on one of the first four {@link Channel}s. */
    double sensed(int channel) {
        return resting ? (channel == Channel.V_OUT ? stage.vOut : 0) : stage.sensed(channel);
    }

    double irradianceAt(double share) {
        return lighting.irradiance().at(share);
    }

    private static double typicalBusVoltage(CircuitPlant circuit, KeyPoints rated) {
        double resistance = circuit.bus().resistance();
        if (circuit.hasBattery()) {
            return circuit.batteryVoltage();
        }
        return Double.isFinite(resistance) ? Math.sqrt(rated.pMp() * resistance) : rated.vOc();
    }

    boolean isDynamic() {
        return stage.switchingPeriod() > 0;
    }

    boolean isRegulated() {
        return limits.regulation() != SteadyState.Regulation.NONE;
    }

    /** Returns whether the last step was held back by what the bus allowed, and not by the converter's own current limit. */
    boolean isHeldByBus() {
        return stage.limited && limit < limits.maxCurrent();
    }

    /** Returns whether the next steps are like the last, which a limit held back: its tracker is not asked, and it has no heat sink. */
    boolean isHeldStill() {
        return board == null && !waiting && stage.sampleLife() == Double.POSITIVE_INFINITY;
    }

    /** Returns whether the last step gave more than it was allowed, as a boost converter does whose diode conducts. */
    boolean isOverLimit() {
        return stage.iOut > limit + limitSlack;
    }

    /** Takes a step on the line that this converter sees, of which the charger lets it give some amperes. */
    void advance(double busVoltage, double busResistance, double allowed, double seconds) {
        takeLimit(busVoltage, busResistance, allowed);
        stage.advance(command, busVoltage, busResistance, limit, seconds);
    }

    /** Does as {@link Stage#sample}. */
    boolean sample(Command tried, Bus bus) {
        takeLimit(bus.voltage, bus.resistance, allowedOn(bus));
        return !waiting && stage.sample(tried, bus.voltage, bus.resistance, limit);
    }

    private void takeLimit(double busVoltage, double busResistance, double allowed) {
        double own = ConverterEquations.allowedCurrent(limits, busVoltage, busResistance);
        resting = false;
        chargerLimits = allowed <= own;
        limit = waiting ? 0 : chargerLimits ? allowed : own;
    }

    /** Returns whether some amperes are within the last step's limit. */
    boolean allows(double amperes) {
        return amperes <= limit;
    }

    /** Takes a step at one voltage, for a caller that sees to the converter's own voltage limit. */
    void advanceAt(double busVoltage, double allowed, double seconds) {
        resting = false;
        chargerLimits = false;
        limit = waiting ? 0 : Math.min(allowed, limits.maxCurrent());
        stage.advance(command, busVoltage, 0, limit, seconds);
    }

    /** Starts a converter that was waiting, if its array is now far enough above the battery. */
    void startOn(Bus bus) {
        if (waiting) {
            waiting = openVoltage() < bus.openVoltage() + startMargin;
        }
    }

    private double openVoltage() {
        double volts = array.voltage();
        double amperes = array.current();
        array.open();
        double open = array.voltage();
        array.standAt(volts, amperes);
        return open;
    }

    void rest(double busVoltage, double seconds) {
        resting = true;
        waiting = startMargin > 0;
        stage.rest(busVoltage);
        stage.pass(seconds);
    }

    /** Takes from the last step's output what its capacitor got while the caller raised that by some volts a second. */
    void chargeOutput(double rise, double meanVoltage, double seconds) {
        double amperes = stage.outputCapacitance() * rise;
        stage.iOut -= amperes;
        stage.delivered -= amperes * meanVoltage;
        storedAtOutput += amperes * meanVoltage * seconds;
    }

    /** Books the step that was just taken. */
    void account(double seconds) {
        boolean held = holdingBack || stage.limited && chargerLimits;
        double reachable = held ? stage.reachablePowerIfHeld() : stage.reachablePower();
        account(seconds, array.peakPower(), reachable, Double.NaN, command.isProbing());
    }

    /** Does the same for steps that did not probe, given the watts at the peak, the most in reach, and the most on their hill. */
    void account(double seconds, double atPeak, double reachable, double onHill) {
        account(seconds, atPeak, reachable, onHill, false);
    }

    private void account(double seconds, double atPeak, double reachable, double onHill, boolean probes) {
        stage.pass(seconds);
        peak = atPeak;
        double taken = stage.harvested;
        // A capacitor or a rounding can hold the array beyond the steady reach for a moment.
        double best = reachable > taken ? reachable : taken < peak ? taken : peak;
        available += peak * seconds;
        harvested += taken * seconds;
        delivered += stage.delivered * seconds;
        heat += stage.heat * seconds;
        cableHeat += cable * stage.iIn * stage.iIn * seconds;
        if (startMargin > 0) {
            best = waiting ? Math.min(taken, peak) : best;
            waiting |= best <= 0;
        }
        if (best != peak) {
            outOfReach += (peak - best) * seconds;
        }
        if (stage.limited || holdingBack || follows && (probes || array.hills() > 1)) {
            explain(best, onHill, probes, taken, seconds);
        } else {
            ripple += (best - taken) * seconds;
        }
    }

    /** Books why a step took less than the best in reach, where that was not plain ripple. */
    private void explain(double best, double onHill, boolean probes, double taken, double seconds) {
        if (stage.limited || holdingBack) {
            withheld += (best - taken) * seconds;
            diverted += stage.diverted * seconds;
            overLimit += isOverLimit() ? seconds : 0;
        } else if (probes) {
            probing += (best - taken) * seconds;
        } else {
            double top = Double.isNaN(onHill) ? stage.reachablePowerOnHill() : onHill;
            double hill = top > best ? best : top > taken ? top : taken < best ? taken : best;
            wrongPeak += (best - hill) * seconds;
            ripple += (hill - taken) * seconds;
        }
    }

    /** Lets the tracker see the step, and act if it is due by some moment. */
    void control(double seconds, double due, double share) {
        Steering own = steering;
        if (own != null) {
            if (own.hasFilters()) {
                own.filter(this, seconds);
            }
            if (own.nextTick <= due) {
                own.tick(this, share);
                stage.commanded();
            }
        }
        stage.endStep();
    }

    /** Returns what its parts have been through, if it has real ones. */
    Optional<BoardReport> report() {
        return stage instanceof BoardStage parts ? Optional.of(parts.report()) : Optional.empty();
    }

    /** Writes the last step's signals, each at its ordinal after an offset. A stage's channels come first. */
    void describe(double share, double[] means, double[] lows, double[] highs, int offset) {
        stage.describe(means, lows, highs, offset);
        int first = offset + Channel.COUNT;
        means[offset + Signal.P_AVAILABLE.ordinal()] = availablePower();
        means[offset + Signal.IRRADIANCE.ordinal()] = irradianceAt(share);
        means[offset + Signal.TEMPERATURE.ordinal()] = temperatureAt(share);
        System.arraycopy(means, first, lows, first, Signal.I_BATTERY.ordinal() - Channel.COUNT);
        System.arraycopy(means, first, highs, first, Signal.I_BATTERY.ordinal() - Channel.COUNT);
    }

    double availablePower() {
        return resting ? 0 : peak;
    }

    double temperatureAt(double share) {
        return lighting.panels().get(0).temperature().at(share);
    }

    /** Moves what has been added up into a day's accounts. */
    void book(double[] accounts) {
        double stored = stage.storedEnergy() + storedAtOutput - bookedStored;
        bookedStored += stored;
        accounts[Account.AVAILABLE.ordinal()] += available;
        accounts[Account.HARVESTED.ordinal()] += harvested;
        accounts[Account.DELIVERED.ordinal()] += delivered;
        accounts[Account.OUT_OF_REACH.ordinal()] += outOfReach;
        accounts[Account.WRONG_PEAK.ordinal()] += wrongPeak;
        accounts[Account.RIPPLE_AND_DRIFT.ordinal()] += ripple;
        accounts[Account.PROBING.ordinal()] += probing;
        accounts[Account.CURTAILED.ordinal()] += withheld + diverted;
        accounts[Account.CONVERTER.ordinal()] += harvested - diverted - delivered - stored;
        accounts[Account.STORED.ordinal()] += stored;
        accounts[Account.DISSIPATED.ordinal()] += heat;
        accounts[Account.OVER_LIMIT_SECONDS.ordinal()] += overLimit;
        accounts[Account.PANEL_CABLES.ordinal()] += cableHeat;
        cableHeat = 0;
        available = 0;
        harvested = 0;
        delivered = 0;
        heat = 0;
        outOfReach = 0;
        wrongPeak = 0;
        ripple = 0;
        probing = 0;
        withheld = 0;
        diverted = 0;
        overLimit = 0;
    }

    @Override
    public void close() {
        Steering own = steering;
        if (own != null) {
            own.close();
        }
    }
}
