package org.kneepoint.circuit.dynamic;

import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.netlist.MeanCurrents;
import org.kneepoint.circuit.netlist.StateSpace;

/**
 * Turns a voltage or current command into a duty cycle, with gains that follow from the parts.
 *
 * <p>The duty cycle is the steady one for the wanted point, plus a current loop that damps the inductor and input
 * capacitor. The wanted current is the array's own, plus what would discharge that capacitor to the command. A slow
 * integral trims the rest. A second current loop takes over at the output's limit.
 *
 * <p>To damp a {@link CouplingResonance}, the wanted current rises with the blocked voltage, as a resistor's would
 * (Sanders and Verghese, 1992).
 */
final class InnerLoop {
    /** The current loop's speed, in radians for each period. It acts a period late, so it cannot be much more. */
    private static final double CURRENT_SPEED = 0.3;

    /** A change of duty cycle changes a chopped input current at once, which bounds the gain too. */
    private static final double CHOPPED_GAIN = 0.4;

    /** The voltage loop's speed over the current loop's, and the trim's over that. Each must be well below 1. */
    private static final double VOLTAGE_SPEED = 0.25;

    private static final double TRIM_SPEED = 0.1;

    /** The most that the voltage loop's speed may be of a coupling capacitor's resonance. */
    private static final double BELOW_RESONANCE = 0.1;

    /** An error of the whole rated current moves the voltage command by this share of the rated voltage. */
    private static final double VOLTS_PER_CURRENT_ERROR = 0.25;

    /** The loop asks for no more than this multiple of the rated voltage and current. */
    private static final double HEADROOM = 2;

    /** Gains are worked out as if voltages and currents were at least this share of the rated ones. */
    private static final double SMALL = 0.01;

    /** The same for the blocked voltage, which is zero at the start. */
    private static final double LEAST_BLOCKED = 0.1;

    /** The same for the share of the legs' current that the input or the output carries. */
    private static final double LEAST_SHARE = 0.05;

    /** The trim stops at an error of this share of the rated voltage, or this much duty cycle beyond a limit. */
    private static final double LARGE_ERROR = 0.05;

    private static final double LARGE_OVERDRIVE = 0.01;

    /** The trim always leaks this much, so that it has one steady value even where it has no effect. */
    private static final double TRIM_LEAK = 1e-4;

    /** The volts for each second by which the trim changes, at the last call. */
    double trimRate;

    boolean limited;

    /** What the limits' loop adds to the steady duty cycle, and its change in one period at the last call. */
    double offset;

    double offsetStep;

    final CouplingResonance resonance;

    private final MeanCurrents currents;
    private final SteadyState converter;
    private final KeyPoints rated;
    private final double maxDuty;
    private final double frequency;
    private final double inductance;
    private final double inputCapacitance;
    private final double efficiency;
    private final double drop;
    private final boolean reverses;
    private Command.Kind kind = Command.Kind.DISCONNECT;
    private double value;
    private double allowed;
    private boolean guarded;

    // The circuit around the voltage that was last asked about.
    private double blocked;
    private double inputShare;
    private double outputShare;

    /** What the limits' loop last added for its error, times its speed in radians for each period. */
    private double correction;

    InnerLoop(StateSpace circuit, MeanCurrents currents, SteadyState converter, KeyPoints rated) {
        this.currents = currents;
        resonance = new CouplingResonance(circuit, currents, LEAST_BLOCKED * rated.vOc());
        this.converter = converter;
        this.rated = rated;
        maxDuty = converter.limits().maxDuty();
        frequency = circuit.netlist.frequency();
        inductance = circuit.legs[0].inductance() / circuit.legs.length;
        inputCapacitance = circuit.mass[0];
        efficiency = circuit.netlist.efficiency();
        drop = circuit.isSynchronous() ? 0 : circuit.legs[0].drop();
        reverses = circuit.isForced();
    }

    /** Takes what to follow, and the amperes that the output may give. */
    void follow(Command.Kind newKind, double newValue, double newAllowed) {
        kind = newKind;
        value = newValue;
        allowed = newAllowed;
        guarded = false;
    }

    /** Takes another loop's duty cycle, and keeps it within the limit and from drawing on the bus. */
    void guard(double duty, double newAllowed) {
        follow(Command.Kind.DUTY, duty, newAllowed);
        guarded = true;
    }

    /** Returns the input's volts at which a voltage or current command aims. */
    double target(Command.Kind asked, double amount, double vIn, double iIn) {
        double wanted = asked == Command.Kind.VOLTAGE
                ? amount
                : vIn - VOLTS_PER_CURRENT_ERROR * (amount - iIn) * rated.vOc() / rated.iSc();
        return Math.max(SMALL * rated.vOc(), Math.min(HEADROOM * rated.vOc(), wanted));
    }

