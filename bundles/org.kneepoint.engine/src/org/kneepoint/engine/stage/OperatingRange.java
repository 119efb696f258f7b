package org.kneepoint.engine.stage;

import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.strings.live.LiveArray;

/** The part of an array's curve that its converter can hold on the present bus. Its methods move the array's point. */
public final class OperatingRange {
    /** A duty cycle this far below that of continuous conduction shows that conduction is not continuous. */
    private static final double DISCONTINUOUS = 0.999;

    final LiveArray array;
    final SteadyState converter;
    final boolean steered;
    final double maxDuty;
    double busVoltage = Double.NaN;
    double busResistance;

    private final Coupling heaviest;
    private final Coupling lightest;
    private final FallingSecant dutyRoot = new FallingSecant(this::dutyExcess);
    private double heavyVoltage;
    private double heavyResistance;
    private double lightVoltage;
    private double lightResistance;
    private double wantedDuty;
    private int busRevision;
    private int bestRevision = -1;
    private int powerRevision = -1;
    private double bestPower;
    private double bestVoltage;
    private double bestCurrent;

    public OperatingRange(LiveArray array, SteadyState converter) {
        this.array = array;
        this.converter = converter;
        steered = converter.limits().regulation() == SteadyState.Regulation.BACKS_OFF;
        maxDuty = converter.limits().maxDuty();
        heaviest = converter.coupling(maxDuty);
        lightest = converter.coupling(0);
    }

    /** Takes the line {@code V = voltage + resistance I} that the converter's output sees. */
    public void onBus(double voltage, double resistance) {
        if (voltage != busVoltage || resistance != busResistance) {
            busVoltage = voltage;
            busResistance = resistance;
            busRevision++;
            boolean open = resistance == Double.POSITIVE_INFINITY;
            heavyVoltage = open ? resistance : heaviest.inputVoltage(voltage);
            heavyResistance = open ? 0 : heaviest.inputResistance(resistance);
            lightVoltage = open ? resistance : lightest.inputVoltage(voltage);
            lightResistance = open ? 0 : lightest.inputResistance(resistance);
        }
    }

    /** Returns a number that changes whenever the curve or the bus does. */
    int revision() {
        return busRevision + array.revision();
    }

    /** Returns the amperes into the bus at the array's point. */
    double outputCurrent() {
        return array.current() > 0
                ? converter.outputCurrent(array.voltage(), array.current(), busVoltage, busResistance)
                : 0;
    }

    double busVoltageAt(double current) {
        return current == 0 ? busVoltage : busVoltage + busResistance * current;
    }

    double duty() {
        return converter.duty(array.voltage(), array.current(), busVoltageAt(outputCurrent()));
    }

    /** Moves to where a converter that takes no commands holds the array. */
    void couple() {
        array.feed(heavyVoltage, heavyResistance);
    }

    /** Moves from a point on the curve to the nearest that can be held. */
    void confine() {
        if (array.voltage() < heavyVoltage + heavyResistance * array.current()) {
            confineBelow();
        } else if (array.voltage() > lightVoltage + lightResistance * array.current()) {
            array.feed(lightVoltage, lightResistance);
        }
    }

    /** In discontinuous conduction a duty cycle pulls the array lower than its line. */
    private void confineBelow() {
        if (!steered || heavyVoltage == Double.POSITIVE_INFINITY) {
            couple();
        } else if (array.current() > 0 && (maxDuty == 1 || duty() > DISCONTINUOUS * maxDuty)) {
            couple();
            deepenTo(maxDuty);
        }
    }

    void holdDuty(double duty) {
        if (duty >= maxDuty || heavyVoltage == Double.POSITIVE_INFINITY) {
            couple();
        } else {
            Coupling coupling = converter.coupling(duty);
            array.feed(coupling.inputVoltage(busVoltage), coupling.inputResistance(busResistance));
        }
        deepenTo(Math.min(duty, maxDuty));
    }

    private void deepenTo(double duty) {
        boolean mayDraw = duty < 1 && array.voltage() > 0 && heavyVoltage < Double.POSITIVE_INFINITY;
        if (mayDraw
                && duty() < DISCONTINUOUS * duty
                && converter.duty(array.voltage(), 1e-9 * array.peakCurrent(), busVoltage) < duty) {
            wantedDuty = duty;
            dutyRoot.solve(0, array.voltage(), 1e-9);
        }
    }

    private double dutyExcess(double voltage) {
        array.feed(voltage, 0);
        return duty() - wantedDuty;
    }

    private boolean holds(double voltage, double current) {
        return voltage >= heavyVoltage + heavyResistance * current
                && voltage <= lightVoltage + lightResistance * current;
    }

    /** Returns the most watts that can be held. */
    public double bestPower() {
        if (powerRevision != revision()) {
            powerRevision = revision();
            bestPower =
                    holds(array.peakVoltage(), array.peakCurrent()) ? array.peakPower() : toBest() * array.current();
        }
        return bestPower;
    }

    /** Moves to the point of most power that can be held, and returns its voltage. */
    public double toBest() {
        if (holds(array.peakVoltage(), array.peakCurrent())) {
            array.standAt(array.peakVoltage(), array.peakCurrent());
            return array.voltage();
        }
        if (bestRevision != revision()) {
            bestRevision = revision();
            findBest();
        }
        array.standAt(bestVoltage, bestCurrent);
        return bestVoltage;
    }

    private void findBest() {
        for (int hill = 0; hill < (steered ? array.hills() : 1); hill++) {
            array.toHill(hill);
            if (steered) {
                confine();
            } else {
                couple();
            }
            if (hill == 0 || array.power() > bestVoltage * bestCurrent) {
                bestVoltage = array.voltage();
                bestCurrent = array.current();
            }
        }
    }

    /** Returns the most watts that can be held on the hill of some point. */
    public double hillPower(double voltage, double current) {
        array.standAt(voltage, current);
        array.climb();
        confine();
        return array.power();
    }
}
