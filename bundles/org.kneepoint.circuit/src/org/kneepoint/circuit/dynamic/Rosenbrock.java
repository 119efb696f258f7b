package org.kneepoint.circuit.dynamic;

import java.util.Arrays;
import org.kneepoint.api.SimulationException;
import org.kneepoint.circuit.netlist.LuSolver;
import org.kneepoint.circuit.stage.Channel;

/**
 * Steps a stiff system by a {@link RosenbrockMethod}. A step is taken only if its error is small and its energy balances,
 * so no user need set a tolerance.
 */
final class Rosenbrock {
    private static final double TOLERANCE = 5e-5;
    private static final double BALANCE = 1e-6;

    /** Energy that swings between the bus and a resonance adds to no total, so it earns less of that allowance. */
    private static final double SWUNG_WEIGHT = 0.1;

    /** The steps for which one Jacobian may serve, and the most that pass after a short cut has failed. */
    private static final int JACOBIAN_LIFE = 32;

    private static final int LONGEST_WAIT = 7;

    /** Equations whose rates go on, after the states' own, with the quantities of {@link Meter}. */
    interface Equations {
        void rates(double[] x, double[] out);

        double stored(double[] x);

        /** Returns the longest step that does not leap a narrow band of other equations, given the rates. */
        @SuppressWarnings("unused")
        default double reach(double[] x, double[] rates) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The states after the last attempt, and then the integrals of the metered quantities over it. */
    final double[] next;

    private final Equations equations;
    private final int states;
    private final int width;
    private final double[] scales;
    private final double leastPower;
    private final double[][] jacobian;
    private final LuSolver system;
    private final double[][] k;
    private final double[] rates;
    private final double[] trialRates;
    private final double[] trial;
    private RosenbrockMethod method = RosenbrockMethod.RODAS;
    private int jacobianAge = JACOBIAN_LIFE;
    private int wait;
    private int waited;
    private double suggested;
    private double credit;
    private double earned;

    /** Takes each state's typical size, a typical power, and the first step to try. */
    Rosenbrock(Equations equations, double[] scales, double typicalPower, double firstStep) {
        this.equations = equations;
        this.scales = scales;
        states = scales.length;
        width = states + Meter.COUNT;
        leastPower = 1e-6 * typicalPower;
        suggested = firstStep;
        next = new double[width];
        jacobian = new double[width][states];
        system = new LuSolver(states);
        k = new double[method.stages()][width];
        rates = new double[width];
        trialRates = new double[width];
        trial = new double[states];
    }

    /** Finds the longest good step from x, of at most some seconds, and returns its length. */
    double step(double[] x, double most) {
        equations.rates(x, rates);
        return stepFully(x, most);
    }

    /**
     * Does the same for equations that change little from step to step. Where something other than their error cuts the
     * steps short, as a sampled loop does, two stages on an earlier Jacobian mostly do, for a quarter of the work.
     */
    double stepThriftily(double[] x, double most) {
        equations.rates(x, rates);
        if (most <= suggested
                && ++jacobianAge < JACOBIAN_LIFE
                && waited++ >= wait
                && most <= equations.reach(x, rates)) {
            method = RosenbrockMethod.ROS2;
            if (attempt(x, most) <= 1) {
                credit += earned;
                wait = 0;
                return most;
            }
            wait = Math.min(LONGEST_WAIT, 2 * wait + 1);
            waited = 0;
        }
        return stepFully(x, most);
    }

    private double stepFully(double[] x, double most) {
        method = RosenbrockMethod.RODAS;
        differentiate(x);
        double h = Math.min(Math.min(most, suggested), equations.reach(x, rates));
        for (int i = 0; i < 200; i++) {
            double error = attempt(x, h);
            double factor = error > 4e-4 ? Math.max(0.1, 0.85 / Math.sqrt(Math.sqrt(error))) : error >= 0 ? 6 : 0.1;
            if (error <= 1) {
                suggested = h < suggested && i == 0 && factor > 1
                        ? Math.max(suggested, h * factor)
                        : h * (i == 0 ? factor : Math.min(1, factor));
                credit += earned;
                return h;
            }
            h *= Math.min(0.7, factor);
        }
        throw new SimulationException("No step of the converter's equations was accurate, however short.");
    }

