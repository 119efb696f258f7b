package org.kneepoint.engine.loop;

import static org.kneepoint.engine.loop.BatteryBranch.CHARGE_STEP;
import static org.kneepoint.engine.loop.BatteryBranch.COLLAPSE;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.kneepoint.api.internal.Charger;
import org.kneepoint.api.power.Storage;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Outage;
import org.kneepoint.engine.result.Signal;

/**
 * A bus whose battery fills and empties, behind a charger and a low-voltage disconnect. The charge is counted at
 * every step. The line is drawn again when the charge, the current's sign or the voltage has moved far enough to matter.
 */
final class StorageBus extends Bus {

    /** The relative change of voltage after which the line is drawn again. */
    private static final double VOLTAGE_STEP = 2e-4;

    /** The share of the voltage by which a line may be wrong over a step that is not taken again. */
    private static final double FITTING = 2e-3;

    /** Within this factor of the voltage at which loads go off, a step is kept from passing that moment. */
    private static final double NEAR_CUT_OFF = 1.08;

    private static final int RISING_STEPS = 4;

    private final BatteryBranch battery;
    private final ChargeSwitch chargeSwitch;
    private final Charger charger;
    private final Surroundings surroundings;
    private final DoubleFunction<Outage.Cause> causeOfLowVoltage = this::causeOfLowVoltage;
    private final double steadyTime;

    /** Whether the converters settle within a step. */
    private final boolean settled;

    /** Joules since the accounts were last booked. */
    private double batteryEnergy;

    private final LineSums line = new LineSums();

    // What the present line was drawn for, and with.
    private boolean charging;
    private double horizon;
    private double lineVoltage;
    private double ohms;
    private double ownCurrent;
    private double turningCurrent;
    private double lowestVoltage;
    private int stepsBelow;

    /** After a long step the line is drawn only when it is needed, since a new segment would draw it again. */
    private boolean stale;

    StorageBus(CircuitPlant circuit, Loads loads, Carryover carried, Fidelity fidelity, Surroundings surroundings) {
        super(circuit, loads, fidelity);
        Storage storage = circuit.storage().orElseThrow();
        this.surroundings = surroundings;
        battery = new BatteryBranch(
                storage, carried.battery(storage), circuit.fittings().batteryCable());
        charger = carried.charger(storage, fidelity);
        // Steps that add up to just that long must not depend on their rounding.
        steadyTime = (1 - 1e-6) * battery.live.steadyTime();
        settled = !fidelity.isDynamic()
                || circuit.feeds().stream()
                        .allMatch(feed -> feed.converter().netlist().isEmpty());
        chargeSwitch = new ChargeSwitch(battery, settled, circuit.isControlled(fidelity));
        lineVoltage = battery.restVoltage();
    }

    @Override
    void demandChanged() {
        catchUp();
        boolean tooCold = battery.isTooColdToTake();
        battery.temperature = surroundings.temperatureOf(battery.storage);
        battery.cutOff = surroundings.isBatteryCutOff();
        battery.blocked &= chargeSwitch.patient && charging && tooCold == battery.isTooColdToTake();
        charger.atTemperature(battery.temperature);
        horizon = 0;
        readBattery();
    }

    private void readBattery() {
        catchUp();
        stale = false;
        battery.read(horizon);
        drawLoads();
    }

