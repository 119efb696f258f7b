package org.kneepoint.circuit.dynamic;

import java.util.stream.Stream;
import org.kneepoint.circuit.stage.Channel;

/** A converter averaged over its switching period. */
public final class AveragedStage extends DynamicStage implements Rosenbrock.Equations {
    private static final double LONGEST_STEP = 0.05;

    private final AveragedLeg[] legs;
    private final Rosenbrock stepper;
    private final int states;

    /** The rates and the metered quantities at the end of the last step. */
    private final double[] last;

    private double lastRipple;

    public AveragedStage(Hardware parts) {
        super(parts);
        legs = Stream.of(circuit.legs)
                .map(leg -> new AveragedLeg(circuit, leg, rated))
                .toArray(AveragedLeg[]::new);
        states = circuit.size + 1;
        last = new double[states + Meter.COUNT];
        stepper = new Rosenbrock(this, scales(states), rated.pMp(), period);
    }

    @Override
    public double longestStep() {
        return LONGEST_STEP;
    }

    @Override
    public void takeOver(DynamicStage earlier) {
        super.takeOver(earlier);
        System.arraycopy(((AveragedStage) earlier).last, 0, last, 0, last.length);
        lastRipple = ((AveragedStage) earlier).lastRipple;
    }

    @Override
    public double lastDuty() {
        return last[states + Channel.DUTY];
    }

    @Override
    void busChanged() {
        // The equations read the bus afresh at each call.
    }

    @Override
    void integrate(double seconds) {
        double left = seconds;
        while (left > 1e-12 * seconds) {
            double taken = stepper.stepThriftily(x, left);
            left -= taken;
            step.see(stepper.rates(), states);
            step.add(stepper.next, states);
            System.arraycopy(stepper.next, 0, x, 0, states);
            tookSubstep(taken);
        }
        rates(x, last);
        step.see(last, states);
        lastRipple = legs[0].ripple * circuit.firstInductorsRippleShare();
    }

    @Override
    public double stored(double[] state) {
        return circuit.stored(state);
    }

    @Override
    public double reach(double[] state, double[] rates) {
        double seconds = Double.POSITIVE_INFINITY;
        for (AveragedLeg leg : legs) {
            seconds = isForced() ? seconds : Math.min(seconds, leg.untilTurnOff(state, rates));
        }
        return seconds;
    }

    @Override
    public void rates(double[] state, double[] out) {
        double arrayCurrent = arrayCurrentAt(state[0]);
        double current = circuit.legCurrent(state);
        loop.resonance.read(state);
        double duty = loop.duty(state[0], arrayCurrent, state[circuit.output], current, state[circuit.size]);
        boolean backwards = isForced() && current < 0;
        circuit.passiveFlows(state, out);
        double legHeat = 0;
        for (AveragedLeg leg : legs) {
            legHeat += leg.addFlows(state, duty, rectifiersDriven, edgeShare(backwards), out);
        }
        connect(state, arrayCurrent, drawsFromBus(state, out), out, states);
        out[circuit.size] = loop.trimRate;
        out[states + Channel.DUTY] = duty;
        out[states + Meter.HEAT] += legHeat;
    }

    @Override
    public double sensed(int channel) {
        return last[states + channel];
    }

    @Override
    public FinalState finalState() {
        // The mean over the last period is the state half a period ago.
        double rise = period * last[circuit.output + 1];
        return new FinalState(
                sensed(Channel.V_IN) - (connected ? period / 2 * last[0] : 0),
                sensed(Channel.V_OUT) - period / 2 * last[circuit.output],
                sensed(Channel.I_L) - rise / 2,
                lastRipple + Math.max(0, -rise));
    }
}
