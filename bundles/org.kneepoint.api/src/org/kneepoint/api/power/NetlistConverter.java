package org.kneepoint.api.power;

/** A switching converter that gives only its circuit and its limits, and runs at every fidelity. */
public interface NetlistConverter extends Converter {
    Netlist netlist();

    /** Returns what it never exceeds. The regulation must be {@code BACKS_OFF}. */
    SteadyState.Limits limits();

    /** No run calls this, since {@code ideal} fidelity is derived from the netlist too. */
    @Override
    default void settle(Source source, LoadLine bus, OperatingPoints points) {
        throw new UnsupportedOperationException("This converter is given by its netlist. Run it in a design.");
    }
}
