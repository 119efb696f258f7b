package org.kneepoint.engine.loop;

import java.util.Optional;
import org.kneepoint.api.power.Storage;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Account;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.timeline.Timeline;
import org.kneepoint.strings.array.Air;

/**
 * A bus whose battery fills and empties, behind a charger and a low-voltage disconnect. The charge is counted at
 * every step. The line is drawn again when the charge, the current's sign or the voltage has moved far enough to matter.
 */
final class StorageBus extends Bus {
    /** The change of charge, and the relative change of voltage, after which the line is drawn again. */
    private static final double CHARGE_STEP = 2e-5;

    private static final double VOLTAGE_STEP = 2e-4;

    private final Storage storage;
    private final Charger charger;
    private final LoadSwitch loadSwitch;
    private final Air air;
    private final double coulombs;
    private final double perCoulomb;
    private double temperature;
    private double charge;
    private double lowestCharge;
    private double batteryLoss;

    // What the present line was drawn for, and with.
    private boolean charging;
    private double lineCharge;
    private double lineVoltage;
    private double restVoltage;
    private double storedShare;
    private double loadConductance;
    private double loadCurrent;
    private double ownCurrent;
    private double turningCurrent;
    private double longestCharge;
    private double wantedPower;

    StorageBus(CircuitPlant circuit, Storage storage, Timeline timeline, Air air) {
        super(circuit, timeline);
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

        temperature = storage.temperature(air.temperature(timeline.weather(), timeline.step()));
        charger.atTemperature(temperature);
        drawLine();
    }

    private void drawLine() {
        lineCharge = charge;
        restVoltage = storage.restVoltage(charge);
        loadConductance = loadSwitch.connected ? conductance : 0;
        loadCurrent = loadSwitch.connected ? current + power / lineVoltage : 0;
        ownCurrent = charge > 0 ? ownPower / lineVoltage : 0;
        double others = loadCurrent + ownCurrent;
        turningCurrent = loadConductance * restVoltage + others;
        double chargingOhms = storage.resistance(charge, temperature, true);
        double ohms = charging ? chargingOhms : storage.resistance(charge, temperature, false);
        double divider = 1 / (1 + ohms * loadConductance);
        voltage = (restVoltage - ohms * others) * divider;
        resistance = ohms * divider;
        double highest = Math.max(restVoltage, charger.ceiling());
        allowed = (highest - restVoltage) / chargingOhms + loadConductance * highest + others;
        storedShare = storage.chargeEfficiency(charge);
        wantedPower = (conductance * restVoltage + current) * restVoltage + power;
        // The resistances change fastest near the ends.
        longestCharge = coulombs * Math.min(0.01, 0.001 + 0.1 * Math.min(charge, 1 - charge));
    }

    @Override
    boolean revise(double given) {
        double terminal = voltage + resistance * given;
        boolean nowCharging = given >= turningCurrent * (charging ? 1 - 1e-6 : 1 + 1e-6);
        if (nowCharging != charging) {
            charging = nowCharging;
        } else if (!hasDemand()
                || !loadSwitch.trips(terminal, terminal < restVoltage / 2 || charge <= 0 && !charging)) {
            if (power + ownPower == 0 || Math.abs(terminal - lineVoltage) <= VOLTAGE_STEP * lineVoltage) {
                return false;
            }
            lineVoltage = Math.max(restVoltage / 2, terminal);
        }
        drawLine();
        return true;
    }

    private boolean hasDemand() {
        return conductance + current + power > 0;
    }

    @Override
    double longestSlice(double given) {
        double terminal = voltage + resistance * given;
        double net = given - loadConductance * terminal - loadCurrent - ownCurrent;
        double longest = charge >= 1 && net >= 0 ? Double.POSITIVE_INFINITY : longestCharge / Math.abs(net);
        double timer = charger.timeLeft(terminal);
        double wait = loadSwitch.timeLeft(terminal);
        longest = timer < longest ? timer : longest;
        longest = wait < longest ? wait : longest;
        return longest > SHORTEST_SLICE ? longest : SHORTEST_SLICE;
    }

    @Override
    void pass(double given, double delivered, double seconds) {
        double terminal = voltage + resistance * given;
        double toLoads = loadConductance * terminal + loadCurrent;
        batteryCurrent = given - toLoads - ownCurrent;
        double moved = batteryCurrent * seconds;
        double before = charge;
        double after = before + (moved > 0 ? storedShare * moved : moved) * perCoulomb;
        charge = after > 1 ? 1 : after < 0 ? 0 : after;
        lowestCharge = charge < lowestCharge ? charge : lowestCharge;
        double taken = (delivered - (toLoads + ownCurrent) * terminal) * seconds;
        batteryCharge += moved;
        batteryEnergy += taken;
        batteryLoss += taken - restVoltage * (charge - before) * coulombs;
        loadEnergy += toLoads * terminal * seconds;
        ownEnergy += ownCurrent * terminal * seconds;

        boolean switched =
                charger.pass(terminal, batteryCurrent, seconds) | loadSwitch.pass(terminal, wantedPower, seconds);
        if (switched || Math.abs(charge - lineCharge) > CHARGE_STEP || charge == 0 && lineCharge > 0) {
            drawLine();
        }
    }

    @Override
    void describe(double[] values) {
        values[Signal.I_BATTERY.ordinal()] = batteryCurrent;
        values[Signal.CHARGE.ordinal()] = charge;
        values[Signal.CUT_OFF.ordinal()] = loadSwitch.connected ? 0 : 1;
    }

    @Override
    void book(double[] accounts) {
        super.book(accounts);
        accounts[Account.BATTERY_LOSS.ordinal()] += batteryLoss;
        batteryLoss = 0;
        loadSwitch.book(accounts);
    }

    @Override
    Optional<Ending.BatteryState> ending() {
        return Optional.of(new Ending.BatteryState(charge, lowestCharge, loadSwitch.longestOutage()));
    }
}
