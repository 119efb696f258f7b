package org.kneepoint.engine.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.kneepoint.api.power.Storage;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.strings.live.Line;

/**
 * A bus whose battery fills and empties, behind a charger and a low-voltage disconnect. The charge is counted at
 * every step. The line is drawn again when the charge, the current's sign or the voltage has moved far enough to matter.
 */
final class StorageBus extends Bus {
    /** The change of charge, and the relative change of voltage, after which the line is drawn again. */
    private static final double CHARGE_STEP = 2e-5;

    private static final double VOLTAGE_STEP = 2e-4;

    /** A battery gives its most power at this share of its rest voltage. Whatever asks for more makes it collapse. */
    private static final double COLLAPSE = 0.5;

    private final Storage storage;
    private final Charger charger;
    private final LoadSwitch loadSwitch;
    private final DoubleSupplier air;
    private final double coulombs;
    private final double perCoulomb;
    private double temperature;
    private double lowestCharge;

    /** The last step before the loads go off may take this a little below 0. It is then owed, and not forgotten. */
    private double charge;

    // Joules since the accounts were last booked.
    private double batteryEnergy;
    private double batteryLoss;
    private double batteryStored;

    // What the present line was drawn for, and with.
    private boolean charging;
    private double lineCharge;
    private double lineVoltage;
    private double restVoltage;
    private double ohms;
    private double storedShare;
    private double loadConductance;
    private double loadCurrent;
    private double ownCurrent;
    private double turningCurrent;
    private double longestCharge;
    private double wantedPower;

    /** Takes the air's present temperature too. */
    StorageBus(CircuitPlant circuit, List<Line> levels, Storage storage, DoubleSupplier air) {
        super(circuit, levels);
        this.storage = storage;
        this.air = air;
        charger = new Charger(storage.care());
        loadSwitch = new LoadSwitch(storage.care());
        coulombs = 3600 * storage.capacity();
        perCoulomb = 1 / coulombs;
        charge = storage.initialCharge();
        lowestCharge = charge;
        lineVoltage = storage.restVoltage(charge);
    }

    @Override
    void demandChanged() {
        temperature = storage.temperature(air.getAsDouble());
        charger.atTemperature(temperature);
        drawLine();
    }

    private double stateOfCharge() {
        return charge < 0 ? 0 : charge;
    }

    private void drawLine() {
        lineCharge = charge;
        double state = stateOfCharge();
        restVoltage = storage.restVoltage(state);
        double chargingOhms = storage.resistance(state, temperature, true);
        double dischargingOhms = storage.resistance(state, temperature, false);
        loadConductance = loadSwitch.connected ? conductance : 0;
        loadCurrent = loadSwitch.connected ? current + power / lineVoltage : 0;
        // Nothing cuts the controller off, so it browns out.
        ownCurrent = charge > 0 ? Math.min(ownPower / lineVoltage, COLLAPSE * restVoltage / dischargingOhms) : 0;
        double others = loadCurrent + ownCurrent;
        turningCurrent = loadConductance * restVoltage + others;
        ohms = charging ? chargingOhms : dischargingOhms;
        double divider = 1 / (1 + ohms * loadConductance);
        voltage = (restVoltage - ohms * others) * divider;
        resistance = ohms * divider;
        double highest = Math.max(restVoltage, charger.ceiling());
        allowed = (highest - restVoltage) / chargingOhms + loadConductance * highest + others;
        storedShare = storage.chargeEfficiency(state);
        wantedPower = (conductance * restVoltage + current) * restVoltage + power;
        // The resistances change fastest near the ends.
        longestCharge = coulombs * Math.min(0.01, 0.001 + 0.1 * Math.min(state, 1 - state));
    }

