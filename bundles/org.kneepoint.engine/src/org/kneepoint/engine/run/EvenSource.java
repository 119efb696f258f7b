package org.kneepoint.engine.run;

import java.util.Arrays;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.Thermal;

/** An evenly lit array over a block of steps, solved in batches. */
final class EvenSource implements BlockSource {
    private final EvenArray array;
    private final Weather weather;
    private final Thermal.Course temperatures;
    private final DiodeSolver solver;
    private final DiodeBatch diodes;
    private final double[] peakVoltage;
    private final double[] peakCurrent;
    private final double[] ownResistance;
    private final double[] given;
    private final double[] lineVoltage;
    private final double[] lineCurrent;
    private final double[] openVoltage;
    private boolean openVoltageKnown;

    EvenSource(EvenArray array, Weather weather, DiodeSolver solver, int capacity) {
        this.weather = weather;
        temperatures = array.thermal().over(weather);
        this.array = array;
        this.solver = solver;
        diodes = new DiodeBatch(capacity);
        peakVoltage = new double[capacity];
        peakCurrent = new double[capacity];
        ownResistance = new double[capacity];
        given = new double[capacity];
        lineVoltage = new double[capacity];
        lineCurrent = new double[capacity];
        openVoltage = new double[capacity];
    }

    @Override
    public void fill(int[] steps, int count) {
        diodes.clear();
        for (int i = 0; i < count; i++) {
            double irradiance = weather.irradiance(steps[i]);
            array.addDiode(irradiance, temperatures.at(steps[i], irradiance), diodes);
        }
        solver.maximumPower(diodes, peakVoltage, peakCurrent);
        openVoltageKnown = false;
    }

    @Override
    public double availablePower(int index) {
        return peakVoltage[index] * peakCurrent[index];
    }

    @Override
    public int size() {
        return diodes.size();
    }

    @Override
    public void meet(LoadLine line, double[] voltagesOut, double[] currentsOut) {
        if (line.isOpen()) {
            Arrays.fill(currentsOut, 0, size(), 0);
        } else {
            currentsInto(line, currentsOut);
        }
        for (int i = 0; i < size(); i++) {
            boolean conducts = currentsOut[i] > 0;
            voltagesOut[i] = conducts ? line.voltageAt(currentsOut[i]) : openVoltage()[i];
            currentsOut[i] = conducts ? currentsOut[i] : 0;
        }
    }

    /** The line's resistance is in series with the array's own, so the solver takes them as one. */
    private void currentsInto(LoadLine line, double[] currentsOut) {
        double[] resistance = diodes.resistanceSeries();
        System.arraycopy(resistance, 0, ownResistance, 0, size());
        for (int i = 0; i < size(); i++) {
            resistance[i] += line.resistance();
        }
        Arrays.fill(given, 0, size(), line.voltage());
        solver.currents(diodes, given, currentsOut);
        System.arraycopy(ownResistance, 0, resistance, 0, size());
    }

    private double[] openVoltage() {
        if (!openVoltageKnown) {
            Arrays.fill(given, 0, size(), 0);
            solver.voltages(diodes, given, openVoltage);
            openVoltageKnown = true;
        }
        return openVoltage;
    }

    @Override
    public void bestBetween(LoadLine heaviest, LoadLine lightest, double[] voltagesOut, double[] currentsOut) {
        System.arraycopy(peakVoltage, 0, voltagesOut, 0, size());
        System.arraycopy(peakCurrent, 0, currentsOut, 0, size());
        stopAt(heaviest, -1, voltagesOut, currentsOut);
        stopAt(lightest, 1, voltagesOut, currentsOut);
    }

    /** The curve has one peak, so where that lies beyond a line, the best point in reach is on the line. */
    private void stopAt(LoadLine line, int beyond, double[] voltagesOut, double[] currentsOut) {
        boolean met = false;
        for (int i = 0; i < size(); i++) {
            if (beyond * (peakVoltage[i] - line.voltageAt(peakCurrent[i])) > 0) {
                if (!met) {
                    meet(line, lineVoltage, lineCurrent);
                    met = true;
                }
                voltagesOut[i] = lineVoltage[i];
                currentsOut[i] = lineCurrent[i];
            }
        }
    }
}
