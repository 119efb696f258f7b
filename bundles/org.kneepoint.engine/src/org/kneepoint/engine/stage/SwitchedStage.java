package org.kneepoint.engine.stage;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;

/**
 * A converter with every PWM edge, and every moment at which its diode turns on or off. The inner loop and the
 * sensors see the means of the last whole period. Steps are power series, unless the circuit is so stiff that an
 * implicit method is quicker.
 */
public final class SwitchedStage extends DynamicStage implements Rosenbrock.Equations {
    /** A valve turns once its margin is this far below zero, so that rounding cannot turn it back. */
    static final double SLACK = 1e-10;

    /** The most radians of the fastest motion in one step of the series. */
    private static final double LONGEST_SERIES = 1;

    /** Beyond this many of them in a period, the circuit counts as stiff. */
    private static final double STIFF = 400;

    private final double period;
    private final boolean keepsExtremes;
    private final TaylorStep series;
    private final Rosenbrock implicit;
    private final @Nullable LinearMode[] modes = new @Nullable LinearMode[Conduction.values().length];
    private final Meter recent = new Meter();
    private final double[] periodSums = new double[Meter.COUNT];
    private final double[] means = new double[Meter.COUNT];
    private Conduction conduction = Conduction.NEITHER;
    private double phase;
    private double duty;
    private boolean periodBegun;
    private boolean periodEnded;
    private double lowCurrent;
    private double highCurrent;
    private double ripple;
    private int steps;

    /** Makes a stage, which notes each slice's extremes only if a trace wants them. */
    public SwitchedStage(Hardware parts, boolean keepsExtremes) {
        super(parts);
        this.keepsExtremes = keepsExtremes;
        period = 1 / circuit.parts.frequency();
        series = new TaylorStep(this);
        implicit = new Rosenbrock(this, scales(circuit.size), rated.pMp(), period / STIFF);
    }

    @Override
    public double longestSlice() {
        return 100 * period;
    }

    @Override
    void busChanged() {
        Arrays.fill(modes, null);
    }

    private LinearMode mode() {
        LinearMode mode = modes[conduction.ordinal()];
        if (mode == null) {
            mode = new LinearMode(conduction, this);
            modes[conduction.ordinal()] = mode;
        }
        return mode;
    }

    @Override
    void integrate(double seconds) {
        double sliver = Math.min(1e-7 * period, seconds / 2);
        double left = seconds;
        while (left > sliver) {
            if (!periodBegun) {
                beginPeriod();
            }
            boolean gate = connected && phase < duty * period;
            double toEdge = (gate ? duty * period : period) - phase;
            boolean reachesEdge = toEdge <= left + sliver;
            double span = reachesEdge ? toEdge : left;
            conduct(gate, span);
            phase = reachesEdge ? gate ? duty * period : period : phase + span;
            left -= span;
            recent.sums[Meter.DUTY] += duty * span;
            if (phase >= period || left <= sliver) {
                collect();
            }
        }
    }

    private void beginPeriod() {
        periodBegun = true;
        if (!periodEnded) {
            means[Meter.V_OUT] = x[circuit.output];
        }
        int trim = circuit.size;
        duty = rounded(
                loop.duty(means[Meter.V_IN], means[Meter.I_IN], means[Meter.V_OUT], means[Meter.SHARED], x[trim]),
                dutyCodes);
        x[trim] += loop.trimRate * period;
        lowCurrent = x[circuit.output + 1];
        highCurrent = lowCurrent;
    }

    private void collect() {
        for (int i = 0; i < Meter.COUNT; i++) {
            periodSums[i] += recent.sums[i];
        }
        recent.see(Meter.DUTY, duty);
        slice.absorb(recent);
        if (phase >= period || !periodEnded) {
            for (int i = 0; i < Meter.COUNT; i++) {
                means[i] = periodSums[i] / phase;
            }
            ripple = highCurrent - lowCurrent;
        }
        if (phase >= period) {
            Arrays.fill(periodSums, 0);
            phase = 0;
            periodBegun = false;
            periodEnded = true;
        }
    }

