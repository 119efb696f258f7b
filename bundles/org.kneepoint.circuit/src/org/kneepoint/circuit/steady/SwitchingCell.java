package org.kneepoint.circuit.steady;

import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.circuit.netlist.LegEquations;
import org.kneepoint.circuit.netlist.MeanCurrents;
import org.kneepoint.circuit.netlist.StateSpace;

/**
 * A netlist's steady state in closed form. Its legs are taken as one, which carries the mean current I of
 * {@link MeanCurrents}. With diodes, conduction is discontinuous where the ripple would exceed 2 I. Capacitors are
 * taken to have no ripple, and currents to rise and fall along straight lines.
 */
public final class SwitchingCell implements SteadyState {
    /** Below this share of the output, two terms of a series take the ripple's cost off it to 1e-8. */
    private static final double SMALL_RIPPLE_COST = 3e-3;

    /** A lossless converter into a dead short would carry any current, so the output is given these volts. */
    private static final double LEAST_OUTPUT = 1e-6;

    private final Limits limits;
    private final MeanCurrents currents;
    private final MeanCurrents.Quadratic windings;
    private final boolean synchronous;
    private final double inputWeight;
    private final double outputWeight;
    private final double efficiency;
    private final double wastePerAmpere;
    private final double switchOhms;
    private final double rectifierOhms;
    private final double rippleOhms;
    private final double drop;
    private final double edgeShare;

    /** The amperes by which a volt changes I in a whole period. */
    private final double amperesPerVolt;

    private final double firstRippleShare;
    private final boolean rippleCosts;

    // Windings and valves together burn inputOhms Iin² + crossOhms Iin Iout + outputOhms Iout².
    private final double inputOhms;
    private final double crossOhms;
    private final double outputOhms;

    public SwitchingCell(StateSpace circuit, Limits limits) {
        this.limits = limits;
        currents = MeanCurrents.of(circuit);
        windings = currents.windings();
        inputWeight = currents.inputWeight();
        outputWeight = currents.outputWeight();
        LegEquations leg = circuit.legs[0];
        int legs = circuit.legs.length;
        synchronous = circuit.isSynchronous();
        efficiency = circuit.netlist.efficiency();
        wastePerAmpere = 1 - efficiency;
        switchOhms = leg.switchOhms() / legs;
        rectifierOhms = leg.rectifierOhms() / legs;
        rippleOhms = leg.rippleResistance() / legs;
        drop = synchronous ? 0 : leg.drop();
        edgeShare = circuit.edgeShare;
        amperesPerVolt = legs / (leg.inductance() * circuit.netlist.frequency());
        firstRippleShare = circuit.firstInductorsRippleShare() / legs;
        rippleCosts = rippleOhms + switchOhms + rectifierOhms > 0;
        double valvesPerInput = switchOhms - (1 - inputWeight) * rectifierOhms;
        double valvesPerOutput = rectifierOhms - (1 - outputWeight) * switchOhms;
        inputOhms = windings.input() + inputWeight * valvesPerInput;
        crossOhms = 2 * windings.mutual() + inputWeight * valvesPerOutput + outputWeight * valvesPerInput;
        outputOhms = windings.output() + outputWeight * valvesPerOutput;
    }

    @Override
    public Limits limits() {
        return limits;
    }

    /** Returns whether current can flow from the bus into the array. */
    boolean reverses() {
        return synchronous;
    }

    @Override
    public Coupling coupling(double duty) {
        double in = currents.inputShare(duty);
        double out = currents.outputShare(duty);
        double ohms = duty * switchOhms + (1 - duty) * rectifierOhms + windings.at(in, out);
        return in == 0 ? Coupling.OPEN : new Coupling(out / in, (1 - duty) * drop / in, ohms / (in * in), efficiency);
    }

    @Override
    public double outputCurrent(double vIn, double iIn, double busVoltage, double busResistance) {
        Conversion result = new Conversion();
        convert(vIn, iIn, busVoltage, busResistance, result);
        return result.current;
    }

    /**
     * Every loss but the ripple's is at most quadratic in the cell's output current c, so the balance of power is
     * {@code a c² + b c = p}. The heat is then added up from the parts, and not taken from that balance.
     */
    void convert(double vIn, double iIn, double busVoltage, double busResistance, Conversion result) {
        boolean backwards = iIn < 0;
        double passed = backwards ? 1 / efficiency : efficiency;
        double edges = backwards ? -edgeShare : edgeShare;
        double load = busResistance * passed;
        double fromInput = inputWeight * iIn;
        double edgeVolts = edges * (outputWeight * vIn + inputWeight * busVoltage);
        double edgeOhms = edges * inputWeight * load;
        double a = load + outputOhms + outputWeight * edgeOhms;
        double b = busVoltage + drop + crossOhms * iIn + outputWeight * edgeVolts + fromInput * edgeOhms;
        double p = (vIn + (1 - inputWeight) * drop - inputOhms * iIn) * iIn - fromInput * edgeVolts;
        double slope = a == 0 ? b : Math.sqrt(b * b + 4 * a * p);
        double c = root(a, b, p, slope);
        double ripple = rippleCosts ? rippleHeat(vIn, busVoltage + load * c, fromInput + outputWeight * c) : 0;
        if (ripple > 0) {
            double perSlope = 1 / slope;
            double cost = ripple * perSlope;
            c = cost < SMALL_RIPPLE_COST * c
                    ? c - cost * (1 + a * cost * perSlope)
                    : root(a, b, p - ripple, Math.sqrt(b * b + 4 * a * (p - ripple)));
        }
        if (c > 0 && p > ripple || synchronous && busVoltage + load * c > 0) {
            double vOut = busVoltage + load * c;
            result.current = passed * c;
            result.heat =
                    partsHeat(vIn, iIn, vOut, c, edges) + ripple + (backwards ? 1 - passed : wastePerAmpere) * vOut * c;
        } else {
            // The losses would take more than there is, so they take all.
            result.current = 0;
            result.heat = vIn * iIn;
        }
    }

