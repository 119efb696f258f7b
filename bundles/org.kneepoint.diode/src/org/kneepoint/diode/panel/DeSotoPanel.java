package org.kneepoint.diode.panel;

import static org.kneepoint.api.diode.Physics.STC_IRRADIANCE;
import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;
import static org.kneepoint.api.diode.Physics.kelvin;
import static org.kneepoint.api.diode.Physics.thermalVoltage;

import java.util.List;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;

/**
 * Moves a diode away from standard conditions as De Soto, Klein and Beckman do:
 *
 * <pre>
 * IL = (G / 1000) (IL1 + α (T - T1))          Rsh = Rsh1 1000 / G          a = a1 T / T1
 * I0 = I01 (T / T1)^3 exp(Eg1 / (k T1) - Eg / (k T))          Eg = Eg1 (1 + s (T - T1))
 * </pre>
 *
 * @param alpha α, in amperes per kelvin
 * @param resistancePerKelvin r in {@code Rs = Rs1 exp(r (T - T1))}, which is 0 in the published model
 */
public record DeSotoPanel(
        Diode atStc,
        double alpha,
        double resistancePerKelvin,
        BandGap bandGap,
        int cells,
        List<DatasheetPoint> datasheet)
        implements Panel {
    private static final double T1 = kelvin(STC_TEMPERATURE);

    /** Eg1 in electronvolts, and s, its relative change per kelvin. */
    public record BandGap(double atStc, double perKelvin) {
        /** Returns {@code d ln(I0) / dT} at 25 °C. */
        double saturationGrowth() {
            return 3 / T1 + atStc / thermalVoltage(STC_TEMPERATURE) * (1 / T1 - perKelvin);
        }
    }

    @Override
    public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
        double suns = irradiance / STC_IRRADIANCE;
        double warming = temperature - STC_TEMPERATURE;
        double ratio = kelvin(temperature) / T1;
        double gapShare = 1 - (1 + bandGap.perKelvin() * warming) / ratio;
        double growth = ratio * ratio * ratio * Math.exp(bandGap.atStc() / thermalVoltage(STC_TEMPERATURE) * gapShare);
        batch.add(
                Math.max(0, suns * (atStc.photocurrent() + alpha * warming)),
                Math.max(Double.MIN_NORMAL, atStc.saturationCurrent() * growth),
                atStc.resistanceSeries() * (resistancePerKelvin == 0 ? 1 : Math.exp(resistancePerKelvin * warming)),
                atStc.resistanceShunt() / Math.abs(suns),
                atStc.nNsVth() * ratio);
    }
}
