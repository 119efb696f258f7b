package org.kneepoint.analysis.curves;

import java.util.OptionalDouble;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.DiodeSolver;
import org.kneepoint.api.diode.ExtraTerms;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.panel.Panel;

/** A panel with another series resistance, or another ideality between the same two ends, to show what each does. */
record AlteredPanel(Panel original, OptionalDouble resistanceSeries, OptionalDouble ideality, DiodeSolver solver)
        implements Panel {
    @Override
    public int cells() {
        return original.cells();
    }

    @Override
    public boolean hasExtraTerms() {
        return original.hasExtraTerms();
    }

    @Override
    public ExtraTerms extraTerms(double temperature) {
        return original.extraTerms(temperature);
    }

    @Override
    public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
        Diode model = original.diode(irradiance, temperature);
        Diode diode = new Diode(
                model.photocurrent(),
                model.saturationCurrent(),
                resistanceSeries.orElse(model.resistanceSeries()),
                model.resistanceShunt(),
                model.nNsVth());
        batch.add(
                ideality.isEmpty() || diode.photocurrent() == 0
                        ? diode
                        : withKnee(diode, ideality.getAsDouble() * cells() * Physics.thermalVoltage(temperature)));
    }

    /** The two ends are linear in IL and I0. */
    private Diode withKnee(Diode diode, double a) {
        KeyPoints ends = solver.keyPoints(diode);
        double rs = diode.resistanceSeries();
        double rsh = diode.resistanceShunt();
        double span = ends.vOc() - ends.iSc() * rs;
        double atOpenCircuit = Math.max(0, ends.iSc() - span / rsh) / -Math.expm1(-span / a);
        double i0 = Math.max(Double.MIN_NORMAL, atOpenCircuit * Math.exp(-ends.vOc() / a));
        return new Diode(-atOpenCircuit * Math.expm1(-ends.vOc() / a) + ends.vOc() / rsh, i0, rs, rsh, a);
    }
}
