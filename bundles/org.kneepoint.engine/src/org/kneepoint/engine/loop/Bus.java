package org.kneepoint.engine.loop;

import java.util.Optional;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Outage;
import org.kneepoint.engine.result.Signal;

/**
 * The battery and the loads, as the converters see them: a line {@code V = voltage + resistance I}, and the most
 * amperes that it may be given. This kind has no battery, or one that holds its voltage whatever happens.
 */
class Bus {
    /** The most times that the line is drawn again for one step. */
    static final int MOST_PASSES = 30;

    /** A step is never made shorter than these seconds for the battery's sake. */
    final double shortestStep;

    final Loads loads;
    final double ownPower;

    double voltage;
    double resistance;
    double allowed = Double.POSITIVE_INFINITY;

    /** The last step's net amperes into the battery. */
    double batteryCurrent;

    // Joules and coulombs since the accounts were last booked. The first has the next two in it.
    double outletEnergy;
    double inverterLoss;
    double loadCableLoss;
    double ownEnergy;
    double batteryCharge;

    private final double heldVoltage;
    private double heldCurrent;

    Bus(CircuitPlant circuit, Loads loads, Fidelity fidelity) {
        this.loads = loads;
        shortestStep = fidelity.isDynamic() ? 1e-4 : 0.1;
        ownPower = circuit.ownConsumption();
        heldVoltage = circuit.batteryVoltage();
    }

    /** Takes the loads at a share of the present segment. */
    final void moveTo(double share) {
        loads.moveTo(share);
        demandChanged();
    }

    void demandChanged() {
        do {
            loads.drawAt(heldVoltage);
        } while (heldVoltage < loads.tripVoltage
                && loads.tripFirst(heldVoltage, heldVoltage, off -> Outage.Cause.HEAVY_LOAD));
        voltage = heldVoltage;
        resistance = heldVoltage > 0 ? 0 : 1 / loads.conductance;
        heldCurrent = heldVoltage > 0 ? loads.conductance * voltage + loads.current + ownPower / voltage : 0;
    }

    /**
     * Returns whether the line has proved wrong. It is then a new one.
     *
     * @param given the converters' amperes
     */
    boolean revise(double given) {
        return false;
    }

    /**
     * Returns whether the line is sure to stand, and changes nothing.
     *
     * @param given the converters' amperes, within what the bus allows
     */
    boolean keeps(double given) {
        return true;
    }

    /**
     * Cuts loads off if the bus cannot hold them, and returns whether it did. The line is then a new one.
     *
     * @param given the converters' amperes
     */
    boolean trips(double given) {
        return false;
    }

    /**
     * Returns whether the line is not the mean one over a step of some seconds. It is then made so.
     *
     * @param seconds the step's length
     * @param given the converters' amperes
     */
    boolean suitTo(double seconds, double given) {
        return false;
    }

    /** Draws the line again, if the last step has left that undone. */
    void refresh() {}

    /** Makes the line that of the present instant. */
    void takeShortSteps() {}

