package org.kneepoint.circuit.steady;

import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Control;
import org.kneepoint.circuit.stage.Stage;

/** A converter whose steady state is known, and with it the best that it could do. */
public abstract class RangedStage extends Stage {
    protected final OperatingRange range;
    protected final Control control;

    private final OperatingRange heldRange;

    protected RangedStage(Supply array, SteadyState converter, Control control) {
        this.control = control;
        range = new OperatingRange(array, converter, control.rated());
        heldRange = new OperatingRange(array, converter, control.rated());
    }

    /** Returns the PWM's duty cycle that comes nearest to holding a voltage or a current. */
    protected final double codeFor(Command.Kind kind, double value) {
        range.approach(kind, value);
        return control.nearestDuty(range.duty());
    }

    @Override
    public final double reachablePower() {
        return range.bestPower();
    }

    @Override
    public final double reachablePowerIfHeld() {
        heldRange.onBus(vOut, 0);
        return heldRange.bestPower();
    }

    @Override
    public final double reachablePowerOnHill() {
        return range.hillPower(vIn, iIn);
    }
}
