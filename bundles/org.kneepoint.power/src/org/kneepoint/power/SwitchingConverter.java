package org.kneepoint.power;

import java.util.Optional;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.power.PowerStage;
import org.kneepoint.api.power.Source;
import org.kneepoint.api.power.SteadyState;

/** A converter that takes any duty cycle from 0 to its largest. */
class SwitchingConverter implements Converter {
    private final SwitchingCell cell;
    private final PowerStage stage;

    SwitchingConverter(CurrentPath path, SwitchingParts parts, PowerStage stage) {
        cell = new SwitchingCell(path, parts);
        this.stage = stage;
    }

    /** At its current limit the converter works in bursts, so the array's voltage stays and its mean current falls. */
    @Override
    public final void settle(Source source, LoadLine bus, OperatingPoints points) {
        double[] voltage = points.inputVoltage();
        double[] current = points.inputCurrent();
        double limit = cell.limits().maxCurrent();
        source.bestBetween(
                cell.coupling(cell.limits().maxDuty()).inputLine(bus),
                cell.coupling(0).inputLine(bus),
                voltage,
                current);
        for (int i = 0; i < source.size(); i++) {
            double output =
                    current[i] > 0 ? cell.outputCurrent(voltage[i], current[i], bus.voltage(), bus.resistance()) : 0;
            if (output > limit) {
                double share = limit * bus.voltageAt(limit) / (output * bus.voltageAt(output));
                points.withheldPower()[i] = (1 - share) * voltage[i] * current[i];
                current[i] *= share;
            }
            points.outputCurrent()[i] = Math.min(output, limit);
        }
    }

    @Override
    public final Optional<SteadyState> steadyState() {
        return Optional.of(cell);
    }

    @Override
    public final Optional<PowerStage> powerStage() {
        return Optional.of(stage);
    }
}
