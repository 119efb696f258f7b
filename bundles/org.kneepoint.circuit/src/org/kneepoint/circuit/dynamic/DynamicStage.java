package org.kneepoint.circuit.dynamic;

import java.util.Optional;
import java.util.stream.IntStream;
import org.kneepoint.api.SimulationException;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.power.VoltageLoop;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.netlist.MeanCurrents;
import org.kneepoint.circuit.netlist.StateSpace;
import org.kneepoint.circuit.stage.Channel;
import org.kneepoint.circuit.stage.Control;
import org.kneepoint.circuit.stage.Rectifiers;
import org.kneepoint.circuit.steady.RangedStage;

/**
 * A converter with its inductors and capacitors. They begin empty, except that a battery charges the output's. A
 * disconnection stops the PWM, and opens any blocking switch between the array and the input capacitor.
 */
public abstract class DynamicStage extends RangedStage {
    private static final int STEPS_PER_PULSE = 1024;

    /** So many steps that together cover less than this share of a switching period are going nowhere. */
    private static final double STALLED = 1e-9;

    final StateSpace circuit;
    final Supply.Smooth array;
    final KeyPoints rated;
    final double period;
    final Meter step = new Meter();

    /** The circuit's states, and then the inner loop's trim. */
    final double[] x;

    InnerLoop loop;
    double busVoltage;
    double busConductance;
    boolean running;
    boolean connected;
    double openVoltage;

    /** Whether the rectifiers are driven, as a synchronous converter's are while its PWM runs. */
    boolean rectifiersDriven;

    private final Runnable pulse;
    private final Optional<SampledLoop> sampled;
    private final Optional<SampledLoop> markedSampled;

    /** Whether a rectifier that was always on would short the bus, so that a duty cycle of 0 must stop the PWM. */
    private final boolean stopsAtZero;

    private double stepSeconds = 1;

    // What the present step follows.
    private Command.Kind kind = Command.Kind.DISCONNECT;
    private double value;

    /** The code that holds the present command, or NaN until it is chosen. Chosen anew at each step, it would chase the ringing. */
    private double code = Double.NaN;

    /** The joules that the bus has put into the output capacitor by setting its voltage. */
    private double givenEnergy;

    private final double[] marked;
    private double markedEnergy;
    private boolean rectifiersEnabled = true;
    private boolean started;
    private boolean markedStarted;
    private int substeps;
    private double sincePulse;

    /**
     * What a stage is made of.
     *
     * @param loop the user's own, in place of the inner loop
     * @param pulse called now and then during a long step, so that the run can be stopped
     */
    public record Hardware(
            StateSpace circuit,
            SteadyState steadyState,
            Optional<VoltageLoop> loop,
            Supply.Smooth array,
            Control control,
            Runnable pulse) {}

    DynamicStage(Hardware parts) {
        super(parts.array(), parts.steadyState(), parts.control());
        circuit = parts.circuit();
        array = parts.array();
        rated = control.rated();
        period = 1 / circuit.netlist.frequency();
        pulse = parts.pulse();
        MeanCurrents currents = MeanCurrents.of(circuit);
        stopsAtZero = currents.inputShare(0) == 0;
        loop = new InnerLoop(circuit, currents, parts.steadyState(), rated);
        x = new double[circuit.size + 1];
        marked = new double[x.length];
        double maxDuty = parts.steadyState().limits().maxDuty();
        sampled = parts.loop().map(gains -> new SampledLoop(gains, maxDuty));
        markedSampled = parts.loop().map(gains -> new SampledLoop(gains, maxDuty));
    }

    /** Goes on from where another of its fidelity has come to, whose parts had other values. No energy is made or lost. */
    public void takeOver(DynamicStage earlier) {
        System.arraycopy(earlier.x, 0, x, 0, x.length);
        givenEnergy = circuit.stored(x) - earlier.storedEnergy();
        started = earlier.started;
        running = earlier.running;
        connected = earlier.connected;
        openVoltage = earlier.openVoltage;
        sampled.ifPresent(own -> own.copy(earlier.sampled.orElseThrow()));
    }

    /** Takes that the PWM and any sampled loop stand at some duty cycle. */
    public void restartAt(double duty) {
        sampled.filter(SampledLoop::isRunning).ifPresent(own -> own.start(duty));
    }

    /** Returns false while a sampled loop has not asked to move the duty cycle that way. */
    public final boolean mayPush(boolean up) {
        return sampled.filter(own -> own.isRunning() && !own.pushes(up)).isEmpty();
    }

    /** Returns the duty cycle at the end of the last step. */
    public abstract double lastDuty();

    /** Returns whether the PWM runs. */
    public final boolean isRunning() {
        return running;
    }

