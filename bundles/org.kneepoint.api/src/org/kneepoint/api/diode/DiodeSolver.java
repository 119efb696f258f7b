package org.kneepoint.api.diode;

import java.util.ArrayList;
import java.util.List;
import org.kneepoint.api.Contribution;

/**
 * Solves the equation of {@link Diode}, for voltages and currents of either sign, with no starting
 * guess. Finite input never gives NaN: an answer that does not exist or does not fit a double is
 * infinite. Units are volts and amperes.
 *
 * <p>A batch method reads and writes the first {@code diodes.size()} entries of its arrays. An entry's
 * answer must not depend on its neighbours or its position.
 */
public interface DiodeSolver extends Contribution {
    /** The id of the solver that commands and designs use unless told otherwise. */
    String DEFAULT_ID = "vector";

    double current(Diode diode, double voltage);

    /** Returns minus infinity for a current above {@code IL + I0} when there is no shunt to carry it. */
    double voltage(Diode diode, double current);

    /** Returns all zeros in darkness. */
    KeyPoints keyPoints(Diode diode);

    void currents(DiodeBatch diodes, double[] voltages, double[] currentsOut);

    void voltages(DiodeBatch diodes, double[] currents, double[] voltagesOut);

    void maximumPower(DiodeBatch diodes, double[] voltagesOut, double[] currentsOut);

    default List<KeyPoints> keyPoints(DiodeBatch diodes) {
        int size = diodes.size();
        double[] zeros = new double[size];
        double[] iSc = new double[size];
        double[] vOc = new double[size];
        double[] iMp = new double[size];
        double[] vMp = new double[size];
        currents(diodes, zeros, iSc);
        voltages(diodes, zeros, vOc);
        maximumPower(diodes, vMp, iMp);
        List<KeyPoints> points = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            points.add(new KeyPoints(iSc[i], vOc[i], iMp[i], vMp[i]));
        }
        return points;
    }
}
