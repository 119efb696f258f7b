package org.kneepoint.engine.stage;

/** Which of the switch and the diode conduct. */
enum Conduction {
    SWITCH,
    DIODE,
    /** As when the input capacitor of a buck converter is run flat. */
    BOTH,
    NEITHER;

    /** Two ideal valves in parallel would short a capacitor. */
    private static final double LEAST_OHMS = 1e-4;

    /** Returns the diode's amperes. */
    double diodeCurrent(StateSpace circuit, double[] x) {
        double current = circuit.dot(circuit.shared, x);
        double switchOhms = circuit.parts.mainSwitch().resistance();
        return switch (this) {
            case DIODE -> current;
            case BOTH ->
                (switchOhms * current
                                - circuit.dot(circuit.blocked, x)
                                - circuit.parts.diode().drop())
                        / (switchOhms + diodeOhms(circuit));
            default -> 0;
        };
    }

    double diodeOhms(StateSpace circuit) {
        double ohms = circuit.parts.diode().resistance();
        return this == BOTH ? Math.max(LEAST_OHMS, ohms) : ohms;
    }

    /** Returns the switch's volts. With neither conducting, they are whatever keeps the shared current at zero. */
    double switchVoltage(StateSpace circuit, double[] x) {
        double current = circuit.dot(circuit.shared, x);
        return switch (this) {
            case SWITCH, BOTH -> circuit.parts.mainSwitch().resistance() * (current - diodeCurrent(circuit, x));
            case DIODE ->
                circuit.dot(circuit.blocked, x) + circuit.parts.diode().drop() + diodeOhms(circuit) * current;
            case NEITHER -> circuit.dot(circuit.driving, x);
        };
    }

    /** Returns the amperes of a conducting valve, or the volts by which a blocking one is held off. Below 0 it turns. */
    double margin(boolean ofSwitch, StateSpace circuit, double[] x) {
        if (ofSwitch) {
            return conducts(true)
                    ? circuit.dot(circuit.shared, x) - diodeCurrent(circuit, x)
                    : -switchVoltage(circuit, x);
        }
        return conducts(false)
                ? diodeCurrent(circuit, x)
                : circuit.dot(circuit.blocked, x) + circuit.parts.diode().drop() - switchVoltage(circuit, x);
    }

    boolean conducts(boolean theSwitch) {
        return this == BOTH || this == (theSwitch ? SWITCH : DIODE);
    }

    /** Returns what conducts once the switch, or else the diode, has turned. */
    Conduction turned(boolean theSwitch) {
        boolean withSwitch = conducts(true) != theSwitch;
        boolean withDiode = conducts(false) == theSwitch;
        return withSwitch ? withDiode ? BOTH : SWITCH : withDiode ? DIODE : NEITHER;
    }
}
