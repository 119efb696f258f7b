package org.kneepoint.benchmarks;

import org.kneepoint.api.Catalog;
import org.kneepoint.api.diode.DiodeSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The time for one diode of a batch, and for one {@code Math.exp} in a loop of the same length. */
@State(Scope.Thread)
@OperationsPerInvocation(Workload.SIZE)
public class SolverBenchmark {
    private final Catalog catalog = Catalog.onClassPath();
    private final DiodeSolver vector = catalog.find(DiodeSolver.class, "vector").orElseThrow();
    private final DiodeSolver scalar = catalog.find(DiodeSolver.class, "scalar").orElseThrow();
    private final Workload work = new Workload(catalog, scalar);
    private final double[] out = new double[Workload.SIZE];
    private final double[] secondOut = new double[Workload.SIZE];

    @Benchmark
    public double[] exp() {
        for (int i = 0; i < Workload.SIZE; i++) {
            out[i] = Math.exp(work.exponents[i]);
        }
        return out;
    }

    @Benchmark
    public double[] current() {
        vector.currents(work.diodes, work.voltages, out);
        return out;
    }

    @Benchmark
    public double[] voltage() {
        vector.voltages(work.diodes, work.currents, out);
        return out;
    }

    @Benchmark
    public double[] maximumPower() {
        vector.maximumPower(work.diodes, out, secondOut);
        return out;
    }

    @Benchmark
    public double[] scalarCurrent() {
        scalar.currents(work.diodes, work.voltages, out);
        return out;
    }

    @Benchmark
    public double[] scalarMaximumPower() {
        scalar.maximumPower(work.diodes, out, secondOut);
        return out;
    }
}
