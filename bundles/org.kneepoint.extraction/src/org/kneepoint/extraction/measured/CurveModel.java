package org.kneepoint.extraction.measured;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A measured curve's errors against one or two diodes. The parameters are IL, Rs and 1/Rsh, and then
 * {@code ln I0} and {@code 1/a} for each diode, in which the valley of good fits is nearly straight.
 *
 * @param exact whether an error is that of the current solved exactly, rather than what the equation leaves over
 */
record CurveModel(double[] voltages, double[] currents, boolean exact) implements LeastSquares.Model {
    static final int PHOTOCURRENT = 0;
    static final int SERIES = 1;
    static final int CONDUCTANCE = 2;
    static final int FIRST_DIODE = 3;

    private static final int MAX_STEPS = 200;

    @Override
    public void evaluate(double[] x, double[] errors, double[][] jacobian) {
        double[] saturation = new double[x.length];
        double[] growth = new double[x.length];
        for (int d = FIRST_DIODE; d < x.length; d += 2) {
            saturation[d] = Math.exp(x[d]);
        }
        for (int p = 0; p < voltages.length; p++) {
            // The equation is concave in the current, so Newton converges from the measured one or any other.
            double current = currents[p];
            double junction = 0;
            double conductance = 0;
            double move = Double.NaN;
            for (int step = 0; step < (exact ? MAX_STEPS : 1) && !(Math.abs(move) < 1e-9 * x[PHOTOCURRENT]); step++) {
                junction = voltages[p] + current * x[SERIES];
                conductance = x[CONDUCTANCE];
                double left = x[PHOTOCURRENT] - junction * conductance - current;
                for (int d = FIRST_DIODE; d < x.length; d += 2) {
                    growth[d] = Math.exp(x[d] + junction * x[d + 1]);
                    left -= growth[d] - saturation[d];
                    conductance += growth[d] * x[d + 1];
                }
                move = left / (exact ? 1 + x[SERIES] * conductance : 1);
                current += move;
            }
            errors[p] = current - currents[p];
            if (jacobian.length > 0) {
                double share = exact ? 1 / (1 + x[SERIES] * conductance) : 1;
                jacobian[p][PHOTOCURRENT] = share;
                jacobian[p][SERIES] = -share * conductance * (exact ? current : currents[p]);
                jacobian[p][CONDUCTANCE] = -share * junction;
                for (int d = FIRST_DIODE; d < x.length; d += 2) {
                    jacobian[p][d] = -share * (growth[d] - saturation[d]);
                    jacobian[p][d + 1] = -share * growth[d] * junction;
                }
            }
        }
    }

    double rms(double[] parameters) {
        double[] errors = new double[voltages.length];
        evaluate(parameters, errors, new double[0][]);
        return Math.sqrt(
                DoubleStream.of(errors).map(error -> error * error).average().orElse(0));
    }

    /** Returns the voltage of the most power, to a hundredth of a highest one. */
    static double peakVoltage(double[] parameters, double highest) {
        double[] volts = IntStream.rangeClosed(1, 100)
                .mapToDouble(i -> i * highest / 100)
                .toArray();
        double[] amperes = new double[volts.length];
        new CurveModel(volts, new double[volts.length], true).evaluate(parameters, amperes, new double[0][]);
        return volts[
                IntStream.range(0, volts.length)
                        .boxed()
                        .max(Comparator.comparingDouble(i -> volts[i] * amperes[i]))
                        .orElseThrow()];
    }
}
