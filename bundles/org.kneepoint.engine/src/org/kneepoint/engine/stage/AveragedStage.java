package org.kneepoint.engine.stage;

import org.kneepoint.engine.result.Ending;
import org.kneepoint.engine.result.Signal;

/**
 * A converter averaged over its switching period. In discontinuous conduction the mean current tells for how much
 * of the period the diode conducts, so the inductor stays a state in both modes.
 */
public final class AveragedStage extends DynamicStage implements Rosenbrock.Equations {
    /** The diode stops conducting over this share of the rated current, which keeps the equations continuous. */
    private static final double TURN_OFF = 1e-5;

    private final Rosenbrock stepper;
    private final int states;
    private final double[] instant;
    private final double[] last;
    private double ripple;

    public AveragedStage(Hardware parts) {
        super(parts);
        states = circuit.size + 1;
        instant = new double[states + Meter.COUNT];
        last = new double[states + Meter.COUNT];
        stepper = new Rosenbrock(this, scales(states), rated.pMp(), 1 / circuit.parts.frequency());
    }

    @Override
    public double longestSlice() {
        return 0.05;
    }

    @Override
    void busChanged() {
        // The equations read the bus afresh at each call.
    }

    @Override
    void integrate(double seconds) {
        double left = seconds;
        for (int steps = 1; left > 1e-12 * seconds; steps++) {
            left -= stepper.step(x, left);
            slice.see(stepper.rates(), states);
            slice.add(stepper.next, states);
            System.arraycopy(stepper.next, 0, x, 0, states);
            if (steps % 1024 == 0) {
                pulse.run();
            }
        }
        rates(x, instant);
        slice.see(instant, states);
        System.arraycopy(instant, 0, last, 0, last.length);
    }

    @Override
    public double stored(double[] state) {
        return circuit.stored(state);
    }

    @Override
    public void rates(double[] state, double[] out) {
        double switchOhms = circuit.parts.mainSwitch().resistance();
        double diodeOhms = circuit.parts.diode().resistance();
        double drop = circuit.parts.diode().drop();
        double arrayCurrent = arrayCurrentAt(state[0]);
        double mean = circuit.dot(circuit.shared, state);
        double duty = loop.duty(state[0], arrayCurrent, state[circuit.output], mean, state[circuit.size]);
        double driving = circuit.dot(circuit.driving, state);
        double blocked = circuit.dot(circuit.blocked, state) + drop;
        double amperesPerVolt = 1 / (circuit.inductance * circuit.parts.frequency());

        // The mean of a triangle that rises from zero for the on-time, and the share of the off-time that it fills.
        double lossless = Math.max(0, driving + circuit.rippleResistance * mean) * duty * amperesPerVolt / 2;
        double edge = lossless / (1 + (circuit.rippleResistance + switchOhms) * duty * amperesPerVolt / 2);
        double filled = Math.min(1, (mean - duty * edge) / ((1 - duty) * edge + TURN_OFF * rated.iSc()));
        double flowing = Math.max(mean, edge);
        double extraDrop = circuit.rippleResistance * (flowing - mean);
        double on = driving - extraDrop - switchOhms * flowing;
        double off = driving - extraDrop - blocked - diodeOhms * flowing;
        double onShare = duty * (on > 0 ? 1 : filled);
        double offShare = (1 - duty) * (off > 0 ? 1 : filled);
        double switchVoltage = driving - onShare * on - offShare * off;

        double conducting = duty + (1 - duty) * Math.max(0, filled);
        double swing = Math.max(0, Math.min(2 * edge, filled < 1 ? 2 * edge : -off * (1 - duty) * amperesPerVolt));
        double squared = flowing * flowing + swing * swing / 12;
        double diodeCurrent = mean - duty * flowing;
        double valves = squared * (duty * switchOhms + (conducting - duty) * diodeOhms)
                + circuit.rippleResistance * (squared * conducting - mean * mean);
        // The ripple's own energy is in no state, so what it takes comes from the blocked capacitors.
        double unbalanced = valves - (switchVoltage * mean - blocked * diodeCurrent);
        double fromCapacitors = unbalanced * blocked / (blocked * blocked + 1e-4 * rated.vOc() * rated.vOc());
        double clamping = duty * Math.max(0, switchOhms * flowing - blocked) / (switchOhms + diodeOhms + 1e-3);
        double passed = diodeCurrent - fromCapacitors + clamping;
        circuit.flows(state, switchVoltage, passed, out);
        connect(state, arrayCurrent, out, states);
        out[circuit.size] = loop.trimRate;
        out[states + Meter.DUTY] = duty;
        out[states + Meter.HEAT] += switchVoltage * mean - (blocked - drop) * passed;
        ripple = Math.max(0, on) * duty * amperesPerVolt * circuit.inductance / circuit.mass[circuit.output + 1];
    }

    @Override
    public double sensed(Signal signal) {
        return last[states + signal.ordinal()];
    }

    @Override
    public Ending.ConverterState ending() {
        // The mean over the last period is the state half a period ago.
        double period = 1 / circuit.parts.frequency();
        double rise = period * last[circuit.output + 1];
        return new Ending.ConverterState(
                sensed(Signal.V_IN) - (connected ? period / 2 * last[0] : 0),
                sensed(Signal.V_OUT) - period / 2 * last[circuit.output],
                sensed(Signal.I_L) - rise / 2,
                ripple + Math.max(0, -rise));
    }
}
