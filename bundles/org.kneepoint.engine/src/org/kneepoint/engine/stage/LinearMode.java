package org.kneepoint.engine.stage;

import java.util.Arrays;

/**
 * A power stage on its bus while the same valves conduct. Apart from the array it is then linear, so each quantity
 * is a row of weights of the states, with a constant after them.
 */
final class LinearMode {
    final Conduction conduction;

    /** The rate of each state. */
    final double[][] rates;

    /** The margins of the diode and of the switch, in typical sizes of a current or a voltage. */
    final double[][] margins;

    final double[] diodeCurrent;
    final double[] busCurrent;

    /** A bound on how fast anything changes, per second. */
    final double speed;

    LinearMode(Conduction conduction, DynamicStage stage) {
        this.conduction = conduction;
        StateSpace circuit = stage.circuit;
        int size = circuit.size;
        double[][] columns = new double[size + 1][];
        for (int j = 0; j <= size; j++) {
            columns[j] = probe(stage, j);
        }
        rates = new double[size][];
        Arrays.setAll(rates, row -> weights(columns, row));
        busCurrent = weights(columns, size + Meter.I_OUT);
        diodeCurrent = weights(columns, size + Meter.COUNT);
        margins = new double[][] {weights(columns, size + Meter.COUNT + 1), weights(columns, size + Meter.COUNT + 2)};
        double fastest = 0;
        for (int row = 0; row < size; row++) {
            double damping = Math.abs(rates[row][row]);
            double squared = 0;
            for (int j = 0; j < size; j++) {
                squared += j == row ? 0 : Math.abs(rates[row][j] * rates[j][row]);
            }
            fastest = Math.max(fastest, damping + Math.sqrt(squared));
        }
        speed = fastest;
    }

    /** Returns every quantity with one state at 1 and the others at 0, or after the last state with all at 0. */
    private double[] probe(DynamicStage stage, int state) {
        StateSpace circuit = stage.circuit;
        double[] x = new double[circuit.size + 1];
        x[state] = 1;
        int extra = circuit.size + Meter.COUNT;
        double[] out = new double[extra + 3];
        out[extra] = conduction.diodeCurrent(circuit, x);
        circuit.flows(x, conduction.switchVoltage(circuit, x), out[extra], out);
        stage.connect(x, 0, out, circuit.size);
        for (int valve = 0; valve < 2; valve++) {
            double typical = conduction.conducts(valve == 1) ? stage.rated.iSc() : stage.rated.vOc();
            out[extra + 1 + valve] = conduction.margin(valve == 1, circuit, x) / typical;
        }
        return out;
    }

    private static double[] weights(double[][] columns, int row) {
        int last = columns.length - 1;
        double[] weights = new double[columns.length];
        Arrays.setAll(weights, j -> columns[j][row] - (j == last ? 0 : columns[last][row]));
        return weights;
    }

    static double apply(double[] weights, double[] x) {
        int size = weights.length - 1;
        double sum = weights[size];
        for (int j = 0; j < size; j++) {
            sum += weights[j] * x[j];
        }
        return sum;
    }
}
