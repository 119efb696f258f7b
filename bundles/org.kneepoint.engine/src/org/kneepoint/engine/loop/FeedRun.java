package org.kneepoint.engine.loop;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.TrackerPlan;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.stage.AveragedStage;
import org.kneepoint.engine.stage.DynamicStage;
import org.kneepoint.engine.stage.OperatingRange;
import org.kneepoint.engine.stage.Stage;
import org.kneepoint.engine.stage.SteadyStage;
import org.kneepoint.engine.stage.SwitchedStage;
import org.kneepoint.strings.live.Lighting;
import org.kneepoint.strings.live.LiveArray;

/** One array, its converter and its tracker, with the account of where the available energy went. */
final class FeedRun implements AutoCloseable {
    final LiveArray array;
    final Stage stage;
    final @Nullable Controller controller;

    private final Lighting lighting;
    private final OperatingRange reach;

    /** The reach on a battery that the charger holds at its ceiling, where the line of more current means nothing. */
    private final OperatingRange heldReach;

    private final Command command = new Command();
    private final double maxCurrent;
    private final double maxVoltage;
    private final boolean follows;
    private boolean resting;
    private boolean chargerLimits;

    // Joules since the accounts were last booked.
    private double available;
    private double harvested;
    private double delivered;
    private double outOfReach;
    private double wrongPeak;
    private double ripple;
    private double probing;
    private double withheld;
    private double diverted;

    FeedRun(CircuitPlant circuit, int index, Lighting lighting, Fidelity fidelity, boolean traced, Runnable pulse) {
        CircuitPlant.Feed feed = circuit.feeds().get(index);
        SteadyState converter = feed.converter().steadyState().orElseThrow();
        SteadyState.Limits limits = converter.limits();
        this.lighting = lighting;
        array = LiveArray.of(lighting, circuit.events().leavesEven(feed.array()));
        reach = new OperatingRange(array, converter);
        heldReach = new OperatingRange(array, converter);
        maxCurrent = limits.maxCurrent();
        maxVoltage = limits.maxVoltage();
        boolean steered = fidelity != Fidelity.IDEAL && limits.regulation() == SteadyState.Regulation.BACKS_OFF;
        Optional<TrackerPlan> tracker = feed.tracker().filter(plan -> steered);
        if (tracker.isEmpty()) {
            command.holdDuty(limits.fixedDuty().orElse(0));
        }
        follows = steered && (tracker.isPresent() || limits.fixedDuty().isPresent());
        double dutyCodes = tracker.map(plan -> plan.choice().pwmBits()).filter(OptionalInt::isPresent).map(bits -> Math.scalb(1d, bits.getAsInt())).orElse(0d);
        Optional<DynamicStage.Hardware> parts = feed.converter()
                .powerStage()
                .filter(each -> fidelity.isDynamic())
                .map(each -> new DynamicStage.Hardware(each, reach, feed.rated(), !follows, dutyCodes, pulse));
        if (parts.isEmpty()) {
            stage = new SteadyStage(reach, !follows, dutyCodes, feed.rated());
        } else {
            stage = fidelity == Fidelity.AVERAGED
                    ? new AveragedStage(parts.get())
                    : new SwitchedStage(parts.get(), traced);
        }
        double resistance = circuit.bus().resistance();
        double busVoltage = circuit.hasBattery()
                ? circuit.batteryVoltage()
                : Double.isFinite(resistance)
                        ? Math.sqrt(feed.rated().pMp() * resistance)
                        : feed.rated().vOc();
        controller = tracker.isPresent() ? new Controller(tracker.get(), busVoltage) : null;
    }

    boolean isDynamic() {
        return stage instanceof DynamicStage;
    }

