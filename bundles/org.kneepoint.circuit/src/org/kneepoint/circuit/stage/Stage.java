package org.kneepoint.circuit.stage;

import java.util.Optional;
import org.kneepoint.api.tracking.Command;

/**
 * One converter and its array during a run. It is taken through time steps in which the light and the bus hold still,
 * and its fields then give the means over the step, in volts, amperes and watts.
 */
public abstract class Stage {
    public double vIn;
    public double iIn;
    public double vOut;
    public double iOut;
    public double harvested;
    public double delivered;

    /** What its parts burnt, added up part by part, as a check of the two powers above. */
    public double heat;

    /** What a shunt regulator harvested and burnt. */
    public double diverted;

    /** Whether a limit on the output, and not the command, decided the point. */
    public boolean limited;

    /** Means over the last switching period, and the first inductor's ripple from peak to peak. */
    public record FinalState(double vIn, double vOut, double iL, double iLPeakToPeak) {}

    /**
     * Takes the next step, on a bus whose voltage is {@code busVoltage + busResistance I}.
     *
     * @param allowed the amperes that the bus may take
     */
    public abstract void advance(
            Command command, double busVoltage, double busResistance, double allowed, double seconds);

    /**
     * Tries a step that leaves no mark, and returns whether {@link #advance} would give the same and nothing limits it.
     * Between such samples a caller may interpolate.
     */
    @SuppressWarnings("unused")
    public boolean sample(Command command, double busVoltage, double busResistance, double allowed) {
        return false;
    }

    /** Returns the seconds from now for which its samples hold. */
    public double sampleLife() {
        return Double.POSITIVE_INFINITY;
    }

    /** Takes a point between its samples as the next step: the input's volts and amperes, the output's, and the heat. */
    public void standAt(double inVolts, double inAmperes, double outVolts, double outAmperes, double burnt) {
        vIn = inVolts;
        iIn = inAmperes;
        vOut = outVolts;
        iOut = outAmperes;
        harvested = inVolts * inAmperes;
        delivered = outVolts * outAmperes;
        heat = burnt;
        diverted = 0;
        limited = false;
    }

    /**
     * Takes the air around it, from now on.
     *
     * @param celsius its temperature
     */
    public void surround(double celsius) {}

    /**
     * Takes that the last step, or rest, stands.
     *
     * @param seconds for how long, which may be less than it was tried for
     */
    public void pass(double seconds) {}

    /** Takes that a whole step has ended, which a trace may have cut into several. */
    public void endStep() {}

    /** Returns the last step's true waveforms, if it has any and a trace wants them. */
    public Optional<Points> points() {
        return Optional.empty();
    }

    /** Takes that its tracker has just been due. */
    public void commanded() {}

    /** Notes the state before a step that may have to be tried on several buses. */
    public void mark() {}

    /** Returns to that state. The PWM keeps the code that the first try chose, so that the output does not jump between tries. */
    public void rewind() {}

    /** Returns the farads across its output. While a bus with no resistance holds them, they are the caller's to simulate. */
    public double outputCapacitance() {
        return 0;
    }

    /** Returns the most watts that could be taken from the array on the last step's bus, whatever the limits. */
    public abstract double reachablePower();

    /** Does the same for a bus that a charger holds at the last step's voltage, whatever the current. */
    public double reachablePowerIfHeld() {
        return reachablePower();
    }

    /** Does the same for the hill of the curve that the last step was on. */
    public double reachablePowerOnHill() {
        return reachablePower();
    }

    /** Lets go of the array, as at night. */
    public void rest(double busVoltage) {
        vIn = 0;
        iIn = 0;
        vOut = busVoltage;
        iOut = 0;
        harvested = 0;
        delivered = 0;
        heat = 0;
        diverted = 0;
        limited = false;
    }

    /** Returns the seconds of a switching period if inductors and capacitors are simulated, and otherwise 0. */
    public double switchingPeriod() {
        return 0;
    }

    /** Returns the longest step, in seconds. */
    public double longestStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the same for the next step alone. */
    public double nextStep() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns the joules that inductors and capacitors have gained since the run began. */
    public double storedEnergy() {
        return 0;
    }

    /** Returns what the sensors would read at the end of the step, on one of the first four {@link Channel}s. */
    public double sensed(int channel) {
        return channel == Channel.V_IN ? vIn : channel == Channel.I_IN ? iIn : channel == Channel.V_OUT ? vOut : iOut;
    }

    /** Writes every {@link Channel} of the last step after an offset. */
    public void describe(double[] means, double[] lows, double[] highs, int offset) {
        means[offset + Channel.V_IN] = vIn;
        means[offset + Channel.I_IN] = iIn;
        means[offset + Channel.V_OUT] = vOut;
        means[offset + Channel.I_OUT] = iOut;
        means[offset + Channel.I_L] = inductorCurrent();
        means[offset + Channel.HARVESTED] = harvested;
        means[offset + Channel.DELIVERED] = delivered;
        means[offset + Channel.DUTY] = duty();
        System.arraycopy(means, offset, lows, offset, Channel.COUNT);
        System.arraycopy(means, offset, highs, offset, Channel.COUNT);
    }

    public abstract double duty();

    public abstract double inductorCurrent();

    public abstract FinalState finalState();

    /** Returns what went wrong in it that a total would not show, as the end of a sentence. */
    public Optional<String> warning() {
        return Optional.empty();
    }

    /**
     * Changes the last step's output at the cost of its losses, if those are not sharply settled, and returns by how much.
     *
     * @param amperes what the bus lacks
     */
    public double giveMore(double amperes) {
        return 0;
    }
}
