package org.kneepoint.circuit.steady;

import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.power.SteadyState.Regulation;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.circuit.stage.Control;

/** A converter that settles within each step. Steered perfectly, it is {@code ideal} fidelity. */
public final class SteadyStage extends RangedStage {
    /** The share of a limit to which the point that meets it is found. */
    private static final double LIMIT_TOLERANCE = 1e-7;

    private final Supply array;
    private final Regulation regulation;
    private final boolean perfect;
    private final boolean quantised;
    private final FallingSecant limitRoot = new FallingSecant(this::excessCurrent);
    private double limit;
    private double code;
    private boolean keepsCode;

    // What the last step was solved for. A charger may hold a command still for hours.
    private int revision = -1;
    private int kind;
    private double value;

    // The commanded point, while a limit holds the converter elsewhere.
    private double freeVoltage;
    private double freeOutput;

    public SteadyStage(Supply array, SteadyState converter, Control control) {
        super(array, converter, control);
        this.array = array;
        regulation = converter.limits().regulation();
        perfect = control.perfect() || !range.steered;
        quantised = control.isQuantised();
    }

    @Override
    public void mark() {
        keepsCode = false;
        revision = quantised ? -1 : revision;
    }

    @Override
    public void rewind() {
        keepsCode = true;
    }

    @Override
    public void advance(Command command, double busVoltage, double busResistance, double allowed, double seconds) {
        range.onBus(busVoltage, busResistance);
        Command.Kind asked = command.kind();
        int now = range.revision();
        boolean changed = value != command.value() || revision != now || kind != asked.ordinal();
        if (changed || limited && allowed >= freeOutput) {
            revision = now;
            value = command.value();
            kind = asked.ordinal();
            follow(asked);
            double output = range.convert();
            take(array.voltage(), array.current(), output, range.output.voltage, range.output.heat);
            limited = false;
        }
        if (limited ? allowed != limit : iOut > allowed && regulation != Regulation.NONE) {
            holdBack(allowed);
        }
    }

    @Override
    public boolean sample(Command command, double busVoltage, double busResistance, double allowed) {
        if (perfect || quantised) {
            return false;
        }
        advance(command, busVoltage, busResistance, allowed, 0);
        return !limited;
    }

    @Override
    public void standAt(double inVolts, double inAmperes, double outVolts, double outAmperes, double burnt) {
        super.standAt(inVolts, inAmperes, outVolts, outAmperes, burnt);
        revision = -1;
    }

    @Override
    public void rest(double busVoltage) {
        super.rest(busVoltage);
        revision = -1;
    }

    private void take(double volts, double amperes, double output, double busVolts, double burnt) {
        vIn = volts;
        iIn = amperes;
        iOut = output;
        vOut = busVolts;
        harvested = volts * amperes;
        delivered = vOut * output;
        heat = burnt;
        diverted = 0;
    }

    private void follow(Command.Kind asked) {
        if (perfect) {
            range.toBest();
        } else if (asked == Command.Kind.VOLTAGE && !quantised) {
            range.approach(asked, value);
        } else {
            followOther(asked);
        }
    }

    private void followOther(Command.Kind asked) {
        if (asked == Command.Kind.DISCONNECT) {
            array.open();
        } else if (asked == Command.Kind.DUTY) {
            range.holdDuty(control.nearestDuty(Math.max(0, value)));
        } else if (!quantised) {
            range.approach(asked, value);
        } else {
            code = keepsCode ? code : codeFor(asked, value);
            range.holdDuty(code);
        }
    }

    private void holdBack(double allowed) {
        if (!limited) {
            freeVoltage = vIn;
            freeOutput = iOut;
        }
        limit = allowed;
        limited = true;
        if (regulation == Regulation.BACKS_OFF) {
            backOff();
            return;
        }
        range.conductAt(limit);
        double conducting = array.current();
        take(
                array.voltage(),
                regulation == Regulation.SERIES ? limit : Math.max(limit, conducting),
                limit,
                range.busVoltageAt(limit),
                range.linkHeat(conducting, limit, limit));
        diverted = vIn * (iIn - limit);
    }

    /** Lets the voltage rise until the output is at its limit. A boost converter's diode may keep it from that. */
    private void backOff() {
        array.open();
        // With the battery cut off, a millionth more current is a percent more power.
        double atLimit = range.busVoltageAt(limit);
        double rise = atLimit - range.busVoltageAt(0);
        double slack = LIMIT_TOLERANCE * limit * (rise > atLimit && atLimit > 0 ? atLimit / rise : 1);
        if (limit > 0) {
            limitRoot.solve(freeVoltage, array.voltage(), slack);
        }
        double wanted = array.voltage();
        range.confine();
        double output = range.convert();
        boolean overshoots = array.voltage() == wanted && output > limit;
        if (overshoots && output > limit + slack) {
            // By the open circuit, the array's own solver cannot place so small a current any better.
            array.standAt(wanted, array.current() * limit / output);
            output = range.convert();
        }
        double given = overshoots ? Math.min(output, limit) : output;
        take(array.voltage(), array.current(), given, range.busVoltageAt(given), range.output.heat);
    }

    private double excessCurrent(double voltage) {
        array.feed(voltage, 0);
        return range.convert() - limit;
    }

    @Override
    public double duty() {
        if (!range.steered) {
            return limited ? iOut / freeOutput : iOut > 0 ? 1 : 0;
        }
        return iIn == 0 ? 0 : Math.min(range.maxDuty, range.converter.duty(vIn, iIn, vOut));
    }

    @Override
    public double inductorCurrent() {
        return range.converter.inductorCurrent(iIn, iOut);
    }

    @Override
    public FinalState finalState() {
        return new FinalState(vIn, vOut, inductorCurrent(), range.converter.inductorRipple(vIn, iIn, vOut));
    }
}
