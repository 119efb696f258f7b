package org.kneepoint.circuit.dynamic;

import static org.kneepoint.circuit.dynamic.Valves.SLACK;

import java.util.Optional;
import java.util.stream.Stream;
import org.kneepoint.circuit.stage.Channel;
import org.kneepoint.circuit.stage.Points;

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

    /** The limits' integral stays within this duty cycle, so that a start cannot wind it up. */
    private static final double MOST_OFFSET = 0.01;

    /** The same where it also takes a coupling capacitor's ripple out of the loop's reading. */
    private static final double MOST_COUPLED_OFFSET = 0.1;

    private final boolean keepsExtremes;
    private final Valves valves;
    private final TaylorStep series;
    private final Rosenbrock implicit;

    /** The seconds into a period at which each leg's switch turns on. */
    private final double[] rises;

    private final double maxDuty;
    private final Meter recent = new Meter();
    private final PwmPeriod pwm = new PwmPeriod();
    private final double[] means = pwm.means;
    private final PwmPeriod markedPwm = new PwmPeriod();
    private final Valves markedValves;
    private final Oscilloscope scope;

    /** Makes a stage, which notes each step's extremes and waveforms only if a trace wants them. */
    public SwitchedStage(Hardware parts, boolean keepsExtremes) {
        super(parts);
        this.keepsExtremes = keepsExtremes;
        maxDuty = parts.steadyState().limits().maxDuty();
        rises = Stream.of(circuit.legs)
                .mapToDouble(leg -> leg.parts().phase() * period)
                .toArray();
        valves = new Valves(this);
        markedValves = new Valves(this);
        series = new TaylorStep(this);
        scope = new Oscilloscope(this);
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
    public void mark() {
        super.mark();
        markedPwm.copy(pwm);
        markedValves.copy(valves);
    }

    @Override
    public void rewind() {
        super.rewind();
        pwm.copy(markedPwm);
        valves.copy(markedValves);
    }

    @Override
    public void takeOver(DynamicStage earlier) {
        super.takeOver(earlier);
        pwm.copy(((SwitchedStage) earlier).pwm);
        valves.copy(((SwitchedStage) earlier).valves);
    }

    @Override
    public void restartAt(double duty) {
        super.restartAt(duty);
        pwm.duty = duty;
    }

    @Override
    public double lastDuty() {
        return pwm.duty;
    }

    @Override
    void beginStep() {
        scope.clear();
    }

    @Override
    public Optional<Points> points() {
        return Optional.of(scope.points);
    }

    @Override
    void integrate(double seconds) {
        double sliver = Math.min(1e-7 * period, seconds / 2);
        double left = seconds;
        while (left > sliver) {
            if (!pwm.begun) {
                beginPeriod();
            }
            double edge = driveGates(pwm.phase, pwm.duty);
            boolean reachesEdge = edge - pwm.phase <= left + sliver;
            double span = reachesEdge ? edge - pwm.phase : left;
            conduct(span);
            pwm.phase = reachesEdge ? edge : pwm.phase + span;
            left -= span;
            recent.sums[Channel.DUTY] += pwm.duty * span;
            if (pwm.phase >= period || left <= sliver) {
                pwm.collect(recent, period);
                recent.see(Channel.DUTY, pwm.duty);
                step.absorb(recent);
            }
        }
    }

    /** Sets every gate for the present phase, and returns the phase of the next edge. */
    private double driveGates(double phase, double duty) {
        double edge = period;
        double dead = rectifiersDriven && duty > 0 ? circuit.deadShare * period : 0;
        for (int leg = rises.length - 1; leg >= 0; leg--) {
            // A leg's own period may have begun in the last one.
            double begin = phase < rises[leg] ? rises[leg] - period : rises[leg];
            double end = phase < rises[leg] ? rises[leg] : rises[leg] + period;
            double fall = duty < 1 ? begin + duty * period : end;
            double next = phase < fall
                    ? fall
                    : phase >= end - dead ? end : phase < fall + dead ? Math.min(end, fall + dead) : end - dead;
            boolean rectifies = rectifiersDriven && phase >= fall + dead && phase < end - dead;
            scope.gate = phase < fall && running ? Gate.MAIN : rectifies ? Gate.RECTIFIER : Gate.NEITHER;
            valves.gate(leg, scope.gate);
            edge = next < edge ? next : edge;
        }
        return edge;
    }

    private void beginPeriod() {
        if (!pwm.everEnded) {
            means[Channel.V_OUT] = x[circuit.output];
        }
        int trim = circuit.size;
        loop.offset = isForced() ? pwm.offset : 0;
        loop.resonance.read(x);
        double wanted =
                loop.duty(means[Channel.V_IN], means[Channel.I_IN], means[Channel.V_OUT], means[Meter.LEGS], x[trim]);
        pwm.begin(control.isQuantised() ? code(wanted) : wanted, x[circuit.output + 1]);
        x[trim] += loop.trimRate * period;
        if (isForced()) {
            // The capacitors' ripple moves the steady duty cycle a little, which in forced conduction is many amperes.
            double most = loop.resonance.exists ? MOST_COUPLED_OFFSET : MOST_OFFSET;
            pwm.offset = Math.max(-most, Math.min(most, pwm.offset + loop.offsetStep));
        }
        valves.flow(
                isForced() && means[Meter.LEGS] < 0,
                circuit.netlist.efficiency() < 1 && means[Channel.I_OUT] * means[Channel.V_OUT] < 0);
    }

    /** A limit's loop may want what lies between two codes. It gets that on average, as real firmware's would. */
    private double code(double duty) {
        double wanted = loop.limited && valves.isIdle() ? control.ditheredFromZero(duty) : duty;
        double code = loop.limited ? Math.max(0, Math.min(maxDuty, control.nearestDuty(wanted + pwm.owed))) : wanted;
        pwm.owed = loop.limited ? pwm.owed + wanted - code : 0;
        return code;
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
                    series.show(mode, taken, scope);
                }
            }
            left -= taken;
            scope.elapsed += taken;
            pwm.see(x[circuit.output + 1]);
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
        implicit.rates()[circuit.size + Channel.DUTY] = pwm.duty;
        recent.see(implicit.rates(), circuit.size);
        recent.add(implicit.next, circuit.size);
        if (keepsExtremes) {
            scope.see(mode, 0, x, arrayCurrentAt(x[0]));
            scope.see(mode, h, implicit.next, arrayCurrentAt(implicit.next[0]));
        }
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
        return new FinalState(means[Channel.V_IN], means[Channel.V_OUT], means[Channel.I_L], pwm.ripple);
    }
}
