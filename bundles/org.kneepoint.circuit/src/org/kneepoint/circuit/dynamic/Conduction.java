package org.kneepoint.circuit.dynamic;

import org.kneepoint.circuit.netlist.LegEquations;

/** Which of a leg's valves conduct. */
enum Conduction {
    SWITCH,

    /** The rectifier, as a diode. */
    DIODE,

    /** As when the input capacitor of a buck converter is run flat. */
    BOTH,

    NEITHER,

    /** The rectifier, driven as a switch, so either way and with no drop. */
    DRIVEN;

    static final int COUNT = values().length;

    /** Two ideal valves in parallel would short a capacitor. */
    private static final double LEAST_OHMS = 1e-4;

    double rectifierCurrent(LegEquations leg, double[] x) {
        return switch (this) {
            case DIODE, DRIVEN -> leg.current(x);
            case BOTH ->
                (leg.switchOhms() * leg.current(x) - leg.blockedVoltage(x) - leg.drop())
                        / (leg.switchOhms() + rectifierOhms(leg));
            default -> 0;
        };
    }

    double rectifierOhms(LegEquations leg) {
        return this == BOTH ? Math.max(LEAST_OHMS, leg.rectifierOhms()) : leg.rectifierOhms();
    }

    double drop(LegEquations leg) {
        return this == DRIVEN ? 0 : leg.drop();
    }

    /** Returns the main switch's volts. With neither conducting, they are whatever keeps the leg's current at zero. */
    double switchVoltage(LegEquations leg, double[] x) {
        return switch (this) {
            case SWITCH, BOTH -> leg.switchOhms() * (leg.current(x) - rectifierCurrent(leg, x));
            case DIODE, DRIVEN -> leg.blockedVoltage(x) + drop(leg) + leg.rectifierOhms() * leg.current(x);
            case NEITHER -> leg.drivingVoltage(x);
        };
    }

    /** Adds the leg's flows, and returns the watts that its valves and its edges burn. */
    double addFlows(LegEquations leg, double[] x, double edgeShare, double[] flows) {
        double current = leg.current(x);
        double rectified = rectifierCurrent(leg, x);
        leg.addFlows(switchVoltage(leg, x), rectified - edgeShare * current, flows);
        return heat(leg.switchOhms(), rectifierOhms(leg), drop(leg), current, rectified)
                + edgeShare * current * leg.blockedVoltage(x);
    }

    /** Returns the watts in two valves that share some amperes, of which the rectifier has a part. */
    static double heat(double switchOhms, double rectifierOhms, double drop, double current, double rectified) {
        return switchOhms * (current - rectified) * (current - rectified)
                + (drop + rectifierOhms * rectified) * rectified;
    }

    /** Returns the amperes of a conducting valve, or the volts by which a blocking one is held off. Below 0 it turns. */
    double margin(boolean ofSwitch, LegEquations leg, double[] x) {
        if (ofSwitch) {
            return conducts(true) ? leg.current(x) - rectifierCurrent(leg, x) : -switchVoltage(leg, x);
        }
        return conducts(false) ? rectifierCurrent(leg, x) : leg.blockedVoltage(x) + leg.drop() - switchVoltage(leg, x);
    }

    boolean conducts(boolean theSwitch) {
        return this == BOTH || (theSwitch ? this == SWITCH : this == DIODE || this == DRIVEN);
    }

    /** Returns what conducts once the switch, or else the diode, has turned by itself. */
    Conduction turned(boolean theSwitch) {
        boolean withSwitch = conducts(true) != theSwitch;
        boolean withDiode = conducts(false) == theSwitch;
        return withSwitch ? withDiode ? BOTH : SWITCH : withDiode ? DIODE : NEITHER;
    }

    /** Returns what conducts once the gates are as given, before any valve has turned by itself. */
    Conduction gated(boolean mainOn, boolean rectifiersDriven) {
        if (mainOn) {
            return this == DIODE || this == DRIVEN || this == NEITHER && rectifiersDriven ? SWITCH : this;
        }
        return rectifiersDriven ? DRIVEN : this == NEITHER ? NEITHER : DIODE;
    }
}
