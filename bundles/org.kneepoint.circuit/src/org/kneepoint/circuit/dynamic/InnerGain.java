package org.kneepoint.circuit.dynamic;

import java.util.stream.IntStream;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.netlist.MeanCurrents;

/** The {@link InnerLoop} itself, linearised. */
final class InnerGain implements LoopGain {
    private final SmallSignal model;
    private final InnerLoop loop;

    /** The duty cycle for a unit of each state, of the command, and of the trim. */
    private final double[] byState;

    private final double byCommand;
    private final double byTrim;

    /** The trim's volts a second for each volt of error, and for each of its own. */
    private final double trimSpeed;

    private final double trimLeak;

    InnerGain(SmallSignal model, SteadyState steadyState) {
        this.model = model;
        loop = new InnerLoop(model.circuit, MeanCurrents.of(model.circuit), steadyState, model.setting.rated());
        byState = IntStream.range(0, model.x.length)
                .mapToDouble(j -> (duty(model.nudged(j, 1), 0, 0) - duty(model.nudged(j, -1), 0, 0))
                        / (2 * SmallSignal.NUDGE * model.scales[j]))
                .toArray();
        double volts = SmallSignal.NUDGE * model.scales[0];
        double below = duty(model.x, -volts, 0);
        trimSpeed = loop.trimRate / volts;
        byCommand = (duty(model.x, volts, 0) - below) / (2 * volts);
        below = duty(model.x, 0, -volts);
        trimLeak = loop.trimRate / volts;
        byTrim = (duty(model.x, 0, volts) - below) / (2 * volts);
    }

    private double duty(double[] x, double commandAbove, double trim) {
        loop.follow(Command.Kind.VOLTAGE, model.x[0] + commandAbove, Double.POSITIVE_INFINITY);
        loop.resonance.read(x);
        return loop.duty(
                x[0],
                model.setting.array().applyAsDouble(x[0]),
                x[model.circuit.output],
                model.circuit.legCurrent(x),
                trim);
    }

    /** Returns the duty cycle that the trim makes of a volt of error. */
    private Phasor throughTrim(double speed) {
        return Phasor.of(byTrim * trimSpeed).over(new Phasor(trimLeak, speed));
    }

    private Phasor open(double speed, Phasor[] states) {
        Phasor duty = throughTrim(speed).times(states[0]);
        for (int j = 0; j < states.length; j++) {
            duty = duty.plus(states[j].times(byState[j]));
        }
        return duty.times(-1).times(Phasor.delay(speed, model.modulatorDelay()));
    }

    @Override
    public Phasor open(double hertz) {
        return open(2 * Math.PI * hertz, model.states(2 * Math.PI * hertz));
    }

    @Override
    public Phasor closed(double hertz) {
        double speed = 2 * Math.PI * hertz;
        Phasor[] states = model.states(speed);
        return Phasor.of(byCommand)
                .minus(throughTrim(speed))
                .times(states[0])
                .times(Phasor.delay(speed, model.modulatorDelay()))
                .over(Phasor.of(1).plus(open(speed, states)));
    }

    @Override
    public double highestFrequency() {
        return model.circuit.netlist.frequency() / 2;
    }
}
