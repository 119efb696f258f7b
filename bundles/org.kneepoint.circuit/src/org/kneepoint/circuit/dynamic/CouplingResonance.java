package org.kneepoint.circuit.dynamic;

import java.util.Arrays;
import java.util.Optional;
import org.kneepoint.api.Quantities;
import org.kneepoint.circuit.netlist.LegEquations;
import org.kneepoint.circuit.netlist.MeanCurrents;
import org.kneepoint.circuit.netlist.StateSpace;

/**
 * The swing of a coupling capacitor against the inductors, as in a SEPIC or a Ćuk converter. It goes on while the legs'
 * current holds still, so a loop that goes by that current alone does not damp it, and may pump it. With no such
 * capacitor, it is all zeros.
 */
final class CouplingResonance {
    /** A swing of this share of the array's open circuit, in rms, is no ripple. */
    private static final double RINGING = 0.35;

    /** Beyond these radians in a period of the PWM, a loop that acts once in each cannot hold a synchronous converter. */
    private static final double MOST_RADIANS = 1;

    /** With the capacitor far off its voltage, no duty cycle holds the current, and one of 0 would short the bus for good. */
    private static final double MOST_ADDED = 0.2;

    /** About its radians a second, or infinity. */
    final double speed;

    final boolean exists;

    /** The volts by which the legs blocked more than the input and the output account for, at the last reading. */
    double swell;

    private final StateSpace circuit;
    private final MeanCurrents currents;
    private final double leastBlocked;

    // The last reading.
    private double vIn;
    private double vOut;
    private double offShare;

    // The integral of the squared swell while a loop has acted, and its seconds.
    private double squares;
    private double seconds;

    /** Takes the volts that the legs are taken to block at least. */
    CouplingResonance(StateSpace circuit, MeanCurrents currents, double leastBlocked) {
        this.circuit = circuit;
        this.currents = currents;
        this.leastBlocked = leastBlocked;
        exists = circuit.output > 1;
        double farads = Arrays.stream(circuit.mass, 1, circuit.output).sum();
        double henries =
                Arrays.stream(circuit.mass, circuit.output + 1, circuit.size).sum();
        speed = 1 / Math.sqrt(henries * farads);
    }

    void read(double[] state) {
        if (exists) {
            LegEquations leg = circuit.legs[0];
            double blocked = leg.blockedVoltage(state);
            vIn = state[0];
            vOut = state[circuit.output];
            swell = blocked - currents.blocked(vIn, vOut);
            offShare = leg.drivingVoltage(state) / Math.max(blocked, leastBlocked);
        }
    }

    /** Returns what the steady duty cycle of some amperes in and out lacks, to hold the legs' current still against it. */
    double addedDuty(double input, double output) {
        if (!exists) {
            return 0;
        }
        double seenIn = vIn - currents.windings().inputDrop(input, output);
        double seenOut = vOut + currents.windings().outputDrop(input, output);
        double added = currents.driving(seenIn, seenOut) / Math.max(currents.blocked(seenIn, seenOut), leastBlocked)
                - offShare;
        return Math.max(-MOST_ADDED, Math.min(MOST_ADDED, added));
    }

    /** Takes that a loop has acted for some seconds since the last reading. */
    void pass(double passed) {
        squares += swell * swell * passed;
        seconds += passed;
    }

    /** Returns words for the user if the loop has lost its hold, given the array's rated open circuit. */
    Optional<String> warning(double vOc) {
        double rms = Math.sqrt(squares / seconds);
        boolean tooFast =
                exists && seconds > 0 && circuit.isForced() && speed > MOST_RADIANS * circuit.netlist.frequency();
        if (!(rms > RINGING * vOc || tooFast)) {
            return Optional.empty();
        }
        return Optional.of(
                "the coupling capacitor rings with the inductors at about %s, %s. The energies may show that, and not what a damped converter would give. Use another capacitance, or tracking fidelity."
                        .formatted(
                                Quantities.format(speed / (2 * Math.PI), 2, "Hz"),
                                tooFast
                                        ? "which is too near the PWM's frequency for the loop"
                                        : "and the loop let it swing by " + Quantities.format(rms, 2, "V") + " rms"));
    }
}
