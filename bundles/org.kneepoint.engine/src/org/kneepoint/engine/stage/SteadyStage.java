package org.kneepoint.engine.stage;

import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.Coupling;
import org.kneepoint.api.power.SteadyState;
import org.kneepoint.api.power.SteadyState.Regulation;
import org.kneepoint.api.tracking.Command;
import org.kneepoint.engine.result.Ending;
import org.kneepoint.strings.live.LiveArray;

/** A converter that settles within each slice. */
public final class SteadyStage extends Stage {
    private final OperatingRange reach;
    private final LiveArray array;
    private final SteadyState.Limits limits;
    private final boolean perfect;
    private final double dutyCodes;
    private final double highestVoltage;
    private final FallingSecant limitRoot = new FallingSecant(this::excessCurrent);
    private double limit;

    // What the commanded point was last found for. A charger may hold a command still for hours.
    private int revision = -1;
    private int kind;
    private double value;
    private double freeVoltage;
    private double freeCurrent;
    private double freeOutput;

    /**
     * Makes a stage that follows commands, or if {@code perfect} ignores them and holds the best point in reach.
     *
     * @param dutyCodes the number of steps of the PWM, or 0 if it takes any value
     */
    public SteadyStage(OperatingRange reach, boolean perfect, double dutyCodes, KeyPoints rated) {
        this.reach = reach;
        this.perfect = perfect || !reach.steered;
        this.dutyCodes = dutyCodes;
        array = reach.array;
        limits = reach.converter.limits();
        highestVoltage = 3 * rated.vOc();
    }

    @Override
    public void advance(Command command, double allowed, double seconds) {
        Command.Kind asked = command.kind();
        boolean changed = value != command.value() || revision != reach.revision() || kind != asked.ordinal();
        if (changed) {
            revision = reach.revision();
            value = command.value();
            kind = asked.ordinal();
            follow(asked);
            freeVoltage = array.voltage();
            freeCurrent = array.current();
            freeOutput = reach.outputCurrent();
        }
        if (freeOutput > allowed && limits.regulation() != Regulation.NONE) {
            if (changed || !limited || allowed != limit) {
                limit = allowed;
                holdBack();
            }
        } else {
            limited = false;
            take(freeVoltage, freeCurrent, freeOutput);
        }
    }

    private void take(double volts, double amperes, double output) {
        vIn = volts;
        iIn = amperes;
        iOut = output;
        vOut = reach.busVoltageAt(output);
        harvested = volts * amperes;
        delivered = vOut * output;
        diverted = 0;
    }

    private void follow(Command.Kind asked) {
        if (perfect) {
            reach.toBest();
        } else if (asked == Command.Kind.VOLTAGE) {
            array.feed(value < 0 ? 0 : value < highestVoltage ? value : highestVoltage, 0);
            reach.confine();
            if (dutyCodes > 0) {
                roundDuty(reach.duty());
            }
        } else {
            followOther(asked);
        }
    }

    private void followOther(Command.Kind other) {
        if (other == Command.Kind.DISCONNECT) {
            array.open();
        } else if (other == Command.Kind.DUTY) {
            roundDuty(Math.max(0, value));
        } else {
            array.draw(Math.max(0, value));
            reach.confine();
            if (dutyCodes > 0) {
                roundDuty(reach.duty());
            }
        }
    }

    private void roundDuty(double duty) {
        reach.holdDuty(rounded(duty, dutyCodes));
    }

    private void holdBack() {
        limited = true;
        if (limits.regulation() == Regulation.BACKS_OFF) {
            backOff();
            return;
        }
        Coupling link = reach.converter.coupling(1);
        array.feed(link.inputVoltage(reach.busVoltageAt(limit)), link.resistance());
        if (limits.regulation() == Regulation.SERIES) {
            take(array.voltage(), limit, limit);
        } else {
            take(array.voltage(), Math.max(limit, array.current()), limit);
            diverted = vIn * (iIn - limit);
        }
    }

    /** Lets the voltage rise until the output is at its limit. A boost converter may not be able to. */
    private void backOff() {
        array.open();
        if (limit > 0) {
            limitRoot.solve(freeVoltage, array.voltage(), 1e-7 * limit);
        }
        double wanted = array.voltage();
        reach.confine();
        take(array.voltage(), array.current(), reach.outputCurrent());
        if (vIn == wanted && iOut > limit) {
            take(vIn, iIn, limit);
        }
    }

    private double excessCurrent(double voltage) {
        array.feed(voltage, 0);
        return reach.outputCurrent() - limit;
    }

    @Override
    double duty() {
        if (!reach.steered) {
            return limited ? iOut / freeOutput : iOut > 0 ? 1 : 0;
        }
        return Math.min(reach.maxDuty, reach.converter.duty(vIn, iIn, vOut));
    }

    @Override
    double inductorCurrent() {
        return reach.converter.inductorCurrent(iIn, iOut);
    }

    @Override
    public Ending.ConverterState ending() {
        return new Ending.ConverterState(vIn, vOut, inductorCurrent(), reach.converter.inductorRipple(vIn, iIn, vOut));
    }
}