    /** Takes a slice on the line that this converter sees, of which it may give some amperes. */
    void advance(double busVoltage, double busResistance, double allowed, double seconds) {
        double most = allowed < maxCurrent ? allowed : maxCurrent;
        if (maxVoltage < Double.POSITIVE_INFINITY) {
            most = busVoltage >= maxVoltage ? 0 : Math.min(most, (maxVoltage - busVoltage) / busResistance);
        }
        resting = false;
        chargerLimits = most == allowed;
        reach.onBus(busVoltage, busResistance);
        stage.advance(command, most, seconds);
    }

    void rest(double busVoltage) {
        resting = true;
        stage.rest(busVoltage);
    }

    /** Books the slice that was just taken. */
    void account(double seconds) {
        double taken = stage.harvested;
        double peak = array.peakPower();
        double best = stage.limited && chargerLimits ? heldBestPower() : reach.bestPower();
        // A capacitor or a rounding can hold the array beyond the steady reach for a moment.
        best = best > taken ? best : taken < peak ? taken : peak;
        available += peak * seconds;
        harvested += taken * seconds;
        delivered += stage.delivered * seconds;
        outOfReach += (peak - best) * seconds;
        if (stage.limited) {
            withheld += (best - taken) * seconds;
            diverted += stage.diverted * seconds;
        } else if (follows && command.isProbing()) {
            probing += (best - taken) * seconds;
        } else if (follows && array.hasHills()) {
            double hill = Math.min(best, Math.max(taken, reach.hillPower(stage.vIn, stage.iIn)));
            wrongPeak += (best - hill) * seconds;
            ripple += (hill - taken) * seconds;
        } else {
            ripple += (best - taken) * seconds;
        }
    }

    private double heldBestPower() {
        heldReach.onBus(stage.vOut, 0);
        return heldReach.bestPower();
    }

    /** Lets the tracker see the slice, and act if it is due by some moment. */
    void control(double seconds, double due, double share) {
        Controller steering = controller;
        if (steering != null) {
            steering.sense(stage, seconds);
            if (steering.nextTick <= due) {
                steering.tick(stage, lighting.irradiance(), share, command);
            }
        }
    }

    /** Writes the last slice's signals, each at its ordinal after an offset. */
    void describe(double share, double[] means, double[] lows, double[] highs, int offset) {
        stage.describe(means, lows, highs, offset);
        int first = offset + Signal.P_AVAILABLE.ordinal();
        means[first] = resting ? 0 : array.peakPower();
        means[offset + Signal.IRRADIANCE.ordinal()] = lighting.irradiance().at(share);
        means[offset + Signal.TEMPERATURE.ordinal()] =
                lighting.panels().get(0).temperature().at(share);
        System.arraycopy(means, first, lows, first, 3);
        System.arraycopy(means, first, highs, first, 3);
    }

    /** Moves what has been added up into a day's accounts. */
    void book(double[] accounts) {
        accounts[Account.AVAILABLE.ordinal()] += available;
        accounts[Account.HARVESTED.ordinal()] += harvested;
        accounts[Account.DELIVERED.ordinal()] += delivered;
        accounts[Account.OUT_OF_REACH.ordinal()] += outOfReach;
        accounts[Account.WRONG_PEAK.ordinal()] += wrongPeak;
        accounts[Account.RIPPLE_AND_DRIFT.ordinal()] += ripple;
        accounts[Account.PROBING.ordinal()] += probing;
        accounts[Account.CURTAILED.ordinal()] += withheld + diverted;
        accounts[Account.CONVERTER.ordinal()] += harvested - diverted - delivered;
        accounts[Account.DISSIPATED.ordinal()] += isDynamic() ? 0 : harvested - diverted - delivered;
        stage.book(accounts);
        available = 0;
        harvested = 0;
        delivered = 0;
        outOfReach = 0;
        wrongPeak = 0;
        ripple = 0;
        probing = 0;
        withheld = 0;
        diverted = 0;
    }

    @Override
    public void close() {
        Controller steering = controller;
        if (steering != null) {
            steering.close();
        }
    }
}
