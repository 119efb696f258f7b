package org.kneepoint.circuit.dynamic;

import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.circuit.netlist.DeadTime;
import org.kneepoint.circuit.netlist.LegEquations;
import org.kneepoint.circuit.netlist.StateSpace;

/**
 * One leg's switch voltage and rectifier current, averaged over a period. In discontinuous conduction the mean current
 * tells for how much of the period the diode conducts, so the inductor stays a state in both modes. That is the
 * full-order model of Sun, Mitchell, Greuel, Krein and Bass (2001).
 */
final class AveragedLeg {
    /** The diode stops conducting over this share of the rated current, which keeps the equations continuous. */
    private static final double TURN_OFF = 1e-5;

    /** Below this share of the rated voltage the ripple's heat fades out, since no capacitor could pay for it. */
    private static final double LEAST_BLOCKED = 0.01;

    /** Two ideal valves in parallel would short a capacitor. */
    private static final double CLAMP_OHMS = 1e-3;

    /** The last ripple of the leg's current, in amperes from peak to peak. */
    double ripple;

    private final LegEquations leg;
    private final boolean forces;
    private final boolean hasBody;
    private final double deadShare;
    private final double switchOhms;
    private final double rectifierOhms;
    private final double windingOhms;
    private final double amperesPerVolt;
    private final double turnOffCurrent;
    private final double leastBlockedSquared;

    // The last period's means, and the watts that its currents' true shape burns in valves and windings.
    private double switchVoltage;
    private double rectifierCurrent;
    private double shapeHeat;

    /** The mean of the current while the main switch is on. */
    private double flowing;

    // The mean currents between which the diode conducts for only a part of the off-time.
    private double bandBottom;
    private double bandTop;

    AveragedLeg(StateSpace circuit, LegEquations leg, KeyPoints rated) {
        this.leg = leg;
        forces = circuit.isForced();
        hasBody = !circuit.netlist.drive().blockingSwitch();
        deadShare = circuit.deadShare;
        switchOhms = leg.switchOhms();
        rectifierOhms = leg.rectifierOhms();
        windingOhms = leg.rippleResistance();
        amperesPerVolt = 1 / (leg.inductance() * circuit.netlist.frequency());
        turnOffCurrent = TURN_OFF * rated.iSc();
        leastBlockedSquared = Math.pow(LEAST_BLOCKED * rated.vOc(), 2);
    }

    /** Adds the leg's flows, and returns the watts that it takes from the rest of the circuit. */
    double addFlows(double[] state, double duty, boolean driven, double edgeShare, double[] flows) {
        double mean = leg.current(state);
        double across = leg.blockedVoltage(state);
        double blocked = across + (driven ? 0 : leg.drop());
        double driving = leg.drivingVoltage(state);
        if (driven && forces) {
            averageForced(mean, driving, blocked, duty > 0 ? lengthened(duty, mean, driving) : 0);
        } else {
            averageDiode(mean, driving, blocked, duty);
            if (hasBody && (mean < 0 || mean < turnOffCurrent && driving < -leg.bodyDrop())) {
                takeBodyDiode(mean);
            }
        }
        // The ripple's own energy is in no state, so what it takes comes from the blocked capacitors.
        double unpaid = shapeHeat - (switchVoltage * mean - blocked * rectifierCurrent);
        double fromCapacitors = unpaid * blocked / (blocked * blocked + leastBlockedSquared);
        // With its capacitors run flat, the diode conducts beside the switch.
        double clamping = duty
                * Math.max(0, switchOhms * flowing - across - leg.drop())
                / (switchOhms + rectifierOhms + CLAMP_OHMS);
        double passed = rectifierCurrent - fromCapacitors + clamping - edgeShare * mean;
        leg.addFlows(switchVoltage, passed, flows);
        return switchVoltage * mean - across * passed;
    }

    /**
     * Returns the seconds after which its current would lie in the band where the diode turns off, unless it is there or
     * is moving away. Steps that leap the band would hop from side to side of it without end.
     */
    double untilTurnOff(double[] state, double[] rates) {
        double mean = leg.current(state);
        double seconds = ((bandBottom + bandTop) / 2 - mean) / leg.current(rates);
        return (mean > bandTop || hasBody && mean < -turnOffCurrent) && seconds > 0
                ? seconds
                : Double.POSITIVE_INFINITY;
    }

    private double lengthened(double duty, double mean, double driving) {
        double rise = (driving - switchOhms * mean) * amperesPerVolt;
        // The ripple is that of the lengthened pulse.
        double first = DeadTime.addedDuty(deadShare, duty, mean, rise);
        return duty + Math.max(first, Math.min(1 - duty, DeadTime.addedDuty(deadShare, duty + first, mean, rise)));
    }

    /** With no blocking switch, the bus feeds an input that is below it, until that current has died away. */
    private void takeBodyDiode(double mean) {
        switchVoltage = Math.max(switchVoltage, switchOhms * mean - leg.bodyDrop());
        rectifierCurrent = 0;
        shapeHeat = switchVoltage * mean;
    }

    private void averageForced(double mean, double driving, double blocked, double duty) {
        double valveOhms = duty * switchOhms + (1 - duty) * rectifierOhms;
        flowing = mean;
        switchVoltage = (1 - duty) * blocked + valveOhms * mean;
        rectifierCurrent = (1 - duty) * mean;
        ripple = Math.abs(driving - switchOhms * mean) * duty * amperesPerVolt;
        shapeHeat = valveOhms * mean * mean + (valveOhms + windingOhms) * ripple * ripple / 12;
    }

    private void averageDiode(double mean, double driving, double blocked, double duty) {
        double perVolt = duty * amperesPerVolt;
        // The mean of a triangle that rises from zero for the on-time, and the share of the off-time that it fills.
        double triangle =
                Math.max(0, driving + windingOhms * mean) * perVolt / (2 + (windingOhms + switchOhms) * perVolt);
        double filled = Math.min(1, (mean - duty * triangle) / ((1 - duty) * triangle + turnOffCurrent));
        bandBottom = duty * triangle;
        bandTop = triangle + turnOffCurrent;
        flowing = Math.max(mean, triangle);
        double available = driving - windingOhms * (flowing - mean);
        double on = available - switchOhms * flowing;
        double off = available - blocked - rectifierOhms * flowing;
        switchVoltage = driving - duty * (on > 0 ? on : filled * on) - (1 - duty) * (off > 0 ? off : filled * off);
        rectifierCurrent = mean - duty * flowing;
        ripple = Math.max(0, on) * perVolt;
        double swing =
                Math.max(0, filled < 1 ? 2 * triangle : Math.min(2 * triangle, -off * (1 - duty) * amperesPerVolt));
        double squared = flowing * flowing + swing * swing / 12;
        double rectifying = (1 - duty) * Math.max(0, filled);
        shapeHeat = squared * (duty * switchOhms + rectifying * rectifierOhms)
                + windingOhms * (squared * (duty + rectifying) - mean * mean);
    }
}
