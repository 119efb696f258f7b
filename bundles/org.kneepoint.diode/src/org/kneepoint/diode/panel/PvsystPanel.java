package org.kneepoint.diode.panel;

import static org.kneepoint.api.diode.Physics.STC_IRRADIANCE;
import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;
import static org.kneepoint.api.diode.Physics.kelvin;
import static org.kneepoint.api.diode.Physics.thermalVoltage;

import java.util.List;
import java.util.Optional;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.diode.ExtraTerms;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;

/**
 * PVsyst's model, with IL1 and I01 chosen so that the curve meets Isc and Voc:
 *
 * <pre>
 * n = n1 + s (T - T1)      IL = (G / 1000) (IL1 + α (T - T1))
 * I0 = I01 (T / T1)^3 exp((q Eg / (n k)) (1 / T1 - 1 / T))
 * Rsh = base + (Rsh0 - base) exp(-e G / 1000), with the base that gives Rsh1 at 1000 W/m²
 * </pre>
 */
public record PvsystPanel(
        Diode atStc, Shunt shunt, Warming warming, ExtraTerms recombination, int cells, List<DatasheetPoint> datasheet)
        implements Panel {
    /** The shunt in ohms at 1000 W/m² and in darkness, and the exponent e between them. */
    public record Shunt(double atStc, double inDarkness, double exponent) {
        double at(double suns) {
            double left = Math.exp(-exponent);
            double base = Math.max(0, (atStc - inDarkness * left) / (1 - left));
            return Math.max(1e-6 * atStc, base + (inDarkness - base) * Math.exp(-exponent * suns));
        }
    }

    /** The ideality n1 with its slope s per kelvin, α in A/K, and Eg in electronvolts. */
    public record Warming(double ideality, double idealityPerKelvin, double alpha, double bandGap) {}

    /** Returns the panel, unless the losses alone would take more than the whole current. */
    public static Optional<PvsystPanel> through(
            double iSc, double vOc, double rs, Shunt shunt, Warming warming, ExtraTerms recombination, int cells) {
        double a = warming.ideality() * cells * thermalVoltage(STC_TEMPERATURE);
        double rsh = shunt.at(1);
        double keptAtShort = 1 - recombination.recombination() / (recombination.builtInVoltage() - iSc * rs);
        double keptAtOpen = 1 - recombination.recombination() / (recombination.builtInVoltage() - vOc);
        double shortCircuit = iSc * (1 + rs / rsh);
        double i0 = (shortCircuit * keptAtOpen - vOc / rsh * keptAtShort)
                / (Math.expm1(vOc / a) * keptAtShort - Math.expm1(iSc * rs / a) * keptAtOpen);
        double il = (shortCircuit + i0 * Math.expm1(iSc * rs / a)) / keptAtShort;
        if (!(i0 > 0 && il > 0 && keptAtOpen > 0 && vOc < recombination.builtInVoltage() && iSc * rs < vOc)) {
            return Optional.empty();
        }
        return Optional.of(
                new PvsystPanel(new Diode(il, i0, rs, rsh, a), shunt, warming, recombination, cells, List.of()));
    }

    PvsystPanel with(List<DatasheetPoint> points) {
        return new PvsystPanel(atStc, shunt, warming, recombination, cells, List.copyOf(points));
    }

    @Override
    public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
        double suns = irradiance / STC_IRRADIANCE;
        double rise = temperature - STC_TEMPERATURE;
        double ratio = kelvin(temperature) / kelvin(STC_TEMPERATURE);
        double ideality = Math.max(0.2 * warming.ideality(), warming.ideality() + warming.idealityPerKelvin() * rise);
        double growth = ratio
                * ratio
                * ratio
                * Math.exp(warming.bandGap() / (ideality * thermalVoltage(STC_TEMPERATURE)) * (1 - 1 / ratio));
        batch.add(
                Math.max(0, suns * (atStc.photocurrent() + warming.alpha() * rise)),
                Math.max(Double.MIN_NORMAL, atStc.saturationCurrent() * growth),
                atStc.resistanceSeries(),
                shunt.at(suns),
                ideality * cells * thermalVoltage(temperature));
    }

    @Override
    public boolean hasExtraTerms() {
        return recombination.recombination() > 0;
    }

    @Override
    public ExtraTerms extraTerms(double temperature) {
        return recombination;
    }
}