    /** Returns whether the rectifiers are driven, and conduct either way. */
    public final boolean isForced() {
        return rectifiersDriven && circuit.isForced();
    }

    /** Returns the enable of its rectifiers, given the same converter with diodes, for which the loop has other gains. */
    public final Rectifiers rectifiers(StateSpace diodes, SteadyState withDiodes) {
        InnerLoop ofDriven = loop;
        InnerLoop ofDiodes = new InnerLoop(diodes, MeanCurrents.of(diodes), withDiodes, rated);
        return driven -> {
            rectifiersEnabled = driven;
            loop = driven ? ofDriven : ofDiodes;
            return this;
        };
    }

    /** Returns the typical size of the first few of the states. */
    final double[] scales(int count) {
        return IntStream.range(0, count)
                .mapToDouble(j -> j > circuit.output && j < circuit.size ? rated.iSc() : rated.vOc())
                .toArray();
    }

    /** Returns whether the bus holds the output capacitor's voltage still. */
    private boolean isClamped() {
        return busConductance == Double.POSITIVE_INFINITY;
    }

    @Override
    public final void advance(
            Command command, double lineVoltage, double lineResistance, double allowed, double seconds) {
        range.onBus(lineVoltage, lineResistance);
        takeBus(lineVoltage, lineResistance);
        follow(command);
        if (!connected) {
            array.open();
            openVoltage = array.voltage();
        }
        step.clear();
        beginStep();
        if (sampled.isPresent() && (kind == Command.Kind.VOLTAGE || kind == Command.Kind.CURRENT)) {
            integrateSampled(sampled.get(), allowed, seconds);
        } else {
            sampled.ifPresent(SampledLoop::stop);
            loop.follow(kind, value, allowed);
            integrate(seconds);
        }
        if (Double.isNaN(step.sums[Channel.DUTY])) {
            // It would pass for a switch that is off.
            throw new SimulationException("The converter's duty cycle was no number.");
        }
        stepSeconds = seconds;
        vIn = mean(Channel.V_IN);
        iIn = mean(Channel.I_IN);
        vOut = mean(Channel.V_OUT);
        iOut = mean(Channel.I_OUT);
        harvested = mean(Channel.HARVESTED);
        delivered = mean(Channel.DELIVERED);
        heat = mean(Meter.HEAT);
        limited = loop.limited;
    }

    private void integrateSampled(SampledLoop own, double allowed, double seconds) {
        if (!own.isRunning()) {
            own.start(codeFor(kind, value));
        }
        for (double left = seconds; left > 1e-9 * seconds; ) {
            double volts = sensed(Channel.V_IN);
            double span = Math.min(
                    left, own.act(volts - loop.target(kind, value, volts, sensed(Channel.I_IN)), loop.limited));
            loop.guard(own.duty, allowed);
            integrate(span);
            own.pass(span);
            left -= span;
        }
    }

    /** Is called before each step's first {@link #integrate}. */
    void beginStep() {}

    private void takeBus(double lineVoltage, double lineResistance) {
        if (!started || lineResistance == 0) {
            started = true;
            double before = x[circuit.output];
            x[circuit.output] = lineVoltage;
            givenEnergy += outputCapacitance() * (lineVoltage * lineVoltage - before * before) / 2;
        }
        // A clamped output's voltage is in its state, and not in the equations.
        boolean changed = busConductance != 1 / lineResistance || lineResistance > 0 && busVoltage != lineVoltage;
        busVoltage = lineVoltage;
        busConductance = 1 / lineResistance;
        if (changed) {
            busChanged();
        }
    }

    @Override
    public void mark() {

        System.arraycopy(x, 0, marked, 0, x.length);
        markedEnergy = givenEnergy;
        markedStarted = started;
        if (sampled.isPresent()) {
            markedSampled.get().copy(sampled.get());
        }
    }

    @Override
    public void rewind() {

        System.arraycopy(marked, 0, x, 0, x.length);
        givenEnergy = markedEnergy;
        started = markedStarted;
        if (sampled.isPresent()) {
            sampled.get().copy(markedSampled.get());
        }
    }

    @Override
    public final double outputCapacitance() {
        return circuit.mass[circuit.output];
    }

