package org.kneepoint.circuit.steady;

import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.tracking.Command;

/**
 * The part of an array's curve that its converter can hold on the present bus. It lies between the load lines of the
 * largest duty cycle and of none. Its methods move the array's point.
 */
public final class OperatingRange {
    /** A duty cycle this far below that of continuous conduction shows that conduction is not continuous. */
    private static final double DISCONTINUOUS = 0.999;

    /** A synchronous converter's duty cycle may be this far from that of its load line. */
    private static final double OFF_LINE = 1e-5;

    /** A command is cut to this multiple of the rated Voc, which no array reaches. */
    private static final double HIGHEST_COMMAND = 3;

    /** An output of this share of the array's current counts as none. */
    private static final double IDLE = 1e-7;

    final Supply array;
    final SteadyState converter;
    final boolean steered;
    final double maxDuty;

    /** The result of {@link #convert}. */
    final Conversion output = new Conversion();

    double busVoltage = Double.NaN;
    double busResistance;

    private final @Nullable Cell cell;
    private final boolean reverses;
    private final boolean hasDeadTime;
    private final double highestVoltage;
    private final Coupling heaviest;
    private final Coupling lightest;
    private final FallingSecant dutyRoot = new FallingSecant(this::dutyExcess);
    private final FallingSecant idleRoot = new FallingSecant(this::outputAt);
    private double heavyVoltage;
    private double heavyResistance;
    private double lightVoltage;
    private double lightResistance;
    private double wantedDuty;

    private int busRevision;
    private int heaviestRevision = -1;
    private double heaviestVoltage;
    private double heaviestCurrent;
    private int bestRevision = -1;
    private double bestVoltage;
    private double bestCurrent;

    public OperatingRange(Supply array, SteadyState converter, KeyPoints rated) {
        this.array = array;
        this.converter = converter;
        cell = converter instanceof Cell derived ? derived : null;
        reverses = converter instanceof Cell derived && derived.reverses();
        hasDeadTime = converter instanceof Cell derived && derived.hasDeadTime();
        steered = converter.limits().regulation() == SteadyState.Regulation.BACKS_OFF;
        maxDuty = converter.limits().maxDuty();
        highestVoltage = HIGHEST_COMMAND * rated.vOc();
        heaviest = converter.coupling(maxDuty);
        lightest = converter.coupling(0);
    }

    /** Takes the line {@code V = voltage + resistance I} that the converter's output sees. */
    public void onBus(double voltage, double resistance) {
        if (voltage != busVoltage || resistance != busResistance) {
            changeBus(voltage, resistance);
        }
    }

    private void changeBus(double voltage, double resistance) {
        busVoltage = voltage;
        busResistance = resistance;
        busRevision++;
        boolean open = resistance == Double.POSITIVE_INFINITY;
        heavyVoltage = open ? resistance : heaviest.inputVoltage(voltage);
        heavyResistance = open ? 0 : heaviest.inputResistance(resistance);
        lightVoltage = open ? resistance : lightest.inputVoltage(voltage);
        lightResistance = open ? 0 : lightest.inputResistance(resistance);
        output.busVoltage = voltage;
        output.busResistance = resistance;
        Cell derived = cell;
        if (derived != null) {
            derived.onBus(output, voltage, resistance, false);
        }
    }

    /** Returns a number that changes whenever the curve or the bus does. */
    int revision() {
        return busRevision + array.revision();
    }

    /** Finds the {@link #output} at the array's point, and returns its amperes. */
    double convert() {
        double volts = array.voltage();
        double amperes = array.current();
        Cell derived = cell;
        if (amperes == 0 || amperes < 0 && !reverses) {
            output.set(0, busVoltage, 0);
        } else if (derived != null) {
            derived.convert(volts, amperes, output);
        } else {
            convertAsStated(volts, amperes);
        }
        return output.current;
    }

    /** A converter that states its own equations does not list its parts, so its heat is what is missing. */
    private void convertAsStated(double volts, double amperes) {
        output.setLosingTheRest(converter.outputCurrent(volts, amperes, busVoltage, busResistance), volts * amperes);
        if (!steered && volts != 0) {
            output.heat = linkHeat(amperes, amperes, output.current);
        }
    }

    /** Returns the heat of a converter that takes no commands, given its amperes while it conducts and their mean. */
    double linkHeat(double conducting, double mean, double delivered) {
        return (heaviest.drop() + heaviest.resistance() * conducting) * mean
                + busVoltageAt(delivered) * (heaviest.ratio() * mean - delivered);
    }

    /** Moves to where such a converter holds the array while its regulator holds the bus at some current. */
    void conductAt(double delivered) {
        array.feed(heaviest.inputVoltage(busVoltageAt(delivered)), heaviest.resistance());
    }

    double busVoltageAt(double current) {
        return current == 0 ? busVoltage : busVoltage + busResistance * current;
    }

    /** Returns the duty cycle that holds the array's point. */
    public double duty() {
        return converter.duty(array.voltage(), array.current(), busVoltageAt(convert()));
    }

