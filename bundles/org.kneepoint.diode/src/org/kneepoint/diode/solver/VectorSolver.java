package org.kneepoint.diode.solver;

import java.util.concurrent.atomic.AtomicLong;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.osgi.service.component.annotations.Component;

/**
 * Solves batches with the Vector API. That takes about a second to load and compile, so the first diodes go through
 * {@link OneLane}, as all do in a JVM that lacks it. The answers are the same either way.
 */
@Component(service = DiodeSolver.class)
public final class VectorSolver extends ScalarSolver {
    /** One lane loses about as much time on this many diodes as the vectors need to start. */
    private static final long WORTH_VECTORS = 10_000_000;

    private final AtomicLong leftForOneLane;

    /** Holds what must not be loaded until it is needed. */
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

    public VectorSolver() {
        this(WORTH_VECTORS);
    }

    VectorSolver(long diodesBeforeVectors) {
        leftForOneLane = new AtomicLong(diodesBeforeVectors);
    }

    private boolean takesVectors(DiodeBatch diodes) {
        return (leftForOneLane.get() <= 0 || leftForOneLane.addAndGet(-diodes.size()) <= 0) && lanes() > 1;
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
        if (takesVectors(diodes)) {
            Lazy.BLOCK.get().currents(diodes, voltages, currentsOut);
        } else {
            for (int i = 0; i < diodes.size(); i++) {
                currentsOut[i] = OneLane.current(diodes, i, voltages[i]);
            }
        }
    }

    @Override
    public void voltages(DiodeBatch diodes, double[] currents, double[] voltagesOut) {
        if (takesVectors(diodes)) {
            Lazy.BLOCK.get().voltages(diodes, currents, voltagesOut);
        } else {
            for (int i = 0; i < diodes.size(); i++) {
                voltagesOut[i] = OneLane.voltage(diodes, i, currents[i]);
            }
        }
    }

    @Override
    public void maximumPower(DiodeBatch diodes, double[] voltagesOut, double[] currentsOut) {
        if (takesVectors(diodes)) {
            Lazy.BLOCK.get().maximumPower(diodes, voltagesOut, currentsOut);
        } else {
            for (int i = 0; i < diodes.size(); i++) {
                OneLane.maximumPower(diodes, i, voltagesOut, currentsOut);
            }
        }
    }
}
