package org.kneepoint.circuit.netlist;

import java.util.Arrays;
import org.kneepoint.api.BadInputException;

/**
 * How the mean currents divide once a circuit has settled, and no capacitor takes any. Each is then a sum of the
 * input's current and the output's, with weights that the duty cycle has no part in.
 *
 * <p>The legs together carry {@code I = inputWeight Iin + outputWeight Iout}. By Tellegen's theorem the same weights
 * give the voltage that they block, {@code E = outputWeight Vin + inputWeight Vout}. A buck has weights of 0 and 1, a
 * boost of 1 and 0, and what steps either way of 1 and 1. This is Vorpérian's PWM switch (1990).
 *
 * @param windings the watts that all inductors burn
 * @param firstFromInput the first inductor's amperes for each of the input's
 * @param firstFromOutput the same for each of the output's
 */
public record MeanCurrents(
        double inputWeight, double outputWeight, Quadratic windings, double firstFromInput, double firstFromOutput) {
    /** Keeps paths with no resistance from leaving their shares open. It is a share of the largest resistance. */
    private static final double LEAST_COST = 1e-6;

    /** The watts {@code input Iin² + 2 mutual Iin Iout + output Iout²}, in ohms. */
    public record Quadratic(double input, double mutual, double output) {
        public double at(double iIn, double iOut) {
            return iIn * inputDrop(iIn, iOut) + iOut * outputDrop(iIn, iOut);
        }

        /** Returns the volts by which the legs see less than the input's voltage. */
        public double inputDrop(double iIn, double iOut) {
            return input * iIn + mutual * iOut;
        }

        /** Returns the volts by which they see more than the output's. */
        public double outputDrop(double iIn, double iOut) {
            return mutual * iIn + output * iOut;
        }
    }

    /**
     * Solves a circuit.
     *
     * @throws BadInputException if it does not convert from its first capacitor to its last
     */
    public static MeanCurrents of(StateSpace circuit) {
        int capacitors = circuit.output + 1;
        int unknowns = circuit.size + circuit.legs.length;
        LuSolver system = leastLoss(circuit);
        double[] fromInput = new double[unknowns];
        double[] fromOutput = new double[unknowns];
        fromInput[0] = -1;
        fromOutput[circuit.output] = 1;
        system.solve(fromInput);
        system.solve(fromOutput);
        double inputWeight = Math.rint(circuit.legCurrent(fromInput)) + 0d;
        double outputWeight = Math.rint(circuit.legCurrent(fromOutput)) + 0d;
        double rectifiedInput = Arrays.stream(fromInput, circuit.size, unknowns).sum();
        double rectifiedOutput =
                Arrays.stream(fromOutput, circuit.size, unknowns).sum();
        StateSpace.require(
                Math.max(inputWeight, outputWeight) == 1
                        && Math.min(inputWeight, outputWeight) >= 0
                        && Math.abs(rectifiedInput - (inputWeight - 1)) + Math.abs(rectifiedOutput - 1) < 1e-6,
                "its switches must pass power from the first capacitor to the last, with both plus terminals as written");
        return new MeanCurrents(
                inputWeight,
                outputWeight,
                new Quadratic(
                        ohms(circuit, fromInput, fromInput),
                        ohms(circuit, fromInput, fromOutput),
                        ohms(circuit, fromOutput, fromOutput)),
                fromInput[capacitors],
                fromOutput[capacitors]);
    }

    /**
     * Kirchhoff's law at each capacitor leaves parallel paths open, and these share so as to burn the least. The
     * unknowns are a Lagrange multiplier for each capacitor, the inductors' currents, and the rectifiers'.
     */
    private static LuSolver leastLoss(StateSpace circuit) {
        int unknowns = circuit.size + circuit.legs.length;
        double largest = Arrays.stream(circuit.resistance).max().orElseThrow();
        LuSolver system = new LuSolver(unknowns);
        for (int path = circuit.output + 1; path < unknowns; path++) {
            boolean isInductor = path < circuit.size;
            system.row(path)[path] = LEAST_COST + (isInductor && largest > 0 ? circuit.resistance[path] / largest : 0);
            for (int capacitor = 0; capacitor <= circuit.output; capacitor++) {
                double charging = isInductor
                        ? circuit.wiring(capacitor, path)
                        : circuit.legs[path - circuit.size].blocked()[capacitor];
                system.row(capacitor)[path] = charging;
                system.row(path)[capacitor] = charging;
            }
        }
        system.factorise();
        return system;
    }

    private static double ohms(StateSpace circuit, double[] one, double[] other) {
        double sum = 0;
        for (int l = circuit.output + 1; l < circuit.size; l++) {
            sum += circuit.resistance[l] * one[l] * other[l];
        }
        return sum;
    }

    /** Returns I. */
    public double legCurrent(double iIn, double iOut) {
        return inputWeight * iIn + outputWeight * iOut;
    }

    /** Returns E. */
    public double blocked(double vIn, double vOut) {
        return outputWeight * vIn + inputWeight * vOut;
    }

    /** Returns the volts that drive I while the main switches conduct. */
    public double driving(double vIn, double vOut) {
        return vIn - (1 - inputWeight) * vOut;
    }

    /** Returns {@code Iin / I} at a duty cycle in continuous conduction. */
    public double inputShare(double duty) {
        return duty + (1 - outputWeight) * (1 - duty);
    }

    /** Returns {@code Iout / I} there. */
    public double outputShare(double duty) {
        return 1 - inputWeight * duty;
    }
}