    /** Draws the line for a current that does not depend on it. */
    final void settleOn(double given) {
        refresh();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            if (!revise(given)) {
                return;
            }
        }
        trips(given);
    }

    /**
     * Draws the line for a capacitor across the bus, whose voltage holds whatever the line is.
     *
     * @param terminal its volts
     */
    void settleAt(double terminal) {}

    /**
     * Returns whether the line is near enough to the truth, without drawing it again.
     *
     * @param given the converters' amperes
     */
    boolean fits(double given) {
        return true;
    }

    /** Returns the battery's volts with no current, or 0 if there is none. */
    double openVoltage() {
        return heldVoltage;
    }

    /** Returns the converters' amperes at which the battery reaches some volts or some net amperes, or else has none. */
    double allowedWithin(double ceiling, double mostCurrent) {
        return heldCurrent + (ceiling > heldVoltage ? mostCurrent : 0);
    }

    /** Lets a controller close or open the switch of the loads, while the bus is at some volts. */
    final void switchLoads(boolean on, double terminal) {
        catchUp();
        loads.command(on, causeOfSwitchingOff(terminal));
        demandChanged();
    }

    Outage.Cause causeOfSwitchingOff(@SuppressWarnings("unused") double terminal) {
        return Outage.Cause.CONTROLLER;
    }

    /** Returns the battery's °C, given the air's. */
    double batteryTemperature(double air) {
        return air;
    }

    /** Returns whether a management system keeps charge out. */
    boolean isChargeBlocked() {
        return false;
    }

    /** Returns whether the line holds whatever the converters do. */
    boolean isStiff() {
        return true;
    }

    /** Returns the net amperes into the battery while the converters give some. */
    double batteryCurrentAt(double given) {
        return given - heldCurrent;
    }

    /**
     * Returns the seconds for which the bus may be taken to hold still.
     *
     * @param given the converters' amperes
     */
    double longestStep(double given) {
        return Math.max(shortestStep, loads.timeLeft(heldVoltage));
    }

    /**
     * Returns the seconds for which short steps would change nothing but its sums.
     *
     * @param given the converters' amperes
     */
    double quietTime(double given) {
        return loads.timeLeft(heldVoltage);
    }

    /**
     * Takes a step in which the converters gave some amperes.
     *
     * @param rippleHeat the watts that the line's resistance took beyond what a smooth current would cost
     */
    void pass(double given, double rippleHeat, double seconds) {
        if (heldVoltage > 0) {
            batteryCurrent = given - heldCurrent;
            batteryCharge += batteryCurrent * seconds;
            outletEnergy += (heldCurrent * heldVoltage - ownPower) * seconds;
            inverterLoss += (loads.inverterCurrent * heldVoltage - loads.inverterOutput) * seconds;
            loadCableLoss += (loads.cableHeat + loads.cableConductance * heldVoltage * heldVoltage) * seconds;
            ownEnergy += ownPower * seconds;
            if (loads.pass(heldVoltage, heldVoltage, seconds)) {
                demandChanged();
            }
        } else if (loads.conductance > 0) {
            double energy = (given * given * resistance + rippleHeat) * seconds;
            outletEnergy += energy;
            loadCableLoss += energy * loads.cableConductance * resistance;
        }
    }

    /**
     * Takes what the arrays had and were not let give, since the accounts were last booked.
     *
     * @param joules that energy
     */
    void curtailed(double joules) {}

    /** Writes the bus's signals at their ordinals. */
    void describe(double[] values) {
        values[Signal.I_BATTERY.ordinal()] = heldVoltage > 0 ? batteryCurrent : Double.NaN;
        values[Signal.CHARGE.ordinal()] = Double.NaN;
        values[Signal.CUT_OFF.ordinal()] = loads.cutOff();
    }

    /** Brings the sums of energy up to date. */
    void catchUp() {}

    /** Moves what has been added up into a day's accounts. */
    final void book(double[] accounts) {
        catchUp();
        accounts[Account.LOAD.ordinal()] += outletEnergy - inverterLoss - loadCableLoss;
        accounts[Account.INVERTER.ordinal()] += inverterLoss;
        accounts[Account.CABLES.ordinal()] += loadCableLoss;
        accounts[Account.CONTROLLER.ordinal()] += ownEnergy;
        bookBattery(accounts);
        accounts[Account.BATTERY_CHARGE.ordinal()] += batteryCharge;
        loads.outages.book(accounts);
        outletEnergy = 0;
        inverterLoss = 0;
        loadCableLoss = 0;
        ownEnergy = 0;
        batteryCharge = 0;
    }

    void bookBattery(double[] accounts) {
        accounts[Account.BATTERY.ordinal()] += heldVoltage * batteryCharge;
        accounts[Account.BATTERY_STORED.ordinal()] += heldVoltage * batteryCharge;
    }

    /** Takes that a year of a run with ageing has ended. */
    void endYear() {}

    Optional<Ending.BatteryState> ending() {
        return Optional.empty();
    }
}
