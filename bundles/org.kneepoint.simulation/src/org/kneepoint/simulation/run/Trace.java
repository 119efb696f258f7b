package org.kneepoint.simulation.run;

import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.power.OperatingPoints;
import org.kneepoint.simulation.plant.CircuitPlant;

/** A circuit's state at each step of the weather, in volts, amperes and watts. */
public final class Trace {
    private record Columns(double[] available, double[] inputVoltage, double[] inputCurrent, double[] outputCurrent) {}

    private final CircuitPlant circuit;
    private final List<Columns> feeds = new ArrayList<>();

    Trace(CircuitPlant circuit, int steps) {
        this.circuit = circuit;
        for (int i = 0; i < circuit.feeds().size(); i++) {
            feeds.add(new Columns(new double[steps], new double[steps], new double[steps], new double[steps]));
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

    /** Returns the voltage of one array, by its position among the circuit's feeds. */
    public double inputVoltage(int feed, int step) {
        return feeds.get(feed).inputVoltage()[step];
    }

    public double inputCurrent(int feed, int step) {
        return feeds.get(feed).inputCurrent()[step];
    }

    public double outputCurrent(int feed, int step) {
        return feeds.get(feed).outputCurrent()[step];
    }

    /** Returns the current of all converters into the bus. */
    public double outputCurrent(int step) {
        double sum = 0;
        for (Columns feed : feeds) {
            sum += feed.outputCurrent()[step];
        }
        return sum;
    }

    public double outputVoltage(int step) {
        return circuit.bus().voltageAt(outputCurrent(step));
    }

    /** Returns the net current into the battery. */
    public double batteryCurrent(int step) {
        return circuit.hasBattery() ? outputCurrent(step) - circuit.batteryVoltage() * circuit.loadConductance() : 0;
    }

    public double availablePower(int step) {
        double sum = 0;
        for (Columns feed : feeds) {
            sum += feed.available()[step];
        }
        return sum;
    }

    public double harvestedPower(int step) {
        double sum = 0;
        for (Columns feed : feeds) {
            sum += feed.inputVoltage()[step] * feed.inputCurrent()[step];
        }
        return sum;
    }

    public double deliveredPower(int step) {
        return outputVoltage(step) * outputCurrent(step);
    }

    /** Returns harvested over available power, or NaN in darkness. */
    public double matchingEfficiency(int step) {
        return harvestedPower(step) / availablePower(step);
    }
}