    @Override
    boolean revise(double given) {
        double terminal = voltage + resistance * given;
        boolean nowCharging = given >= turningCurrent * (charging ? 1 - 1e-6 : 1 + 1e-6);
        if (nowCharging != charging) {
            charging = nowCharging;
        } else if (trips(given)) {
            return true;
        } else {
            double drawnAt = terminal > COLLAPSE * restVoltage ? terminal : COLLAPSE * restVoltage;
            if (power + ownPower == 0 || Math.abs(drawnAt - lineVoltage) <= VOLTAGE_STEP * lineVoltage) {
                return false;
            }
            lineVoltage = drawnAt;
        }
        drawLine();
        return true;
    }

    @Override
    boolean trips(double given) {
        double terminal = voltage + resistance * given;
        boolean flat = terminal < COLLAPSE * restVoltage || charge <= 0 && !charging;
        if (conductance + current + power > 0 && loadSwitch.trips(terminal, flat)) {
            drawLine();
            return true;
        }
        return false;
    }

    @Override
    boolean isStiff() {
        return false;
    }

    @Override
    double batteryCurrentAt(double given) {
        return given - (loadConductance * (voltage + resistance * given) + loadCurrent) - ownCurrent;
    }

    @Override
    double longestStep(double given) {
        double terminal = voltage + resistance * given;
        double net = batteryCurrentAt(given);
        double room = net < 0 && charge > 0 ? Math.min(longestCharge, charge * coulombs) : longestCharge;
        double longest = charge >= 1 && net >= 0 ? Double.POSITIVE_INFINITY : room / Math.abs(net);
        double timer = charger.timeLeft(terminal);
        double wait = loadSwitch.timeLeft(terminal);
        longest = timer < longest ? timer : longest;
        longest = wait < longest ? wait : longest;
        return longest > SHORTEST_STEP ? longest : SHORTEST_STEP;
    }

    @Override
    void pass(double given, double rippleHeat, double seconds) {
        double terminal = voltage + resistance * given;
        double toLoads = loadConductance * terminal + loadCurrent;
        batteryCurrent = given - toLoads - ownCurrent;
        double moved = batteryCurrent * seconds;
        double kept = moved > 0 ? storedShare * moved : moved;
        double after = charge + kept * perCoulomb;
        if (after > 1) {
            kept = (1 - charge) * coulombs;
            after = 1;
        }
        charge = after;
        lowestCharge = charge < lowestCharge ? charge : lowestCharge;
        batteryCharge += moved;
        batteryEnergy += terminal * moved + rippleHeat * seconds;
        batteryLoss += ohms * batteryCurrent * moved + restVoltage * (moved - kept) + rippleHeat * seconds;
        batteryStored += restVoltage * kept;
        loadEnergy += toLoads * terminal * seconds;
        ownEnergy += ownCurrent * terminal * seconds;
        boolean switched =
                charger.pass(terminal, batteryCurrent, seconds) | loadSwitch.pass(terminal, wantedPower, seconds);
        if (switched || Math.abs(charge - lineCharge) > CHARGE_STEP || charge > 0 != lineCharge > 0) {
            drawLine();
        }
    }

    @Override
    void describe(double[] values) {
        values[Signal.I_BATTERY.ordinal()] = batteryCurrent;
        values[Signal.CHARGE.ordinal()] = stateOfCharge();
        values[Signal.CUT_OFF.ordinal()] = loadSwitch.connected ? 0 : 1;
    }

    @Override
    void bookBattery(double[] accounts) {
        accounts[Account.BATTERY.ordinal()] += batteryEnergy;
        accounts[Account.BATTERY_LOSS.ordinal()] += batteryLoss;
        accounts[Account.BATTERY_STORED.ordinal()] += batteryStored;
        batteryEnergy = 0;
        batteryLoss = 0;
        batteryStored = 0;
        loadSwitch.book(accounts);
    }

    @Override
    Optional<Ending.BatteryState> ending() {
        return Optional.of(
                new Ending.BatteryState(stateOfCharge(), Math.max(0, lowestCharge), loadSwitch.longestOutage()));
    }
}
