package org.kneepoint.engine.loop;

import java.util.List;
import java.util.Optional;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.plant.LoadPlan;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.timeline.Timeline;

/**
 * The battery and the loads, as the converters see them: a line {@code V = voltage + resistance I}, and the most
 * amperes that it may be given. This kind has no battery, or one that holds its voltage whatever happens.
 */
class Bus {
    /** A slice is never made shorter than this for the battery's sake. */
    static final double SHORTEST_SLICE = 0.1;

    double voltage;
    double resistance;
    double allowed = Double.POSITIVE_INFINITY;

    /** What all loads want: siemens, amperes and watts. */
    double conductance;

    double current;
    double power;

    final double ownPower;
    final Timeline timeline;

    /** The last slice's net amperes into the battery. */
    double batteryCurrent;

    // Joules and coulombs since the accounts were last booked.
    double loadEnergy;
    double ownEnergy;
    double batteryEnergy;
    double batteryCharge;

    private final List<LoadPlan> loads;
    private final double heldVoltage;
    private double heldCurrent;

    Bus(CircuitPlant circuit, Timeline timeline) {
        this.timeline = timeline;
        loads = circuit.loads();
        ownPower = circuit.ownConsumption();
        heldVoltage = circuit.batteryVoltage();
    }

    /** Returns whether the loads hold still over the present segment. */
    final boolean isSteady() {
        for (int i = 0; i < loads.size(); i++) {
            if (!timeline.level(i).isLevel()) {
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
            double level = timeline.level(i).at(share);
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
     * Returns the seconds for which the bus may be taken to hold still.
     *
     * @param given the converters' amperes
     */
    double longestSlice(double given) {
        return Double.POSITIVE_INFINITY;
    }

    /** Takes a slice in which the converters gave some amperes and watts. */
    void pass(double given, double delivered, double seconds) {
        if (heldVoltage > 0) {
            batteryCurrent = given - heldCurrent;
            batteryCharge += batteryCurrent * seconds;
            batteryEnergy += batteryCurrent * heldVoltage * seconds;
            loadEnergy += (heldCurrent * heldVoltage - ownPower) * seconds;
            ownEnergy += ownPower * seconds;
        } else {
            loadEnergy += delivered * seconds;
        }
    }

    /** Writes the bus's signals at their ordinals. */
    void describe(double[] values) {
        values[Signal.I_BATTERY.ordinal()] = heldVoltage > 0 ? batteryCurrent : Double.NaN;
        values[Signal.CHARGE.ordinal()] = Double.NaN;
        values[Signal.CUT_OFF.ordinal()] = 0;
    }

    /** Moves what has been added up into a day's accounts. */
    void book(double[] accounts) {
        accounts[Account.LOAD.ordinal()] += loadEnergy;
        accounts[Account.CONTROLLER.ordinal()] += ownEnergy;
        accounts[Account.BATTERY.ordinal()] += batteryEnergy;
        accounts[Account.BATTERY_CHARGE.ordinal()] += batteryCharge;
        loadEnergy = 0;
        ownEnergy = 0;
        batteryEnergy = 0;
        batteryCharge = 0;
    }

    Optional<Ending.BatteryState> ending() {
        return Optional.empty();
    }
}
