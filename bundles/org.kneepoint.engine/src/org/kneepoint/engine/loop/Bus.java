package org.kneepoint.engine.loop;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.run.Fidelity;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.LoadPlan;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.strings.live.Line;

/**
 * The battery and the loads, as the converters see them: a line {@code V = voltage + resistance I}, and the most
 * amperes that it may be given. This kind has no battery, or one that holds its voltage whatever happens.
 */
class Bus {

    /** The most times that the line is drawn again for one step. */
    static final int MOST_PASSES = 20;

    /** A step is never made shorter than these seconds for the battery's sake. */
    final double shortestStep;

    double voltage;
    double resistance;
    double allowed = Double.POSITIVE_INFINITY;

    /** What all loads want: siemens, amperes and watts. */
    double conductance;

    double current;
    double power;

    final double ownPower;

    /** The last step's net amperes into the battery. */
    double batteryCurrent;

    // Joules and coulombs since the accounts were last booked.
    double loadEnergy;
    double ownEnergy;

    double batteryCharge;

    private final List<LoadPlan> loads;
    private final List<Line> levels;
    private final double heldVoltage;
    private double heldCurrent;

    /** Takes the multiple of its rating that each load wants over the present segment. */
    Bus(CircuitPlant circuit, List<Line> levels, Fidelity fidelity) {
        this.levels = levels;
        shortestStep = fidelity.isDynamic() ? 1e-4 : 0.1;
        loads = circuit.loads();
        ownPower = circuit.ownConsumption();
        heldVoltage = circuit.batteryVoltage();
    }

    /** Returns whether the loads hold still over the present segment. */
    final boolean isSteady() {
        for (int i = 0; i < loads.size(); i++) {
            if (!levels.get(i).isLevel()) {
                return false;
            }
        }
        return true;
    }

    /** Takes the loads at a share of the present segment. */
    final void moveTo(double share) {
        conductance = 0;
        current = 0;
        power = 0;
        for (int i = 0; i < loads.size(); i++) {
            double level = levels.get(i).at(share);
            conductance += level * loads.get(i).conductance();
            current += level * loads.get(i).current();
            power += level * loads.get(i).power();
        }
        demandChanged();
    }

    void demandChanged() {
        voltage = heldVoltage;
        resistance = heldVoltage > 0 ? 0 : 1 / conductance;
        heldCurrent = heldVoltage > 0 ? conductance * voltage + current + (power + ownPower) / voltage : 0;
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
     * Cuts the loads off if the bus cannot hold them, and returns whether it did. The line is then a new one.
     *
     * @param given the converters' amperes
     */
    boolean trips(double given) {
        return false;
    }

    /** Draws the line for a current that does not depend on it. */
    final void settleOn(double given) {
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
        return Double.POSITIVE_INFINITY;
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
            loadEnergy += (heldCurrent * heldVoltage - ownPower) * seconds;
            ownEnergy += ownPower * seconds;
        } else if (conductance > 0) {
            loadEnergy += (given * given * resistance + rippleHeat) * seconds;
        }
    }

    /** Writes the bus's signals at their ordinals. */
    void describe(double[] values) {
        values[Signal.I_BATTERY.ordinal()] = heldVoltage > 0 ? batteryCurrent : Double.NaN;
        values[Signal.CHARGE.ordinal()] = Double.NaN;
        values[Signal.CUT_OFF.ordinal()] = 0;
    }

    /** Brings the sums of energy up to date. */
    void catchUp() {}

    /** Moves what has been added up into a day's accounts. */
    void book(double[] accounts) {
        catchUp();
        accounts[Account.LOAD.ordinal()] += loadEnergy;
        accounts[Account.CONTROLLER.ordinal()] += ownEnergy;
        bookBattery(accounts);
        accounts[Account.BATTERY_CHARGE.ordinal()] += batteryCharge;
        loadEnergy = 0;
        ownEnergy = 0;

        batteryCharge = 0;
    }

    void bookBattery(double[] accounts) {
        accounts[Account.BATTERY.ordinal()] += heldVoltage * batteryCharge;
        accounts[Account.BATTERY_STORED.ordinal()] += heldVoltage * batteryCharge;
    }

    Optional<Ending.BatteryState> ending() {
        return Optional.empty();
    }
}
