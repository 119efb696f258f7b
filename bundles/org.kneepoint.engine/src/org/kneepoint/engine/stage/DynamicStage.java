package org.kneepoint.engine.stage;

import java.util.stream.IntStream;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.engine.result.Account;
import org.kneepoint.strings.live.LiveArray;

/**
 * A converter with its inductors and capacitors. They begin empty, except that a battery charges the output's. A
 * disconnection opens a switch between the array and the input capacitor, and stops the PWM.
 */
public abstract class DynamicStage extends Stage {
    final StateSpace circuit;
    final LiveArray array;
    final InnerLoop loop;
    final KeyPoints rated;
    final Meter slice = new Meter();
    final Runnable pulse;
    final double dutyCodes;

    /** The circuit's states, and then the inner loop's trim. */
    final double[] x;

    double busVoltage = Double.NaN;
    double busConductance;
    boolean connected;
    double openVoltage;

    private final OperatingRange reach;
    private final boolean perfect;
    private double sliceSeconds = 1;
    private double heat;
    private double bookedEnergy;

    /**
     * What a stage is made of.
     *
     * @param perfect whether it ignores commands and aims at the best point in reach
     * @param dutyCodes the number of steps of the PWM, or 0 if it takes any value
     * @param pulse called now and then during a long slice, so that the run can be stopped
     */
    public record Hardware(
            PowerStage stage, OperatingRange reach, KeyPoints rated, boolean perfect, double dutyCodes, Runnable pulse) {}

    DynamicStage(Hardware parts) {
        circuit = new StateSpace(parts.stage());
        reach = parts.reach();
        array = reach.array;
        rated = parts.rated();
        perfect = parts.perfect();
        dutyCodes = parts.dutyCodes();
        pulse = parts.pulse();
        loop = new InnerLoop(circuit, reach.converter, rated);
        x = new double[circuit.size + 1];
    }

    /** Returns the typical size of the first few of the states. */
    final double[] scales(int count) {
        return IntStream.range(0, count)
                .mapToDouble(j -> j > circuit.output && j < circuit.size ? rated.iSc() : rated.vOc())
                .toArray();
    }

    /** Returns whether the bus holds the output capacitor's voltage still. */
    final boolean isClamped() {
        return busConductance == Double.POSITIVE_INFINITY;
    }

    @Override
    public final void advance(Command command, double allowed, double seconds) {
        if (Double.isNaN(busVoltage)) {
            x[circuit.output] = reach.busVoltage;
            bookedEnergy = circuit.stored(x);
        }
        if (busVoltage != reach.busVoltage || busConductance != 1 / reach.busResistance) {
            busVoltage = reach.busVoltage;
            busConductance = 1 / reach.busResistance;
            busChanged();
        }
        connected = perfect || command.kind() != Command.Kind.DISCONNECT;
        if (perfect) {
            loop.follow(Command.Kind.VOLTAGE, reach.toBest(), allowed);
        } else {
            loop.follow(
                    command.kind(),
                    command.kind() == Command.Kind.DUTY ? rounded(command.value(), dutyCodes) : command.value(),
                    allowed);
        }
        if (!connected) {
            array.open();
            openVoltage = array.voltage();
        }
        slice.clear();
        integrate(seconds);
        sliceSeconds = seconds;
        vIn = mean(Meter.V_IN);
        iIn = mean(Meter.I_IN);
        vOut = mean(Meter.V_OUT);
        iOut = mean(Meter.I_OUT);
        harvested = mean(Meter.HARVESTED);
        delivered = mean(Meter.DELIVERED);
        heat += slice.sums[Meter.HEAT];
        limited = loop.limited;
    }

    abstract void busChanged();

    /** Moves the state on by some seconds, and adds them to the slice's meter. */
    abstract void integrate(double seconds);

    private double mean(int quantity) {
        return slice.sums[quantity] / sliceSeconds;
    }

    /**
     * Turns the circuit's flows into rates, with the array and the bus connected, and writes the metered quantities
     * after an offset. The caller adds the duty cycle and the valves' heat.
     */
    final void connect(double[] state, double arrayCurrent, double[] flows, int offset) {
        int output = circuit.output;
        double efficiency = circuit.parts.efficiency();
        double current = circuit.dot(circuit.shared, state);
        double toBus = isClamped() ? efficiency * flows[output] : (state[output] - busVoltage) * busConductance;
        flows[0] += arrayCurrent;
        flows[output] = isClamped() ? 0 : flows[output] - toBus / efficiency;
        for (int j = 0; j < circuit.size; j++) {
            flows[j] /= circuit.mass[j];
        }
        flows[offset + Meter.V_IN] = connected ? state[0] : openVoltage;
        flows[offset + Meter.I_IN] = arrayCurrent;
        flows[offset + Meter.V_OUT] = state[output];
        flows[offset + Meter.I_OUT] = toBus;
        flows[offset + Meter.I_L] = state[output + 1];
        flows[offset + Meter.HARVESTED] = state[0] * arrayCurrent;
        flows[offset + Meter.DELIVERED] = state[output] * toBus;
        flows[offset + Meter.SHARED] = current;
        flows[offset + Meter.HEAT] = circuit.heat(state, current, circuit.dot(circuit.blocked, state))
                + (1 / efficiency - 1) * state[output] * toBus;
    }

    final double arrayCurrentAt(double volts) {
        if (!connected) {
            return 0;
        }
        array.meet(volts, 0);
        return array.current();
    }

    @Override
    public final void rest(double restingVoltage) {
        super.rest(restingVoltage);
        slice.clear();
    }

    @Override
    public final void describe(double[] means, double[] lows, double[] highs, int offset) {
        super.describe(means, lows, highs, offset);
        for (int i = 0; i <= Meter.DUTY; i++) {
            lows[offset + i] = Math.min(lows[offset + i], slice.lows[i]);
            highs[offset + i] = Math.max(highs[offset + i], slice.highs[i]);
        }
    }

    @Override
    final double duty() {
        return mean(Meter.DUTY);
    }

    @Override
    final double inductorCurrent() {
        return mean(Meter.I_L);
    }

    @Override
    public final void book(double[] accounts) {
        double gained = circuit.stored(x) - bookedEnergy;
        accounts[Account.STORED.ordinal()] += gained;
        accounts[Account.CONVERTER.ordinal()] -= gained;
        accounts[Account.DISSIPATED.ordinal()] += heat;
        bookedEnergy += gained;
        heat = 0;
    }
}
