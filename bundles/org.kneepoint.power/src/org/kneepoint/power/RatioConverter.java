package org.kneepoint.power;

import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.power.Converter;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.power.Source;

/** A switching converter in steady state: it takes any ratio of output to input voltage between two limits. */
abstract class RatioConverter implements Converter {
    static final Parameter EFFICIENCY = Parameter.number(
                    "efficiency",
                    "Efficiency",
                    "",
                    Range.above(0).upTo(1),
                    "Output power over input power, at any load.")
            .byDefault("1");
    static final Parameter MAX_DUTY = Parameter.number(
                    "max_duty",
                    "Largest duty cycle",
                    "",
                    Range.above(0).upTo(1),
                    "Limits the voltages that the converter can reach.")
            .byDefault("1");

    private final double lowestRatio;
    private final double highestRatio;
    private final double efficiency;

    RatioConverter(double lowestRatio, double highestRatio, double efficiency) {
        this.lowestRatio = lowestRatio;
        this.highestRatio = highestRatio;
        this.efficiency = efficiency;
    }

    @Override
    public final void settle(Source source, LoadLine bus, OperatingPoints points) {
        double[] voltage = points.inputVoltage();
        double[] current = points.inputCurrent();
        source.bestBetween(
                bus.through(highestRatio, efficiency), bus.through(lowestRatio, efficiency), voltage, current);
        for (int i = 0; i < source.size(); i++) {
            points.outputCurrent()[i] = currentThatTakes(bus, efficiency * voltage[i] * current[i]);
        }
    }

    /** Solves {@code I (V + R I) = P} in the form that holds for a battery and for a resistor alike. */
    private static double currentThatTakes(LoadLine bus, double power) {
        double rest = bus.voltage();
        return power > 0 ? 2 * power / (rest + Math.sqrt(rest * rest + 4 * bus.resistance() * power)) : 0;
    }
}