    /** Returns the larger root of {@code a c² + b c = p}, in the form that does not cancel. */
    private static double root(double a, double b, double p, double slope) {
        return b >= 0 ? 2 * p / (b + slope) : (slope - b) / (2 * a);
    }

    private double partsHeat(double vIn, double iIn, double vOut, double c, double edges) {
        double current = inputWeight * iIn + outputWeight * c;
        double rectified = c - (1 - inputWeight) * iIn;
        return windings.at(iIn, c)
                + switchOhms * current * (current - rectified)
                + (drop + rectifierOhms * current) * rectified
                + edges * current * (outputWeight * vIn + inputWeight * vOut);
    }

    /** Returns the watts that the resistances take beyond what a smooth current would cost. */
    private double rippleHeat(double vIn, double vOut, double current) {
        double on = vIn - (1 - inputWeight) * vOut;
        double off = vOut - (1 - outputWeight) * vIn + drop;
        if (!(on > 0 && off > 0)) {
            return 0;
        }
        double perPeriodVolt = 1 / (on + off);
        double duty = off * perPeriodVolt;
        double swing = on * duty * amperesPerVolt;
        double ohms = rippleOhms + rectifierOhms + duty * (switchOhms - rectifierOhms);
        if (swing <= 2 * current || synchronous) {
            return swing * swing * ohms * (1 / 12d);
        }
        // Triangles that start from zero have a mean square of 2/3 of their mean times their peak.
        return current * (2 / 3d * Math.sqrt(2 * current * swing) - current) * ohms;
    }

    @Override
    public double duty(double vIn, double iIn, double vOut) {
        if (!(iIn > 0 || synchronous)) {
            return 0;
        }
        double output = cellOutput(vIn, iIn, vOut);
        double current = currents.legCurrent(iIn, output);
        double on = onVoltage(vIn, iIn, vOut, output);
        double blocked =
                currents.blocked(vIn - windings.inputDrop(iIn, output), vOut + windings.outputDrop(iIn, output))
                        + drop
                        + (rectifierOhms - switchOhms) * current;
        if (on <= 0 || on >= blocked) {
            return on <= 0 ? 1 : 0;
        }
        double continuous = 1 - on / blocked;
        double swing = on * continuous * amperesPerVolt;
        if (swing <= 2 * current || synchronous) {
            return continuous;
        }
        // A triangle that starts from zero loses a third of what its peak would in the resistances.
        double peak = Math.sqrt(2 * current * swing);
        double rise = Math.max(on / 2, on + (rippleOhms + switchOhms) * (current - peak / 3));
        double throughSwitch = outputWeight == 1 ? iIn * (1 - edgeShare / continuous) : continuous * current;
        return Math.min(
                continuous, Math.sqrt(2 * Math.max(throughSwitch, iIn * continuous / 2) / (rise * amperesPerVolt)));
    }

    private double cellOutput(double vIn, double iIn, double vOut) {
        return beforeWaste(iIn, outputCurrent(vIn, iIn, Math.max(vOut, LEAST_OUTPUT), 0));
    }

    private double beforeWaste(double iIn, double iOut) {
        return iIn < 0 ? iOut * efficiency : iOut / efficiency;
    }

    /** Returns the volts across the inductance while the main switches conduct. */
    private double onVoltage(double vIn, double iIn, double vOut, double output) {
        return currents.driving(vIn - windings.inputDrop(iIn, output), vOut + windings.outputDrop(iIn, output))
                - switchOhms * currents.legCurrent(iIn, output);
    }

    @Override
    public double inductorCurrent(double iIn, double iOut) {
        return currents.firstFromInput() * iIn + currents.firstFromOutput() * beforeWaste(iIn, iOut);
    }

    @Override
    public double inductorRipple(double vIn, double iIn, double vOut) {
        double perVolt = duty(vIn, iIn, vOut) * amperesPerVolt;
        double output = cellOutput(vIn, iIn, vOut);
        // In discontinuous conduction more than the mean current flows while the switch is on.
        double extra = synchronous
                ? 0
                : Math.max(0, currents.driving(vIn, vOut) * perVolt / 2 - currents.legCurrent(iIn, output));
        return Math.max(0, onVoltage(vIn, iIn, vOut, output) - (rippleOhms + switchOhms) * extra)
                * perVolt
                * firstRippleShare;
    }
}
