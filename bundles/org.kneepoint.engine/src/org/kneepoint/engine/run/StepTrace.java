package org.kneepoint.engine.run;

import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.CircuitPlant;
import org.kneepoint.engine.result.Signal;
import org.kneepoint.engine.result.Trace;
import org.kneepoint.strings.array.Thermal;

/** The trace of a run whose every step of the weather is one steady point. */
final class StepTrace implements Trace {
    private record Columns(
            double[] available,
            double[] inputVoltage,
            double[] inputCurrent,
            double[] outputCurrent,
            Thermal.Course temperatures) {}

    private final Weather weather;
    private final LoadLine bus;
    private final double drawn;
    private final List<Columns> feeds = new ArrayList<>();

    StepTrace(CircuitPlant circuit, Weather weather) {

        this.weather = weather;
        bus = circuit.bus();
        drawn = circuit.hasBattery()
                ? circuit.loadCurrentAt(bus.voltage()) + circuit.ownConsumption() / bus.voltage()
                : Double.NaN;
        int steps = weather.size();
        for (int i = 0; i < circuit.feeds().size(); i++) {
            feeds.add(new Columns(
                    new double[steps],
                    new double[steps],
                    new double[steps],
                    new double[steps],
                    circuit.feeds().get(i).array().components().get(0).thermal().over(weather)));
        }
    }

    void record(int feed, int[] steps, BlockSource source, OperatingPoints points) {
        Columns columns = feeds.get(feed);
        for (int i = 0; i < source.size(); i++) {
            columns.available()[steps[i]] = source.availablePower(i);
            columns.inputVoltage()[steps[i]] = points.inputVoltage()[i];
            columns.inputCurrent()[steps[i]] = points.inputCurrent()[i];
            columns.outputCurrent()[steps[i]] = points.outputCurrent()[i];
        }
    }

    @Override
    public int size() {
        return weather.size();
    }

    @Override
    public int feeds() {
        return feeds.size();
    }

    @Override
    public double start(int step) {
        return weather.start(step);
    }

    @Override
    public double duration(int step) {
        return weather.duration(step);
    }

    @Override
    public double mean(Signal signal, int feed, int step) {
        Columns columns = feeds.get(feed);
        double output = columns.outputCurrent()[step];
        return switch (signal) {
            case V_IN -> columns.inputVoltage()[step];
            case I_IN -> columns.inputCurrent()[step];
            case V_OUT -> output == 0 ? bus.voltage() : bus.voltageAt(output);
            case I_OUT -> output;
            case P_HARVESTED -> columns.inputVoltage()[step] * columns.inputCurrent()[step];
            case P_DELIVERED -> mean(Signal.V_OUT, feed, step) * output;
            case P_AVAILABLE -> columns.available()[step];
            case IRRADIANCE -> weather.irradiance(step);
            case TEMPERATURE -> columns.temperatures().at(step, weather.irradiance(step));
            case I_BATTERY -> total(Signal.I_OUT, step) - drawn;
            case CUT_OFF -> 0;
            case I_L, DUTY, CHARGE -> Double.NaN;
        };
    }
}