    private void drawLoads() {
        catchUp();
        loads.drawAt(lineVoltage);
        double open = battery.voltage;
        // Nothing cuts the controller off, so it browns out just after the loads have gone.
        double mostOwn = battery.chargeInReach > -CHARGE_STEP ? COLLAPSE * open / battery.dischargingOhms : 0;
        ownCurrent = ownPower < mostOwn * lineVoltage ? ownPower / lineVoltage : mostOwn;
        double others = loads.current + ownCurrent;
        turningCurrent = loads.conductance * open + others;
        ohms = charging ? battery.chargingOhms : battery.dischargingOhms;
        double divider = 1 / (1 + ohms * loads.conductance);
        voltage = (open - ohms * others) * divider;
        resistance = ohms * divider;
        double ceiling = charger.ceiling();
        double byCharger = ceiling > open ? (ceiling - open) / battery.chargingOhms : 0;
        double net = chargeSwitch.lets(byCharger);
        allowed = net + loads.conductance * (open + net * battery.chargingOhms) + others;
        lowestVoltage = loads.anyDraws()
                ? Math.max(loads.tripVoltage, battery.collapseVoltage(charging))
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    double allowedWithin(double ceiling, double mostCurrent) {
        double byVoltage = ceiling > battery.voltage ? (ceiling - battery.voltage) / battery.chargingOhms : 0;
        double net = byVoltage < mostCurrent ? byVoltage : mostCurrent;
        return turningCurrent + net * (1 + loads.conductance * battery.chargingOhms);
    }

    @Override
    boolean revise(double given) {
        double terminal = voltage + resistance * given;
        boolean nowCharging = given >= turningCurrent * (charging ? 1 - 1e-6 : 1 + 1e-6);
        if (nowCharging != charging) {
            catchUp();
            charging = nowCharging;
        } else if (!movesLoads(terminal)) {
            return tripsAt(terminal) || blocks(terminal);
        }
        drawLoads();
        return true;
    }

    @Override
    boolean keeps(double given) {
        double terminal = voltage + resistance * given;
        return horizon == 0
                && given > turningCurrent == charging
                && terminal >= lowestVoltage
                && (Math.abs(terminal - lineVoltage) <= VOLTAGE_STEP * lineVoltage
                        || !loads.followsVoltage && ownPower == 0)
                && terminal - battery.voltage <= ohms * battery.trippingCurrent;
    }

    /**
     * Returns whether loads of constant power need a new line at some volts, and if so takes those. As their voltage
     * falls their current rises, which Newton's method follows to where the two agree, or to the collapse.
     */
    private boolean movesLoads(double terminal) {
        double collapse = COLLAPSE * battery.voltage;
        double gap = (terminal > collapse ? terminal : collapse) - lineVoltage;
        if (!loads.followsVoltage && ownPower == 0 || Math.abs(gap) <= VOLTAGE_STEP * lineVoltage) {
            return false;
        }
        double stiffness = charging || !settled ? 1 : Math.max(0.2, 1 + resistance * loads.slope);
        lineVoltage = Math.max(
                collapse,
                charging
                        ? lineVoltage + gap
                        : Math.min(Math.max(terminal, battery.voltage), lineVoltage + gap / stiffness));
        return true;
    }

    /** Opens the management system's switch against a converter that cannot keep to its limits. */
    private boolean blocks(double terminal) {
        if (!charging || terminal - battery.voltage <= ohms * battery.trippingCurrent || chargeSwitch.patient) {
            return false;
        }
        catchUp();
        battery.blocked = true;
        readBattery();
        return true;
    }

    @Override
    boolean suitTo(double seconds, double given) {
        double wanted =
                seconds > steadyTime || Math.abs(batteryCurrentAt(given)) * seconds > CHARGE_STEP * battery.coulombs
                        ? seconds
                        : 0;
        if (wanted == horizon) {
            return false;
        }
        catchUp();
        horizon = wanted;
        double terminal = voltage + resistance * given;
        if (Math.abs(battery.peek(wanted, batteryCurrentAt(given)) - terminal) <= VOLTAGE_STEP * terminal) {
            return false;
        }
        readBattery();
        return true;
    }

    @Override
    void takeShortSteps() {
        if (horizon > 0) {
            horizon = 0;
            readBattery();
        }
    }

    @Override
    void settleAt(double terminal) {
        // A capacitor that has just begun to rise can still have its mean below the battery's voltage, by its ripple.
        stepsBelow = charging && terminal <= battery.voltage ? stepsBelow + 1 : 0;
        boolean rising = stepsBelow > 0 && stepsBelow < RISING_STEPS && terminal > (1 - FITTING) * battery.voltage;
        if (terminal > battery.voltage != charging && !rising) {
            // Those volts came of the wrong resistance.
            catchUp();
            charging = !charging;
            lineVoltage = battery.voltage;
            drawLoads();
        } else if (!tripsAt(terminal) && movesLoads(terminal)) {
            drawLoads();
        }
    }

    @Override
    boolean trips(double given) {
        return tripsAt(voltage + resistance * given);
    }

    private boolean tripsAt(double terminal) {
        if (!(terminal < lowestVoltage)) {
            return false;
        }
        catchUp();
        boolean managed = !charging && battery.limits.enforced();
        if (managed && battery.isTooColdToGive()) {
            loads.tripAll(Outage.Cause.BMS_COLD);
        } else if (!loads.tripFirst(terminal, battery.restVoltage(), causeOfLowVoltage)) {
            loads.tripAll(
                    managed && terminal < battery.overloadVoltage() ? Outage.Cause.BMS_CURRENT : causeOfLowVoltage(0));
        }
        lineVoltage = battery.voltage;
        drawLoads();
        return true;
    }

    private Outage.Cause causeOfLowVoltage(double off) {
        return battery.causeOfLowVoltage(off, loads.current + loads.conductance * battery.voltage);
    }

    @Override
    Outage.Cause causeOfSwitchingOff(double terminal) {
        return battery.causeOfSwitchingOff(terminal, loads.current + loads.conductance * battery.voltage);
    }

    @Override
    double batteryTemperature(double air) {
        return battery.temperature;
    }

    @Override
    boolean isChargeBlocked() {
        return battery.blocked;
    }

    @Override
    boolean fits(double given) {
        double terminal = voltage + resistance * given;
        double net = batteryCurrentAt(given);
        double wrongSide = net > 0 == charging ? 0 : Math.abs(net * (battery.chargingOhms - battery.dischargingOhms));
        double wrongLoad = loads.followsVoltage || ownPower > 0 ? Math.abs(terminal - lineVoltage) : 0;
        return Math.max(wrongSide, wrongLoad) <= FITTING * battery.voltage && !(terminal < loads.tripVoltage);
    }

    @Override
    double openVoltage() {
        return battery.voltage;
    }

    @Override
    boolean isStiff() {
        return false;
    }

    @Override
    double batteryCurrentAt(double given) {
        return given - (loads.conductance * (voltage + resistance * given) + loads.current) - ownCurrent;
    }

    @Override
    double longestStep(double given) {
        double terminal = voltage + resistance * given;
        double net = batteryCurrentAt(given);
        double longest = battery.charge >= 1 && net >= 0
                ? Double.POSITIVE_INFINITY
                : battery.longestCharge(net) * battery.coulombs / Math.abs(net);
        double timer = battery.blocked ? Double.POSITIVE_INFINITY : charger.timeLeft(terminal, net);
        double wait = loads.timeLeft(terminal);
        longest = timer < longest ? timer : longest;
        longest = wait < longest ? wait : longest;
        if (net < 0 && terminal < NEAR_CUT_OFF * lowestVoltage) {
            longest = battery.secondsWithin(lowestVoltage, Double.POSITIVE_INFINITY, net, longest);
        }
        if (terminal < loads.restartVoltage && loads.restartVoltage < Double.POSITIVE_INFINITY) {
            longest = battery.secondsWithin(Double.NEGATIVE_INFINITY, loads.restartVoltage, net, longest);
        }
        return longest > shortestStep ? longest : shortestStep;
    }

    @Override
    double quietTime(double given) {
        double terminal = voltage + resistance * given;
        double net = batteryCurrentAt(given);
        // The current wavers, and no step may pass the moment at which the line is due.
        double byCharge = 0.9 * (CHARGE_STEP * battery.coulombs - Math.abs(line.coulombs)) / Math.abs(net);
        return Math.min(
                Math.min(steadyTime - line.seconds, byCharge),
                Math.min(charger.timeLeft(terminal, net), loads.timeLeft(terminal)));
    }

    @Override
    void pass(double given, double rippleHeat, double seconds) {
        double terminal = voltage + resistance * given;
        batteryCurrent = given - (loads.conductance * terminal + loads.current) - ownCurrent;
        line.add(batteryCurrent, rippleHeat, seconds);
        batteryEnergy += (terminal * batteryCurrent + rippleHeat) * seconds;
        boolean newStage = !battery.blocked && charger.pass(terminal, batteryCurrent, seconds);
        if (newStage && charger.isFull()) {
            loads.outages.filled();
        }
        boolean switched = loads.pass(terminal, battery.voltage, seconds) || newStage;
        horizon = switched ? 0 : horizon;
        if (switched || line.seconds > steadyTime || Math.abs(line.coulombs) > CHARGE_STEP * battery.coulombs) {
            catchUp();
            switched |= chargeSwitch.moves(charging, given);
            stale = horizon > 0;
            if (!stale && (switched || hasMoved(terminal))) {
                readBattery();
            }
        }
    }

    /** A line that stays the same to the last bit saves a converter that is held back from solving for it again. */
    private boolean hasMoved(double terminal) {
        return Math.abs(battery.live.charge() - battery.charge) > CHARGE_STEP
                || Math.abs(battery.peek(0, batteryCurrent) - terminal) > VOLTAGE_STEP / 2 * terminal;
    }

    @Override
    void refresh() {
        if (stale) {
            readBattery();
        }
    }

    @Override
    void curtailed(double joules) {
        if (charger.isTooCold() || battery.isTooColdToTake()) {
            loads.outages.refuse(joules);
        }
    }

    @Override
    void catchUp() {
        if (line.seconds > 0) {
            chargeSwitch.pass(charging, line.coulombs / line.seconds, line.seconds);
            line.handTo(this, battery, ohms, ownCurrent);
        }
    }

    @Override
    void describe(double[] values) {
        values[Signal.I_BATTERY.ordinal()] = batteryCurrent;
        values[Signal.CHARGE.ordinal()] =
                Math.max(0, Math.min(1, battery.live.charge() + line.coulombs / battery.coulombs));
        values[Signal.CUT_OFF.ordinal()] = loads.cutOff();
    }

    @Override
    void bookBattery(double[] accounts) {
        battery.book(accounts, batteryEnergy);
        batteryEnergy = 0;
    }

    @Override
    void endYear() {
        battery.endYear();
    }

    @Override
    Optional<Ending.BatteryState> ending() {
        return Optional.of(battery.ending(charger.isFull()));
    }
}