    /** Returns the rates at the beginning of the last step. */
    double[] rates() {
        return rates;
    }

    private void differentiate(double[] x) {
        jacobianAge = 0;
        System.arraycopy(x, 0, trial, 0, states);
        for (int j = 0; j < states; j++) {
            trial[j] = x[j] + 1e-7 * (0.1 * scales[j] + Math.abs(x[j]));
            equations.rates(trial, trialRates);
            double perUnit = 1 / (trial[j] - x[j]);
            for (int row = 0; row < width; row++) {
                jacobian[row][j] = (trialRates[row] - rates[row]) * perUnit;
            }
            trial[j] = x[j];
        }
    }

    /** Takes a step of some length from the same x as the last {@link #step}, and returns its error over the allowed. */
    double attempt(double[] x, double h) {
        factorise(1 / (method.gamma() * h));
        stage(0, rates, h);
        for (int index = 1; index < method.stages(); index++) {
            System.arraycopy(x, 0, trial, 0, states);
            addStages(method.moves()[index], 1, trial);
            equations.rates(trial, trialRates);
            stage(index, trialRates, h);
        }
        System.arraycopy(x, 0, next, 0, states);
        Arrays.fill(next, states, width, 0);
        addStages(method.moves()[method.stages()], 1, next);
        Arrays.fill(trial, 0);
        addStages(method.errors(), 1, trial);
        double error = 0;
        for (int j = 0; j < states; j++) {
            error = Math.max(error, Math.abs(trial[j]) / (TOLERANCE * (0.1 * scales[j] + Math.abs(x[j]))));
        }

        return Math.max(error, imbalance(x, h));
    }

    private void addStages(double[] weights, double factor, double[] sum) {
        for (int index = 0; index < weights.length; index++) {
            double weight = factor * weights[index];
            double[] earlier = k[index];
            for (int j = 0; j < sum.length; j++) {
                sum[j] += weight * earlier[j];
            }
        }
    }

    /** A step may also use a little of what earlier ones left of their allowance, which gets it past a kink. */
    private double imbalance(double[] x, double h) {
        double harvested = next[states + Channel.HARVESTED];
        double delivered = next[states + Channel.DELIVERED];
        double heat = next[states + Meter.HEAT];
        double before = equations.stored(x);
        double missing = Math.abs(harvested - delivered - heat - (equations.stored(next) - before));
        double swung = Math.max(0, Math.abs(delivered) - Math.abs(harvested));
        double passed = Math.abs(harvested) + Math.abs(delivered) + Math.abs(heat) - (1 - SWUNG_WEIGHT) * swung;
        double allowed = BALANCE * (passed + leastPower * h);
        earned = Math.max(-credit, allowed - missing);
        return missing / (allowed + 0.02 * credit + 1e-14 * (before + equations.stored(scales) * 1e-3));
    }

    private void stage(int index, double[] f, double h) {
        double[] out = k[index];
        System.arraycopy(f, 0, out, 0, width);
        addStages(method.carries()[index], 1 / h, out);
        system.solve(out);
        for (int row = states; row < width; row++) {
            double sum = out[row];
            for (int j = 0; j < states; j++) {
                sum += jacobian[row][j] * out[j];
            }
            out[row] = sum * h * method.gamma();
        }
    }

    private void factorise(double diagonal) {
        for (int row = 0; row < states; row++) {
            double[] entries = system.row(row);
            for (int j = 0; j < states; j++) {
                entries[j] = (row == j ? diagonal : 0) - jacobian[row][j];
            }
        }
        system.factorise();
    }
}
