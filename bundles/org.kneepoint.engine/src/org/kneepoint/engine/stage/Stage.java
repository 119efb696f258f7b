package org.kneepoint.engine.stage;

import org.kneepoint.api.tracking.Command;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;

/**
 * One converter and its array during a run. It is taken through slices of time in which the light and the bus hold
 * still, and its fields then give the means over the slice, in volts, amperes and watts.
 */
public abstract class Stage {
    public double vIn;
    public double iIn;
    public double vOut;
    public double iOut;
    public double harvested;
    public double delivered;

    /** What a shunt regulator harvested and burnt. */
    public double diverted;

    /** Whether a limit on the output, and not the command, decided the point. */
    public boolean limited;

    /**
     * Takes the next slice, on the bus that its {@link OperatingRange} was last given.
     *
     * @param allowed the amperes that the bus may take
     */
    public abstract void advance(Command command, double allowed, double seconds);

    /** Lets go of the array, as at night. */
    public void rest(double busVoltage) {
        vIn = 0;
        iIn = 0;
        vOut = busVoltage;
        iOut = 0;
        harvested = 0;
        delivered = 0;
        diverted = 0;
        limited = false;
    }

    /** Returns the longest slice, in seconds. */
    public double longestSlice() {
        return Double.POSITIVE_INFINITY;
    }

    /** Returns what the sensors would read at the end of the slice: V_IN, I_IN, V_OUT or I_OUT. */
    public double sensed(Signal signal) {
        // Unlike a switch, these comparisons vanish where the caller names its signal.
        return signal == Signal.V_IN ? vIn : signal == Signal.I_IN ? iIn : signal == Signal.V_OUT ? vOut : iOut;
    }

    /** Writes the signals up to the duty cycle, each at its ordinal after an offset. */
    public void describe(double[] means, double[] lows, double[] highs, int offset) {
        means[offset + Signal.V_IN.ordinal()] = vIn;
        means[offset + Signal.I_IN.ordinal()] = iIn;
        means[offset + Signal.V_OUT.ordinal()] = vOut;
        means[offset + Signal.I_OUT.ordinal()] = iOut;
        means[offset + Signal.I_L.ordinal()] = inductorCurrent();
        means[offset + Signal.P_HARVESTED.ordinal()] = harvested;
        means[offset + Signal.P_DELIVERED.ordinal()] = delivered;
        means[offset + Signal.DUTY.ordinal()] = duty();
        System.arraycopy(means, offset, lows, offset, Signal.DUTY.ordinal() + 1);
        System.arraycopy(means, offset, highs, offset, Signal.DUTY.ordinal() + 1);
    }

    /** Returns the nearest duty cycle of a PWM with some number of steps, or with 0 the same. */
    static double rounded(double duty, double codes) {
        return codes > 0 ? Math.rint(duty * codes) / codes : duty;
    }

    abstract double duty();

    abstract double inductorCurrent();

    /**
     * Books what inductors and capacitors have stored, and what the parts have burnt.
     *
     * @param accounts a day's, by ordinal
     */
    public void book(double[] accounts) {}

    public abstract Ending.ConverterState ending();
}
