package org.kneepoint.engine.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.power.PowerStage.Capacitor;
import org.kneepoint.api.power.PowerStage.Inductor;

/**
 * A power stage's equations. The state x is the capacitors' voltages and then the inductors' currents. With vs the
 * switch's voltage and id the diode's current, and M the capacitances and inductances:
 *
 * <pre>
 * M dx/dt = (J - R) x - c vs + e id          i = c·x = is + id          E = e·x = vs - vd
 * </pre>
 *
 * J is skew, since the wiring neither makes nor burns energy. So i is the current that switch and diode share, and
 * E the voltage that they share, in any topology.
 */
public final class StateSpace {
    final PowerStage parts;
    final int size;

    /** The output capacitor's place. The input's is 0, and the first inductor follows the output. */
    final int output;

    final double[] mass;
    final double[] resistance;
    final double[] shared;
    final double[] blocked;

    /** The voltage that drives i while the switch is closed, as a weight of each state. */
    final double[] driving;

    /** The henries that i sees, and the ohms that its ripple does. */
    final double inductance;

    final double rippleResistance;

    /** The share of i that the edges drain from the blocked capacitors. */
    final double drain;

    /** J - R, row by row. */
    private final double[] wiring;

    /**
     * Derives the equations.
     *
     * @throws BadInputException if the circuit is not of the kind that {@link PowerStage} describes
     */
    public StateSpace(PowerStage parts) {
        this.parts = parts;
        int capacitors = parts.capacitors().size();
        require(capacitors >= 2 && !parts.inductors().isEmpty(), "it needs two capacitors and an inductor");
        size = capacitors + parts.inductors().size();
        output = capacitors - 1;
        drain = parts.transitionTime() * parts.frequency();
        mass = new double[size];
        resistance = new double[size];
        shared = new double[size];
        blocked = new double[size];
        driving = new double[size];
        wiring = new double[size * size];
        Map<String, double[]> potentials = potentials(parts);
        double[] diode = across(potentials, parts.diode().from(), parts.diode().to());
        require(diode[capacitors] == 1, "its diode must take over the switch's current");
        for (int k = 0; k < capacitors; k++) {
            mass[k] = parts.capacitors().get(k).capacitance();
            blocked[k] = -diode[k];
        }
        double reciprocal = 0;
        for (int l = capacitors; l < size; l++) {
            Inductor inductor = parts.inductors().get(l - capacitors);
            double[] voltage = across(potentials, inductor.from(), inductor.to());
            mass[l] = inductor.inductance();
            resistance[l] = inductor.resistance();
            shared[l] = -voltage[capacitors];
            wiring[l * size + l] = -resistance[l];
            for (int k = 0; k < capacitors; k++) {
                wiring[l * size + k] = voltage[k];
                wiring[k * size + l] = -voltage[k];
            }
            reciprocal += shared[l] * shared[l] / mass[l];
        }
        require(reciprocal > 0, "an inductor must feed its switch");
        inductance = 1 / reciprocal;
        double ohms = 0;
        for (int l = capacitors; l < size; l++) {
            double weight = inductance * shared[l] / mass[l];
            ohms += weight * weight * resistance[l];
            for (int j = 0; j < size; j++) {
                driving[j] += weight * wiring[l * size + j];
            }
        }
        rippleResistance = ohms;
    }

    private static void require(boolean holds, String need) {
        if (!holds) {
            throw new BadInputException("Its circuit cannot be simulated: " + need + ".");
        }
    }

    /** Returns each node's voltage as weights of the capacitors' voltages and, last, the switch's. */
    private static Map<String, double[]> potentials(PowerStage parts) {
        List<Capacitor> branches = new ArrayList<>(parts.capacitors());
        branches.add(new Capacitor(parts.mainSwitch().from(), parts.mainSwitch().to(), 0));
        Map<String, double[]> potentials = new HashMap<>(Map.of(PowerStage.GROUND, new double[branches.size()]));
        for (int attempt = 0; attempt < branches.size() * branches.size(); attempt++) {
            int index = attempt % branches.size();
            Capacitor branch = branches.get(index);
            double[] plus = potentials.get(branch.plus());
            double[] minus = potentials.get(branch.minus());
            double[] known = plus == null ? minus : plus;
            if (known != null && (plus == null || minus == null)) {
                double[] found = known.clone();
                found[index] = plus == null ? 1 : -1;
                potentials.put(plus == null ? branch.plus() : branch.minus(), found);
            }
        }
        require(potentials.size() == branches.size() + 1, "its capacitors and switch must join all nodes with no loop");
        return potentials;
    }

    private static double[] across(Map<String, double[]> potentials, String from, String to) {
        double[] high = potentials.get(from);
        double[] low = potentials.get(to);
        if (high == null || low == null) {
            throw new BadInputException("Its circuit cannot be simulated: no capacitor or switch reaches "
                    + (high == null ? from : to) + ".");
        }
        return IntStream.range(0, high.length)
                .mapToDouble(i -> high[i] - low[i])
                .toArray();
    }

    /** Returns an inductor's entry in c, by its place among the stage's. */
    public double sharedWeight(int inductor) {
        return shared[output + 1 + inductor];
    }

    /** Returns a capacitor's entry in e. */
    public double blockedWeight(int capacitor) {
        return blocked[capacitor];
    }

    double dot(double[] weights, double[] x) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += weights[j] * x[j];
        }
        return sum;
    }

    /** Writes {@code M dx/dt}, with neither the array nor the bus connected. */
    void flows(double[] x, double switchVoltage, double diodeCurrent, double[] out) {
        double charging = diodeCurrent - drain * dot(shared, x);
        for (int row = 0; row < size; row++) {
            double sum = blocked[row] * charging - shared[row] * switchVoltage;
            for (int j = 0; j < size; j++) {
                sum += wiring[row * size + j] * x[j];
            }
            out[row] = sum;
        }
    }

    /** Returns the joules in the inductors and capacitors. */
    double stored(double[] x) {
        double sum = 0;
        for (int j = 0; j < size; j++) {
            sum += mass[j] * x[j] * x[j];
        }
        return sum / 2;
    }

    /** Returns the watts that the windings and the edges burn. */
    double heat(double[] x, double current, double blockedVoltage) {
        double sum = drain * current * blockedVoltage;
        for (int l = output + 1; l < size; l++) {
            sum += resistance[l] * x[l] * x[l];
        }
        return sum;
    }

    /** Returns a weight of the input voltage once settled, when every capacitor but the output's holds that. */
    double ofInput(double[] weights) {
        return Arrays.stream(weights, 0, output).sum();
    }
}