    /** Takes means over a period, of which {@code current} is that of all legs. */
    double duty(double vIn, double iIn, double vOut, double current, double trim) {
        trimRate = 0;
        offsetStep = 0;
        limited = false;
        if (kind == Command.Kind.DISCONNECT) {
            return 0;
        }
        double ceiling =
                allowed < Double.POSITIVE_INFINITY ? holding(allowed, vIn, vOut, current) : Double.POSITIVE_INFINITY;
        double most = Math.max(0, Math.min(maxDuty, ceiling));
        double atCeiling = most == ceiling ? correction : 0;
        if (kind == Command.Kind.DUTY) {
            return within(value, guarded ? floor(vIn, vOut, current) : 0, most, ceiling, atCeiling);
        }
        double target = target(kind, value, vIn, iIn);
        double error = vIn - target;
        linearise(target, vOut);
        double gain = gain(Math.max(current, iIn / inputShare));
        double voltageSpeed = Math.min(VOLTAGE_SPEED * gain * blocked / inductance, BELOW_RESONANCE * resonance.speed);
        double input = Math.min(HEADROOM * rated.iSc() + Math.abs(iIn), iIn + inputCapacitance * voltageSpeed * error);
        double legs =
                reverses ? currents.legCurrent(input, outputAt(target, input, vOut) / efficiency) : input / inputShare;
        double damping = Math.max(0, iIn) / inputShare * resonance.swell / blocked;
        double free = converter.duty(target - trim, input, vOut) + gain * fade() * (legs + damping - current);
        double duty = within(free, floor(vIn, vOut, current), most, ceiling, atCeiling);
        trimRate = TRIM_SPEED * voltageSpeed * trimDrive(error, Math.abs(free - duty), trim);
        return duty;
    }

    /** Asked for a voltage that the array cannot reach, a diode converter just stops. A synchronous one would feed it. */
    private double floor(double vIn, double vOut, double current) {
        return reverses ? Math.max(0, holding(0, vIn, vOut, current)) : 0;
    }

    /** Keeps a duty cycle between two bounds, and lets the limits' integral follow the one that holds it. */
    private double within(double free, double least, double most, double ceiling, double atCeiling) {
        limited = free > ceiling && ceiling < maxDuty;
        double duty = Math.min(most, Math.max(least, free));
        // A current beyond a bound that does not hold shows that the integral is wrong, too.
        boolean atFloor = least > 0 && (duty <= least || correction > 0);
        offsetStep = TRIM_SPEED * (limited || atCeiling < 0 ? atCeiling : atFloor ? correction : 0);
        return duty;
    }

    /** While the duty cycle is at a limit or the error is large, the trim leaks away and does not wind up. */
    private double trimDrive(double error, double overdrive, double trim) {
        double large = LARGE_ERROR * rated.vOc();
        double hindered = Math.min(1, overdrive / LARGE_OVERDRIVE + error * error / (large * large + error * error));
        return (1 - hindered) * error - (hindered + TRIM_LEAK) * trim;
    }

    /** Returns the duty cycle that steers the output to some amperes. */
    private double holding(double output, double vIn, double vOut, double current) {
        linearise(vIn, vOut);
        double input = output * inputShare / (efficiency * outputShare);
        // That leaves out the losses.
        for (int i = 0; i < 2 && (output > 0 || reverses); i++) {
            double given = outputAt(vIn, input, vOut);
            // A synchronous converter's ripple costs power even at no output.
            input = reverses
                    ? input + (output - given) * inputShare / (efficiency * outputShare)
                    : input * output / Math.max(given, output / HEADROOM);
        }
        double wanted = currents.legCurrent(input, output / efficiency);
        double gain = gain(Math.max(current, wanted)) * fade();
        correction = gain * (wanted - current) * gain * blocked / (inductance * frequency);
        double flowing = Math.max(0, Math.min(wanted, current));
        // A switched diode converter has no integral here, to take out the ripple in that reading.
        double damping = reverses
                ? resonance.addedDuty(input, output / efficiency) + gain * flowing * resonance.swell / blocked
                : 0;
        return converter.duty(vIn, input, vOut) + offset + damping + gain * (wanted - current);
    }

    private double outputAt(double vIn, double iIn, double vOut) {
        return converter.outputCurrent(vIn, iIn, Math.max(vOut, SMALL * rated.vOc()), 0);
    }

    private void linearise(double vIn, double vOut) {
        double across = currents.blocked(vIn, vOut) + drop;
        blocked = Math.max(LEAST_BLOCKED * rated.vOc(), across);
        double off = currents.driving(vIn, vOut) / Math.max(across, LEAST_BLOCKED * SMALL * rated.vOc());
        double duty = Math.max(0, Math.min(1, 1 - off));
        inputShare = Math.max(LEAST_SHARE, currents.inputShare(duty));
        outputShare = Math.max(LEAST_SHARE, currents.outputShare(duty));
    }

    /** Returns the duty cycle for each ampere of error. */
    private double gain(double current) {
        return Math.min(
                CURRENT_SPEED * frequency * inductance / blocked,
                CHOPPED_GAIN * inputShare / Math.max(current, SMALL * rated.iSc()));
    }

    /** A resonance near the switching frequency cannot be damped a period late, so the current loop gives way. */
    private double fade() {
        double radiansSquared = inputShare * inputShare / (inductance * inputCapacitance * frequency * frequency);
        return 1 / (1 + 4 * radiansSquared * radiansSquared);
    }
}
