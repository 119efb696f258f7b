package org.kneepoint.diode.solver;

import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.KeyPoints;
import org.osgi.service.component.annotations.Component;

/** Solves a batch one diode at a time. */
@Component(service = DiodeSolver.class)
public class ScalarSolver implements DiodeSolver {
    @Override
    public String id() {
        return "scalar";
    }

    @Override
    public String label() {
        return "Scalar";
    }

    @Override
    public String description() {
        return "Solves one point at a time.";
    }

    @Override
    public final double current(Diode d, double voltage) {
        return DiodeEquation.current(
                d.photocurrent(),
                d.saturationCurrent(),
                d.resistanceSeries(),
                d.resistanceShunt(),
                d.nNsVth(),
                voltage);
    }

    @Override
    public final double voltage(Diode d, double current) {
        return DiodeEquation.voltage(
                d.photocurrent(),
                d.saturationCurrent(),
                d.resistanceSeries(),
                d.resistanceShunt(),
                d.nNsVth(),
                current);
    }

    @Override
    public final KeyPoints keyPoints(Diode diode) {
        DiodeBatch one = new DiodeBatch(1);
        one.add(diode);
        double[] vMp = new double[1];
        double[] iMp = new double[1];
        maximumPowerAt(one, 0, vMp, iMp);
        return new KeyPoints(current(diode, 0), voltage(diode, 0), iMp[0], vMp[0]);
    }

    @Override
    public void currents(DiodeBatch diodes, double[] voltages, double[] currentsOut) {
        for (int i = 0; i < diodes.size(); i++) {
            currentsOut[i] = currentAt(diodes, i, voltages[i]);
        }
    }

    @Override
    public void voltages(DiodeBatch diodes, double[] currents, double[] voltagesOut) {
        for (int i = 0; i < diodes.size(); i++) {
            voltagesOut[i] = voltageAt(diodes, i, currents[i]);
        }
    }

    @Override
    public void maximumPower(DiodeBatch diodes, double[] voltagesOut, double[] currentsOut) {
        for (int i = 0; i < diodes.size(); i++) {
            maximumPowerAt(diodes, i, voltagesOut, currentsOut);
        }
    }

    static double currentAt(DiodeBatch d, int i, double voltage) {
        return DiodeEquation.current(
                d.photocurrent()[i],
                d.saturationCurrent()[i],
                d.resistanceSeries()[i],
                d.resistanceShunt()[i],
                d.nNsVth()[i],
                voltage);
    }

    static double voltageAt(DiodeBatch d, int i, double current) {
        return DiodeEquation.voltage(
                d.photocurrent()[i],
                d.saturationCurrent()[i],
                d.resistanceSeries()[i],
                d.resistanceShunt()[i],
                d.nNsVth()[i],
                current);
    }

    static void maximumPowerAt(DiodeBatch d, int i, double[] voltagesOut, double[] currentsOut) {
        double i0 = d.saturationCurrent()[i];
        double rs = d.resistanceSeries()[i];
        double rsh = d.resistanceShunt()[i];
        double a = d.nNsVth()[i];
        double x = DiodeEquation.peakJunction(d.photocurrent()[i], i0, rs, rsh, a);
        currentsOut[i] = DiodeEquation.peakCurrent(i0, rs, rsh, a, x);
        voltagesOut[i] = a * x - currentsOut[i] * rs;
    }
}
