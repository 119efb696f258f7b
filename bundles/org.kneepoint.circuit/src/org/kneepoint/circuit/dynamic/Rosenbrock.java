package org.kneepoint.circuit.dynamic;

import org.kneepoint.api.SimulationException;
import org.kneepoint.circuit.netlist.LuSolver;
import org.kneepoint.circuit.stage.Channel;

/**
 * Steps a stiff system with the four-stage Rosenbrock method RODAS3 (Sandu et al., 1997), which is L-stable and of third order. A step
 * is taken only if its error is small and its energy balances, so no user need set a tolerance.
 */
final class Rosenbrock {
    private static final double TOLERANCE = 1e-5;
    private static final double BALANCE = 2e-7;

    /** Energy that swings between the bus and a resonance adds to no total, so it earns less of that allowance. */
    private static final double SWUNG_WEIGHT = 0.1;

    /** Equations whose rates go on, after the states' own, with the quantities of {@link Meter}. */
    interface Equations {
        void rates(double[] x, double[] out);

        double stored(double[] x);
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
        k = new double[4][width];
        rates = new double[width];
        trialRates = new double[width];
        trial = new double[states];
    }

    /** Finds the longest good step from x, of at most some seconds, and returns its length. */
    double step(double[] x, double most) {
        differentiate(x);
        double h = Math.min(most, suggested);
        for (int i = 0; i < 200; i++) {
            double error = attempt(x, h);
            double factor = error > 1e-3 ? Math.max(0.1, 0.85 / Math.cbrt(error)) : error >= 0 ? 6 : 0.1;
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
        equations.rates(x, rates);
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
        factorise(2 / h);
        stage(0, rates, h, 0, 0, 0);
        stage(1, rates, h, 4, 0, 0);
        for (int j = 0; j < states; j++) {
            trial[j] = x[j] + 2 * k[0][j];
        }
        equations.rates(trial, trialRates);
        stage(2, trialRates, h, 1, -1, 0);
        for (int j = 0; j < states; j++) {
            trial[j] += k[2][j];
        }
        equations.rates(trial, trialRates);
        stage(3, trialRates, h, 1, -1, -8 / 3d);
        double error = 0;
        for (int j = 0; j < width; j++) {
            next[j] = (j < states ? x[j] : 0) + 2 * k[0][j] + k[2][j] + k[3][j];
            if (j < states) {
                error = Math.max(error, Math.abs(k[3][j]) / (TOLERANCE * (0.1 * scales[j] + Math.abs(x[j]))));
            }
        }
        return Math.max(error, imbalance(x, h));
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

    private void stage(int index, double[] f, double h, double c0, double c1, double c2) {
        double[] out = k[index];
        double perSecond = 1 / h;
        for (int j = 0; j < width; j++) {
            double earlier =
                    index == 0 ? 0 : c0 * k[0][j] + (index == 1 ? 0 : c1 * k[1][j] + (index == 2 ? 0 : c2 * k[2][j]));
            out[j] = f[j] + earlier * perSecond;
        }
        system.solve(out);
        for (int row = states; row < width; row++) {
            double sum = out[row];
            for (int j = 0; j < states; j++) {
                sum += jacobian[row][j] * out[j];
            }
            out[row] = sum * h / 2;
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
