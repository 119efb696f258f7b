package org.kneepoint.engine.loop;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.kneepoint.api.power.Storage;
import org.kneepoint.api.run.Fidelity;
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

    /** The share of the voltage by which a line may be wrong over a step that is not taken again. */
    private static final double FITTING = 2e-3;

    /** A battery gives its most power at this share of its rest voltage. Whatever asks for more makes it collapse. */
    private static final double COLLAPSE = 0.5;

    /**
     * Loads go off when the battery is empty, but a synchronous converter may go on drawing from it. Over this share
     * of its capacity, its voltage then falls to this share of what it was.
     */
    private static final double SPENT = 0.01;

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

    // What has passed on the present line and is not yet in all of those.
    private double lineSeconds;
    private double lineCoulombs;
    private double lineSquares;
    private double lineKept;

    // What the present line was drawn for, and with.
    private boolean charging;
    private double lineCharge;
    private double lineVoltage;
    private double restVoltage;
    private double ohms;
    private double ohmsApart;
    private double storedShare;
    private double loadConductance;
    private double loadCurrent;
    private double ownCurrent;
    private double turningCurrent;
    private double longestCharge;
    private double wantedPower;

    /** Takes the air's present temperature too. */
    StorageBus(CircuitPlant circuit, List<Line> levels, Storage storage, Fidelity fidelity, DoubleSupplier air) {
        super(circuit, levels, fidelity);
        this.storage = storage;
        this.air = air;
        charger = new Charger(storage.care(), fidelity);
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
        catchUp();
        lineCharge = charge;
        double state = stateOfCharge();
        restVoltage = storage.restVoltage(state) * (charge < 0 ? Math.max(SPENT, 1 + charge / SPENT) : 1);
        double chargingOhms = storage.resistance(state, temperature, true);
        double dischargingOhms = storage.resistance(state, temperature, false);
        loadConductance = loadSwitch.connected ? conductance : 0;
        loadCurrent = loadSwitch.connected ? current + power / lineVoltage : 0;
        // Nothing cuts the controller off, so it browns out just after the loads have gone.
        ownCurrent =
                charge > -CHARGE_STEP ? Math.min(ownPower / lineVoltage, COLLAPSE * restVoltage / dischargingOhms) : 0;
        double others = loadCurrent + ownCurrent;
        turningCurrent = loadConductance * restVoltage + others;
        ohms = charging ? chargingOhms : dischargingOhms;
        ohmsApart = Math.abs(chargingOhms - dischargingOhms);
        double divider = 1 / (1 + ohms * loadConductance);
        voltage = (restVoltage - ohms * others) * divider;
        resistance = ohms * divider;
        double highest = Math.max(restVoltage, charger.ceiling());
        allowed = (highest - restVoltage) / chargingOhms + loadConductance * highest + others;
        storedShare = storage.chargeEfficiency(state);
        wantedPower = (conductance * restVoltage + current) * restVoltage + power;
        // The resistances change fastest near the ends, and the voltage below empty.
        longestCharge = coulombs
                * (charge < -CHARGE_STEP ? 2 * CHARGE_STEP : Math.min(0.01, 0.001 + 0.1 * Math.min(state, 1 - state)));
    }

    @Override
    boolean revise(double given) {
        double terminal = voltage + resistance * given;
        boolean nowCharging = given >= turningCurrent * (charging ? 1 - 1e-6 : 1 + 1e-6);
        if (nowCharging != charging) {
            charging = nowCharging;
        } else if (tripsAt(terminal)) {
            return true;
        } else if (!movesLoads(terminal)) {
            return false;
        }
        drawLine();
        return true;
    }

    /** Returns whether loads of constant power need a new line at some volts, and if so takes those. */
    private boolean movesLoads(double terminal) {
        double drawnAt = terminal > COLLAPSE * restVoltage ? terminal : COLLAPSE * restVoltage;
        if (power + ownPower == 0 || Math.abs(drawnAt - lineVoltage) <= VOLTAGE_STEP * lineVoltage) {
            return false;
        }
        lineVoltage = drawnAt;
        return true;
    }

    @Override
    void settleAt(double terminal) {
        if (terminal > restVoltage != charging) {
            // Those volts came of the wrong resistance.
            charging = !charging;
            lineVoltage = restVoltage;
            drawLine();
        } else if (!tripsAt(terminal) && movesLoads(terminal)) {
            drawLine();
        }
    }

    @Override
    boolean trips(double given) {
        return tripsAt(voltage + resistance * given);
    }

    private boolean tripsAt(double terminal) {
        boolean flat = terminal < COLLAPSE * restVoltage || charge <= 0 && !charging;
        if (hasDemand() && loadSwitch.trips(terminal, flat)) {
            drawLine();
            return true;
        }
        return false;
    }

    @Override
    boolean fits(double given) {
        double terminal = voltage + resistance * given;
        double net = batteryCurrentAt(given);
        double wrongSide = net > 0 == charging ? 0 : Math.abs(net) * ohmsApart;
        double wrongLoad = power + ownPower > 0 ? Math.abs(terminal - lineVoltage) : 0;
        return Math.max(wrongSide, wrongLoad) <= FITTING * restVoltage
                && !(hasDemand() && loadSwitch.wouldTrip(terminal, false));
    }

    private boolean hasDemand() {
        return conductance + current + power > 0;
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
        double left = charge > 0 ? charge : 2 * CHARGE_STEP;
        double room = net < 0 && charge > -CHARGE_STEP ? Math.min(longestCharge, left * coulombs) : longestCharge;
        double longest = charge >= 1 && net >= 0 ? Double.POSITIVE_INFINITY : room / Math.abs(net);
        double timer = charger.timeLeft(terminal, net);
        double wait = loadSwitch.timeLeft(terminal);
        longest = timer < longest ? timer : longest;
        longest = wait < longest ? wait : longest;
        return longest > shortestStep ? longest : shortestStep;
    }

    @Override
    void pass(double given, double rippleHeat, double seconds) {
        double terminal = voltage + resistance * given;
        batteryCurrent = given - (loadConductance * terminal + loadCurrent) - ownCurrent;
        double moved = batteryCurrent * seconds;
        double kept = moved > 0 ? storedShare * moved : moved;
        double after = charge + kept * perCoulomb;
        if (after > 1) {
            kept = (1 - charge) * coulombs;
            after = 1;
        }
        charge = after;
        lowestCharge = charge < lowestCharge ? charge : lowestCharge;
        lineSeconds += seconds;
        lineCoulombs += moved;
        lineSquares += batteryCurrent * moved;
        lineKept += kept;
        batteryEnergy += terminal * moved;
        if (rippleHeat != 0) {
            batteryEnergy += rippleHeat * seconds;
            batteryLoss += rippleHeat * seconds;
        }

        boolean switched =
                charger.pass(terminal, batteryCurrent, seconds) | loadSwitch.pass(terminal, wantedPower, seconds);
        if (switched || Math.abs(charge - lineCharge) > CHARGE_STEP || charge > 0 != lineCharge > 0) {
            drawLine();
        }
    }

    /** On one line every voltage is straight in the battery's current, so its sum and that of its square give the other energies. */
    @Override
    void catchUp() {
        double voltSeconds = restVoltage * lineSeconds + ohms * lineCoulombs;
        double intoBattery = restVoltage * lineCoulombs + ohms * lineSquares;

        batteryCharge += lineCoulombs;

        batteryLoss += ohms * lineSquares + restVoltage * (lineCoulombs - lineKept);
        batteryStored += restVoltage * lineKept;
        loadEnergy += loadCurrent * voltSeconds + loadConductance * (restVoltage * voltSeconds + ohms * intoBattery);
        ownEnergy += ownCurrent * voltSeconds;
        lineKept = 0;
        lineSeconds = 0;
        lineCoulombs = 0;
        lineSquares = 0;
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
        return Optional.of(new Ending.BatteryState(
                stateOfCharge(), Math.max(0, lowestCharge), loadSwitch.longestOutage(), charger.isFull()));
    }
}
