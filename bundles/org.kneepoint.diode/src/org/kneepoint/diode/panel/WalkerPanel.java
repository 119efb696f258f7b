package org.kneepoint.diode.panel;

import static org.kneepoint.api.diode.Physics.K_OVER_Q;
import static org.kneepoint.api.diode.Physics.STC_IRRADIANCE;
import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;
import static org.kneepoint.api.diode.Physics.kelvin;

import java.util.List;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.api.diode.DiodeBatch;
import org.kneepoint.api.panel.DatasheetPoint;
import org.kneepoint.api.panel.Panel;

/**
 * Moves a diode away from standard conditions as Walker does, with both resistances held:
 *
 * <pre>
 * IL = IL1 (G / 1000) (1 + K0 (T - T1))
 * I0 = I01 (T / T1)^(3 / n) exp(-(q Vg / (n k)) (1 / T - 1 / T1))
 * </pre>
 *
 * @param currentCoefficient K0, per kelvin
 * @param bandGap Vg, in electronvolts
 */
record WalkerPanel(
        Diode atStc,
        int cells,
        double ideality,
        double currentCoefficient,
        double bandGap,
        List<DatasheetPoint> datasheet)
        implements Panel {
    static final Parameter IDEALITY = Parameter.number(
                    "ideality", "Ideality", "", Range.between(0.5, 6), "The diode factor n. Higher rounds the knee.")
            .byDefault("1.2");
    static final Parameter BAND_GAP = Parameter.number(
                    "band_gap",
                    "Band gap",
                    "eV",
                    Range.between(0.3, 4),
                    "1.12 for crystalline silicon, 1.75 for amorphous.")
            .byDefault("1.12");

    @Override
    public void addDiode(double irradiance, double temperature, DiodeBatch batch) {
        double ratio = kelvin(temperature) / kelvin(STC_TEMPERATURE);
        double light = irradiance / STC_IRRADIANCE * (1 + currentCoefficient * (temperature - STC_TEMPERATURE));
        double growth = saturationGrowth(STC_TEMPERATURE, temperature, bandGap, ideality);
        batch.add(
                Math.max(0, atStc.photocurrent() * light),
                Math.max(Double.MIN_NORMAL, atStc.saturationCurrent() * growth),
                atStc.resistanceSeries(),
                atStc.resistanceShunt(),
                atStc.nNsVth() * ratio);
    }

    /** Returns the factor by which I0 grows from one temperature to another, both in °C. */
    static double saturationGrowth(double from, double to, double bandGap, double ideality) {
        double ratio = kelvin(to) / kelvin(from);
        return Math.exp((3 * Math.log(ratio) + bandGap / (K_OVER_Q * kelvin(from)) * (1 - 1 / ratio)) / ideality);
    }
}
