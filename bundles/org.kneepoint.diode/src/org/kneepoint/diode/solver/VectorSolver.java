package org.kneepoint.diode.solver;

import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.osgi.service.component.annotations.Component;

/** Solves batches with the Vector API, or as {@link ScalarSolver} does in a JVM that lacks it. */
@Component(service = DiodeSolver.class)
public final class VectorSolver extends ScalarSolver {
    /** Holds what must not be loaded until a batch is solved: the Vector API is slow to start. */
    private static final class Lazy {
        static final int LANES = lanes();
        static final ThreadLocal<VectorBlock> BLOCK = ThreadLocal.withInitial(VectorBlock::new);

        private static int lanes() {
            try {
                return VectorModule.load() ? VectorMath.lanes() : 1;
            } catch (NoClassDefFoundError hiddenByTheFramework) {
                return 1;
            }
        }
    }

    /** Returns how many diodes are solved at once. It is 1 without {@code jdk.incubator.vector}. */
    public static int lanes() {
        return Lazy.LANES;
    }

    @Override
    public String id() {
        return DEFAULT_ID;
    }

    @Override
    public String label() {
        return "Vector";
    }

    @Override
    public String description() {
        return lanes() > 1
                ? "Solves " + lanes() + " points at a time with the Vector API."
                : "Solves one point at a time, since Java was started without jdk.incubator.vector.";
    }

    @Override
    public void currents(DiodeBatch diodes, double[] voltages, double[] currentsOut) {
        if (lanes() > 1) {
            Lazy.BLOCK.get().currents(diodes, voltages, currentsOut);
        } else {
            super.currents(diodes, voltages, currentsOut);
        }
    }

    @Override
    public void voltages(DiodeBatch diodes, double[] currents, double[] voltagesOut) {
        if (lanes() > 1) {
            Lazy.BLOCK.get().voltages(diodes, currents, voltagesOut);
        } else {
            super.voltages(diodes, currents, voltagesOut);
        }
    }

    @Override
    public void maximumPower(DiodeBatch diodes, double[] voltagesOut, double[] currentsOut) {
        if (lanes() > 1) {
            Lazy.BLOCK.get().maximumPower(diodes, voltagesOut, currentsOut);
        } else {
            super.maximumPower(diodes, voltagesOut, currentsOut);
        }
    }
}
