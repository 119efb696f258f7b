package org.kneepoint.strings.live;

import java.util.Arrays;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.SolarArray;

/**
 * The fast path of an evenly lit array whose light is known for many steps ahead. A solver takes those together: first
 * their peaks, and then any line that is asked about twice in a row.
 */
public final class DiodeBlock extends LiveArray {
    private final EvenArray array;
    private final DiodeSolver solver;
    private final DiodeBatch diodes;
    private final double[] peakVoltages;
    private final double[] peakCurrents;
    private final double[] lineCurrents;
    private final double[] lineVoltages;
    private final double[] ownResistances;
    private int step;

    private double askedVoltage = Double.NaN;
    private double askedResistance;
    private double solvedVoltage = Double.NaN;
    private double solvedResistance;

    /** Takes an array that is {@linkplain SolarArray#asOneDiode one diode}, and the most steps of a block. */
    public DiodeBlock(SolarArray array, DiodeSolver solver, int capacity) {
        super(array);
        this.array = array.asOneDiode().orElseThrow();
        this.solver = solver;
        diodes = new DiodeBatch(capacity);
        peakVoltages = new double[capacity];
        peakCurrents = new double[capacity];
        lineCurrents = new double[capacity];
        lineVoltages = new double[capacity];
        ownResistances = new double[capacity];
    }

    /** Begins a new block. */
    public void clear() {
        diodes.clear();
    }

    /** Appends a step, with its irradiance in W/m² and its cell temperature in °C. */
    public void add(double irradiance, double temperature) {
        array.addDiode(irradiance, temperature, diodes);
    }

    /** Solves the block. Each {@link #moveTo} then takes its next step. */
    @Override
    public void enterSegment() {
        solver.maximumPower(diodes, peakVoltages, peakCurrents);
        solvedVoltage = Double.NaN;
        step = -1;
    }

    @Override
    void light(double share) {
        step++;
        peakVoltage = peakVoltages[step];
        peakCurrent = peakCurrents[step];
    }

    /** The line's resistance is in series with the array's own, so the solver takes them as one. */
    @Override
    public void meet(double lineVoltage, double lineResistance) {
        boolean solved = lineVoltage == solvedVoltage && lineResistance == solvedResistance;
        if (!solved && lineVoltage == askedVoltage && lineResistance == askedResistance) {
            solveAll(lineVoltage, lineResistance);
            solved = true;
        }
        askedVoltage = lineVoltage;
        askedResistance = lineResistance;
        current = solved ? lineCurrents[step] : solver.current(inSeriesWith(lineResistance), lineVoltage);
        voltage = lineVoltage + lineResistance * current;
    }

    private void solveAll(double lineVoltage, double lineResistance) {
        double[] resistances = diodes.resistanceSeries();
        int size = diodes.size();
        System.arraycopy(resistances, 0, ownResistances, 0, size);
        for (int i = 0; i < size; i++) {
            resistances[i] += lineResistance;
        }
        Arrays.fill(lineVoltages, 0, size, lineVoltage);
        solver.currents(diodes, lineVoltages, lineCurrents);
        System.arraycopy(ownResistances, 0, resistances, 0, size);
        solvedVoltage = lineVoltage;
        solvedResistance = lineResistance;
    }

    private Diode inSeriesWith(double ohms) {
        Diode own = diodes.get(step);
        return new Diode(
                own.photocurrent(),
                own.saturationCurrent(),
                own.resistanceSeries() + ohms,
                own.resistanceShunt(),
                own.nNsVth());
    }

    @Override
    public void draw(double amperes) {
        standAt(solver.voltage(diodes.get(step), amperes), amperes);
        if (voltage < 0) {
            meet(0, 0);
        }
    }

    @Override
    void expandOnCurve(double volts) {
        meet(volts, 0);
        Diode diode = diodes.get(step);
        findSlopes(
                diode.photocurrent() + diode.saturationCurrent(),
                diode.resistanceSeries(),
                1 / diode.resistanceShunt(),
                diode.nNsVth());
    }
}