    private void follow(Command command) {
        kind = command.kind();
        value = command.value();
        if (control.perfect()) {
            value = range.toBest();
            // With nothing to take, a synchronous converter would feed the array.
            kind = circuit.isForced() && array.current() <= 0 ? Command.Kind.DISCONNECT : Command.Kind.VOLTAGE;
        } else if (kind == Command.Kind.DUTY) {
            value = control.nearestDuty(value);
        } else if (kind != Command.Kind.DISCONNECT && control.isQuantised()) {
            // A loop around a coarse PWM would dither between its codes, and hide them.
            code = Double.isNaN(code) ? codeFor(kind, value) : code;
            value = code;
            kind = Command.Kind.DUTY;
        }
        running = kind != Command.Kind.DISCONNECT;
        connected = running || !circuit.netlist.drive().blockingSwitch();
        rectifiersDriven = circuit.isSynchronous()
                && rectifiersEnabled
                && running
                && !(stopsAtZero && kind == Command.Kind.DUTY && value <= 0);
    }

    @Override
    public final void commanded() {
        code = Double.NaN;
    }

    abstract void busChanged();

    /** Moves the state on by some seconds, and adds them to the step's meter. */
    abstract void integrate(double seconds);

    /** Counts one of the integrator's own steps, so that the run can be stopped and can never hang. */
    final void tookSubstep(double seconds) {
        sincePulse += seconds;
        if (kind == Command.Kind.VOLTAGE || kind == Command.Kind.CURRENT || loop.limited) {
            loop.resonance.pass(seconds);
        }
        if (++substeps == STEPS_PER_PULSE) {
            if (!(sincePulse > STALLED * period && Double.isFinite(circuit.stored(x)))) {
                throw new SimulationException("The converter's equations came to a standstill.");
            }
            substeps = 0;
            sincePulse = 0;
            pulse.run();
        }
    }

    @Override
    public final Optional<String> warning() {
        return loop.resonance.warning(rated.vOc());
    }

    private double mean(int quantity) {
        return step.sums[quantity] / stepSeconds;
    }

    /** Returns the amperes into the bus for each that leaves the output capacitor. Losses take their share either way. */
    final double passedShare(boolean fromBus) {
        return fromBus ? 1 / circuit.netlist.efficiency() : circuit.netlist.efficiency();
    }

    /** Returns the share of a leg's current that its edges drain. They too cost either way. */
    final double edgeShare(boolean backwards) {
        return backwards ? -circuit.edgeShare : circuit.edgeShare;
    }

    /** Returns whether power flows from the bus into the converter, given the circuit's flows before they are connected. */
    final boolean drawsFromBus(double[] state, double[] flows) {
        return isClamped()
                ? flows[circuit.output] < 0
                : state[circuit.output] * (state[circuit.output] - busVoltage) < 0;
    }

    /**
     * Turns the circuit's flows into rates, with the array and the bus connected, and writes the metered quantities
     * after an offset. The caller adds the duty cycle and the legs' heat.
     */
    final void connect(double[] state, double arrayCurrent, boolean fromBus, double[] flows, int offset) {
        int output = circuit.output;
        double passed = passedShare(fromBus);
        double toBus = isClamped() ? passed * flows[output] : (state[output] - busVoltage) * busConductance;
        double drawn = toBus / passed;
        flows[0] += arrayCurrent;
        flows[output] = isClamped() ? 0 : flows[output] - drawn;
        for (int j = 0; j < circuit.size; j++) {
            flows[j] /= circuit.mass[j];
        }
        flows[offset + Channel.V_IN] = connected ? state[0] : openVoltage;
        flows[offset + Channel.I_IN] = arrayCurrent;
        flows[offset + Channel.V_OUT] = state[output];
        flows[offset + Channel.I_OUT] = toBus;
        flows[offset + Channel.I_L] = state[output + 1];
        flows[offset + Channel.HARVESTED] = state[0] * arrayCurrent;
        flows[offset + Channel.DELIVERED] = state[output] * toBus;
        flows[offset + Meter.LEGS] = circuit.legCurrent(state);
        flows[offset + Meter.HEAT] = circuit.windingHeat(state) + (1 - passed) * state[output] * drawn;
    }

    final double arrayCurrentAt(double volts) {
        if (!connected) {
            return 0;
        }
        array.holdAt(volts);
        return array.current();
    }

    @Override
    public final void rest(double restingVoltage) {
        super.rest(restingVoltage);
        commanded();
        step.clear();
    }

    @Override
    public final double switchingPeriod() {
        return period;
    }

    @Override
    public final double storedEnergy() {
        return circuit.stored(x) - givenEnergy;
    }

    @Override
    public final void describe(double[] means, double[] lows, double[] highs, int offset) {
        super.describe(means, lows, highs, offset);
        for (int i = 0; i < Channel.COUNT; i++) {
            lows[offset + i] = Math.min(lows[offset + i], step.lows[i]);
            highs[offset + i] = Math.max(highs[offset + i], step.highs[i]);
        }
    }

    @Override
    public final double duty() {
        return mean(Channel.DUTY);
    }

    @Override
    public final double inductorCurrent() {
        return mean(Channel.I_L);
    }
}