    /** Runs for some seconds with the gate held. Only while it is on can the switch turn. */
    private void conduct(boolean gate, double seconds) {
        int valves = gate ? 2 : 1;
        if (gate ? conduction == Conduction.DIODE : conduction.conducts(true)) {
            conduction = gate ? Conduction.SWITCH : Conduction.DIODE;
        }
        double left = seconds;
        while (left > 1e-12 * period) {
            LinearMode mode = settle(valves);
            double speed = series.prepare(mode, x);
            if (speed * period > STIFF) {
                left -= stepImplicitly(mode, left, valves);
            } else {
                left -= series.take(
                        mode, x, left / Math.ceil(Math.max(1e-9, left * speed / LONGEST_SERIES)), valves, recent);
                if (keepsExtremes) {
                    series.seeExtremes(mode, recent);
                }
            }
            double current = x[circuit.output + 1];
            lowCurrent = current < lowCurrent ? current : lowCurrent;
            highCurrent = current > highCurrent ? current : highCurrent;
            if (++steps % 4096 == 0) {
                pulse.run();
            }
        }
    }

    /** Turns each valve whose margin has run out, and returns the mode that results. */
    private LinearMode settle(int valves) {
        for (int turns = 0; turns < 6; turns++) {
            int valve = spentValve(mode(), x, valves);
            if (valve < 0) {
                break;
            }
            conduction = conduction.turned(valve == 1);
            if (conduction == Conduction.NEITHER) {
                double left = circuit.dot(circuit.shared, x) * circuit.inductance;
                for (int l = circuit.output + 1; l < circuit.size; l++) {
                    x[l] -= left * circuit.shared[l] / circuit.mass[l];
                }
            }
        }
        return mode();
    }

    private static int spentValve(LinearMode mode, double[] state, int valves) {
        for (int valve = valves - 1; valve >= 0; valve--) {
            if (LinearMode.apply(mode.margins[valve], state) < -SLACK) {
                return valve;
            }
        }
        return -1;
    }

    /** A step that turns a valve is shortened until it only just does. */
    private double stepImplicitly(LinearMode mode, double most, int valves) {
        double h = implicit.step(x, most);
        double low = 0;
        double lowMargin = leastMargin(mode, x, valves);
        double high = h;
        double highMargin = leastMargin(mode, implicit.next, valves);
        for (int i = 0; i < 60 && highMargin < -100 * SLACK && lowMargin > 0; i++) {
            h = i % 3 == 2
                    ? (low + high) / 2
                    : low + (high - low) * (lowMargin + 50 * SLACK) / (lowMargin - highMargin);
            implicit.attempt(x, h);
            double margin = leastMargin(mode, implicit.next, valves);
            low = margin > 0 ? h : low;
            lowMargin = margin > 0 ? margin : lowMargin;
            high = margin > 0 ? high : h;
            highMargin = margin > 0 ? highMargin : margin;
        }
        implicit.rates()[circuit.size + Meter.DUTY] = duty;
        recent.see(implicit.rates(), circuit.size);
        recent.add(implicit.next, circuit.size);
        System.arraycopy(implicit.next, 0, x, 0, circuit.size);
        return h;
    }

    private static double leastMargin(LinearMode mode, double[] state, int valves) {
        double ofDiode = LinearMode.apply(mode.margins[0], state);
        return SLACK + (valves == 1 ? ofDiode : Math.min(ofDiode, LinearMode.apply(mode.margins[1], state)));
    }

    @Override
    public void rates(double[] state, double[] out) {
        double diode = conduction.diodeCurrent(circuit, state);
        double through = circuit.dot(circuit.shared, state) - diode;
        circuit.flows(state, conduction.switchVoltage(circuit, state), diode, out);
        connect(state, arrayCurrentAt(state[0]), out, circuit.size);
        out[circuit.size + Meter.DUTY] = 0;
        out[circuit.size + Meter.HEAT] += circuit.parts.mainSwitch().resistance() * through * through
                + (circuit.parts.diode().drop() + conduction.diodeOhms(circuit) * diode) * diode;
    }

    @Override
    public double stored(double[] state) {
        return circuit.stored(state);
    }

    /** A disconnected array is read at once, since its last period may have been partly connected. */
    @Override
    public double sensed(Signal signal) {
        if (!connected && signal == Signal.V_IN) {
            return openVoltage;
        }
        return !connected && signal == Signal.I_IN ? 0 : means[signal.ordinal()];
    }

    @Override
    public Ending.ConverterState ending() {
        return new Ending.ConverterState(means[Meter.V_IN], means[Meter.V_OUT], means[Meter.I_L], ripple);
    }
}
