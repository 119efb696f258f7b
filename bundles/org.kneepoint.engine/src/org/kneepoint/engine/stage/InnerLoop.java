package org.kneepoint.engine.stage;

import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.tracking.Command;

/**
 * Turns a voltage or current command into a duty cycle, with gains that follow from the parts.
 *
 * <p>The duty cycle is the steady one for the wanted point, plus a current loop that damps the inductor and input
 * capacitor. The wanted current is the array's own, plus what would discharge that capacitor to the command. A slow
 * integral trims the rest. A second current loop takes over at the output's limit.
 */
final class InnerLoop {
    /** The current loop's speed, in radians for each period. It acts a period late, so it cannot be much more. */
    private static final double CURRENT_SPEED = 0.3;

    /** A change of duty cycle changes a chopped input current at once, which bounds the gain too. */
    private static final double CHOPPED_GAIN = 0.4;

    private static final double VOLTAGE_SPEED = 0.25;
    private static final double TRIM_SPEED = 0.1;

    /** The volts for each second by which the trim changes, at the last call. */
    double trimRate;

    boolean limited;

    private final StateSpace circuit;
    private final SteadyState converter;
    private final KeyPoints rated;
    private final double maxDuty;
    private final double drivingIn;
    private final double blockedIn;
    private Command.Kind kind = Command.Kind.DISCONNECT;
    private double value;
    private double allowed;

    // The circuit around the voltage that was last asked about.
    private double blocked;
    private double inputShare;
    private double outputShare;

    InnerLoop(StateSpace circuit, SteadyState converter, KeyPoints rated) {
        this.circuit = circuit;
        this.converter = converter;
        this.rated = rated;
        maxDuty = converter.limits().maxDuty();
        drivingIn = circuit.ofInput(circuit.driving);
        blockedIn = circuit.ofInput(circuit.blocked);
    }

    /** Takes what to follow, and the amperes that the output may give. */
    void follow(Command.Kind newKind, double newValue, double newAllowed) {
        kind = newKind;
        value = newValue;
        allowed = newAllowed;
    }

    /** Takes means over a period, of which {@code current} is the one that switch and diode share. */
    double duty(double vIn, double iIn, double vOut, double current, double trim) {
        trimRate = 0;
        limited = false;
        if (kind == Command.Kind.DISCONNECT) {
            return 0;
        }
        double ceiling = allowed < Double.POSITIVE_INFINITY ? atLimit(vIn, vOut, current) : Double.POSITIVE_INFINITY;
        double most = Math.max(0, Math.min(maxDuty, ceiling));
        if (kind == Command.Kind.DUTY) {
            limited = value > ceiling;
            return Math.max(0, Math.min(most, value));
        }
        double wanted = kind == Command.Kind.VOLTAGE ? value : vIn - (value - iIn) * rated.vOc() / (4 * rated.iSc());
        double target = Math.max(0.01 * rated.vOc(), Math.min(2 * rated.vOc(), wanted));
        double error = vIn - target;
        linearise(target, vOut);
        double gain = gain(Math.max(current, iIn / inputShare));
        double voltageSpeed = VOLTAGE_SPEED * gain * blocked / circuit.inductance;
        double input = Math.min(2 * rated.iSc() + Math.abs(iIn), iIn + circuit.mass[0] * voltageSpeed * error);
        double free = converter.duty(target - trim, input, vOut) + gain * fade() * (input / inputShare - current);
        double duty = Math.max(0, Math.min(most, free));
        // While the duty cycle is at a limit or the error is large, the trim leaks away and does not wind up.
        double small = 0.01 * rated.vOc();
        double hindered =
                Math.min(1, 100 * Math.abs(free - duty) + error * error / (25 * small * small + error * error));
        trimRate = TRIM_SPEED * voltageSpeed * ((1 - hindered) * error - (hindered + 1e-4) * trim);
        limited = free > ceiling && ceiling < maxDuty;
        return duty;
    }

    private double atLimit(double vIn, double vOut, double current) {
        linearise(vIn, vOut);
        double most = allowed / (circuit.parts.efficiency() * outputShare);
        return converter.duty(vIn, most * inputShare, vOut) + gain(Math.max(current, most)) * fade() * (most - current);
    }

    private void linearise(double vIn, double vOut) {
        double drivingOut = circuit.driving[circuit.output];
        double blockedOut = circuit.blocked[circuit.output];
        double across =
                blockedIn * vIn + blockedOut * vOut + circuit.parts.diode().drop();
        blocked = Math.max(0.1 * rated.vOc(), across);
        double off =
                Math.max(0, Math.min(1, (drivingIn * vIn + drivingOut * vOut) / Math.max(across, 1e-3 * rated.vOc())));
        inputShare = Math.max(0.05, drivingIn - off * blockedIn);
        outputShare = Math.max(0.05, off * blockedOut - drivingOut);
    }

    /** Returns the duty cycle for each ampere of error. */
    private double gain(double current) {
        return Math.min(
                CURRENT_SPEED * circuit.parts.frequency() * circuit.inductance / blocked,
                CHOPPED_GAIN * inputShare / Math.max(current, 0.01 * rated.iSc()));
    }

    /** A resonance near the switching frequency cannot be damped a period late, so the current loop gives way. */
    private double fade() {
        double frequency = circuit.parts.frequency();
        double squared = inputShare * inputShare / (circuit.inductance * circuit.mass[0] * frequency * frequency);
        return 1 / (1 + 4 * squared * squared);
    }
}
