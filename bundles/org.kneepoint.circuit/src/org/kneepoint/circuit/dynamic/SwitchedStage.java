package org.kneepoint.circuit.dynamic;

import static org.kneepoint.circuit.dynamic.Valves.SLACK;

import java.util.Arrays;
import java.util.stream.Stream;
import org.kneepoint.circuit.stage.Channel;

/**
 * A converter with every PWM edge, and every moment at which a diode turns on or off. The inner loop and the
 * sensors see the means of the last whole period. Steps are power series, unless the circuit is so stiff that an
 * implicit method is quicker.
 */
public final class SwitchedStage extends DynamicStage implements Rosenbrock.Equations {
    /** The most radians of the fastest motion in one step of the series. */
    private static final double LONGEST_SERIES = 1;

    /** Beyond this many of them in a period, the circuit counts as stiff. */
    private static final double STIFF = 400;

    private static final int PERIODS_PER_STEP = 100;

    private final boolean keepsExtremes;
    private final Valves valves;
    private final TaylorStep series;
    private final Rosenbrock implicit;

    /** The seconds into a period at which each leg's switch turns on. */
    private final double[] rises;

    private final double maxDuty;
    private final Meter recent = new Meter();
    private final double[] periodSums = new double[Meter.COUNT];
    private final double[] means = new double[Meter.COUNT];

    private double phase;
    private double duty;
    private boolean periodBegun;
    private boolean periodEnded;
    private double lowCurrent;
    private double highCurrent;
    private double ripple;

    /** Makes a stage, which notes each step's extremes only if a trace wants them. */
    public SwitchedStage(Hardware parts, boolean keepsExtremes) {
        super(parts);
        this.keepsExtremes = keepsExtremes;
        maxDuty = parts.steadyState().limits().maxDuty();
        rises = Stream.of(circuit.legs)
                .mapToDouble(leg -> leg.parts().phase() * period)
                .toArray();
        valves = new Valves(this);
        series = new TaylorStep(this);
        implicit = new Rosenbrock(this, scales(circuit.size), rated.pMp(), period / STIFF);
    }

    @Override
    public double longestStep() {
        return PERIODS_PER_STEP * period;
    }

    @Override
    void busChanged() {
        valves.busChanged();
    }

    @Override
    void integrate(double seconds) {
        double sliver = Math.min(1e-7 * period, seconds / 2);
        double left = seconds;
        while (left > sliver) {
            if (!periodBegun) {
                beginPeriod();
            }
            double edge = driveGates();
            boolean reachesEdge = edge - phase <= left + sliver;
            double span = reachesEdge ? edge - phase : left;
            conduct(span);
            phase = reachesEdge ? edge : phase + span;
            left -= span;
            recent.sums[Channel.DUTY] += duty * span;
            if (phase >= period || left <= sliver) {
                collect();
            }
        }
    }

    /** Sets every gate for the present phase, and returns the phase of the next edge. */
    private double driveGates() {
        double edge = period;
        for (int leg = 0; leg < rises.length; leg++) {
            double rise = rises[leg];
            double fall = rise + duty * period;
            // A pulse that runs past the period's end goes on at its beginning.
            double earlyFall = fall - period;
            valves.gate(leg, connected && (phase < earlyFall || phase >= rise && phase < fall));
            double next = phase < earlyFall ? earlyFall : phase < rise ? rise : phase < fall ? fall : period;
            edge = next < edge ? next : edge;
        }
        return edge;
    }

    private void beginPeriod() {
        periodBegun = true;
        if (!periodEnded) {
            means[Channel.V_OUT] = x[circuit.output];
        }
        int trim = circuit.size;
        double wanted =
                loop.duty(means[Channel.V_IN], means[Channel.I_IN], means[Channel.V_OUT], means[Meter.LEGS], x[trim]);
        duty = wanted < maxDuty ? Math.min(maxDuty, control.nearestDuty(wanted)) : maxDuty;
        x[trim] += loop.trimRate * period;
        valves.flow(rectifiersDriven && means[Meter.LEGS] < 0);
        lowCurrent = x[circuit.output + 1];
        highCurrent = lowCurrent;
    }

    private void collect() {
        for (int i = 0; i < Meter.COUNT; i++) {
            periodSums[i] += recent.sums[i];
        }
        recent.see(Channel.DUTY, duty);
        step.absorb(recent);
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

    /** Runs for some seconds with the gates held. */
    private void conduct(double seconds) {
        double left = seconds;
        while (left > 1e-12 * period) {
            LinearMode mode = valves.settle(x, recent);
            double speed = series.prepare(mode, x);
            double taken;
            if (speed * period > STIFF) {
                taken = stepImplicitly(mode, left);
            } else {
                taken = series.take(
                        mode,
                        x,
                        left / Math.ceil(Math.max(1e-9, left * speed / LONGEST_SERIES)),
                        valves.watched,
                        recent);
                if (keepsExtremes) {
                    series.seeExtremes(mode, recent);
                }
            }
            left -= taken;
            double current = x[circuit.output + 1];
            lowCurrent = current < lowCurrent ? current : lowCurrent;
            highCurrent = current > highCurrent ? current : highCurrent;
            tookSubstep(taken);
        }
    }

    /** A step that turns a valve is shortened until it only just does. */
    private double stepImplicitly(LinearMode mode, double most) {
        double h = implicit.step(x, most);
        double low = 0;
        double lowMargin = valves.leastMargin(mode, x);
        double high = h;
        double highMargin = valves.leastMargin(mode, implicit.next);
        for (int i = 0; i < 60 && highMargin < -100 * SLACK && lowMargin > 0; i++) {
            h = i % 3 == 2
                    ? (low + high) / 2
                    : low + (high - low) * (lowMargin + 50 * SLACK) / (lowMargin - highMargin);
            implicit.attempt(x, h);
            double margin = valves.leastMargin(mode, implicit.next);
            low = margin > 0 ? h : low;
            lowMargin = margin > 0 ? margin : lowMargin;
            high = margin > 0 ? high : h;
            highMargin = margin > 0 ? highMargin : margin;
        }
        implicit.rates()[circuit.size + Channel.DUTY] = duty;
        recent.see(implicit.rates(), circuit.size);
        recent.add(implicit.next, circuit.size);
        System.arraycopy(implicit.next, 0, x, 0, circuit.size);
        return h;
    }

    @Override
    public void rates(double[] state, double[] out) {
        valves.mode().evaluate(this, state, arrayCurrentAt(state[0]), out);
    }

    @Override
    public double stored(double[] state) {
        return circuit.stored(state);
    }

    /** A disconnected array is read at once, since its last period may have been partly connected. */
    @Override
    public double sensed(int channel) {
        if (!connected && channel == Channel.V_IN) {
            return openVoltage;
        }
        return !connected && channel == Channel.I_IN ? 0 : means[channel];
    }

    @Override
    public FinalState finalState() {
        return new FinalState(means[Channel.V_IN], means[Channel.V_OUT], means[Channel.I_L], ripple);
    }
}