    /** Moves as near as can be held to the voltage or the current that a command names. */
    public void approach(Command.Kind kind, double value) {
        if (kind == Command.Kind.VOLTAGE) {
            array.feed(value < 0 ? 0 : value < highestVoltage ? value : highestVoltage, 0);
        } else {
            array.draw(Math.max(0, value));
        }
        confine();
        if (reverses && convert() < 0) {
            spareTheBus();
        }
    }

    /** A synchronous converter's loop lets the voltage sag before it would draw from the bus to pay for its ripple. */
    private void spareTheBus() {
        double wanted = array.voltage();
        onHeavyLine();
        if (array.voltage() < wanted && convert() > 0) {
            idleRoot.solve(array.voltage(), wanted, IDLE * array.peakCurrent());
        }
    }

    private double outputAt(double voltage) {
        array.meet(voltage, 0);
        return convert();
    }

    private void onHeavyLine() {
        onLine(maxDuty, heavyVoltage, heavyResistance);
        if (reverses && hasDeadTime && array.current() < 0) {
            payForRipple(maxDuty);
        }
    }

    private void onLine(double duty, double voltage, double resistance) {
        Cell derived = cell;
        if (!reverses || derived == null || voltage == Double.POSITIVE_INFINITY) {
            array.feed(voltage, resistance);
            return;
        }
        array.meet(voltage, resistance);
        if (array.current() < 0) {
            // The losses now come out of the bus's power, which makes another line.
            Coupling backwards = derived.coupling(duty, true);
            output.backwardRatio = backwards.ratio();
            if (backwards == Coupling.OPEN) {
                array.open();
            } else {
                array.meet(voltage, backwards.inputResistance(busResistance));
            }
        }
    }

    /** Moves from a point on the curve to the nearest that can be held. */
    void confine() {
        if (array.voltage() < heavyVoltage + heavyResistance * array.current()) {
            confineBelow();
        } else if (array.voltage() > lightVoltage + lightResistance * array.current()) {
            array.feed(lightVoltage, lightResistance);
        }
    }

    /** In discontinuous conduction a duty cycle pulls the array lower than its line, and so does a dead time that lengthens it. */
    private void confineBelow() {
        if (!steered || reverses && !(hasDeadTime && maxDuty < 1) || heavyVoltage == Double.POSITIVE_INFINITY) {
            onHeavyLine();
        } else if (reverses) {
            if (!(array.current() > 0 && duty() < maxDuty)) {
                holdDuty(maxDuty);
            }
        } else if (array.current() > 0 && (maxDuty == 1 || duty() > DISCONTINUOUS * maxDuty)) {
            holdMostDuty();
        }
    }

    /** A tracker may ask for less than can be held all through a dawn. */
    private void holdMostDuty() {
        if (heaviestRevision != revision()) {
            heaviestRevision = revision();
            holdDuty(maxDuty);
            heaviestVoltage = array.voltage();
            heaviestCurrent = array.current();
        }
        array.standAt(heaviestVoltage, heaviestCurrent);
    }

    void holdDuty(double duty) {
        if (duty >= maxDuty || heavyVoltage == Double.POSITIVE_INFINITY) {
            onHeavyLine();
        } else {
            Coupling coupling = converter.coupling(duty);
            onLine(duty, coupling.inputVoltage(busVoltage), coupling.inputResistance(busResistance));
        }
        if (reverses) {
            payForRipple(Math.min(duty, maxDuty));
        } else {
            deepenTo(Math.min(duty, maxDuty));
        }
    }

    /**
     * A load line leaves out the ripple's heat. Where that takes much of the output, a bus with resistance lies below the
     * line. So does the array where a dead time lengthens the pulse.
     */
    private void payForRipple(double duty) {
        if ((busResistance > 0 || hasDeadTime)
                && heavyVoltage < Double.POSITIVE_INFINITY
                && duty < 1
                && array.voltage() > 0
                && duty() < duty - OFF_LINE) {
            wantedDuty = duty;
            dutyRoot.solve(0, array.voltage(), 1e-9);
        }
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
        if (reverses) {
            array.meet(voltage, 0);
        } else {
            array.feed(voltage, 0);
        }
        return duty() - wantedDuty;
    }

    private boolean holdsPeak() {
        double voltage = array.peakVoltage();
        double current = array.peakCurrent();
        return !reverses
                && voltage >= heavyVoltage + heavyResistance * current
                && voltage <= lightVoltage + lightResistance * current;
    }

    /** Returns the most watts that can be held. */
    public double bestPower() {
        return holdsPeak() ? array.peakVoltage() * array.peakCurrent() : toBest() * array.current();
    }

    /** Moves to the point of most power that can be held, and returns its voltage. */
    public double toBest() {
        if (holdsPeak()) {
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
            if (steered) {
                array.toHill(hill);
                confine();
            } else {
                array.feed(heavyVoltage, heavyResistance);
            }
            // In dim light, a synchronous converter that ran would cost the bus more than it gave.
            if (reverses && convert() < 0) {
                array.open();
            }
            if (hill == 0 || array.voltage() * array.current() > bestVoltage * bestCurrent) {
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
        return array.voltage() * array.current();
    }
}
