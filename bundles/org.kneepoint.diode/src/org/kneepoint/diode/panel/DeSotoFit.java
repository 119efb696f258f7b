package org.kneepoint.diode.panel;

import static org.kneepoint.api.diode.Physics.STC_TEMPERATURE;
import static org.kneepoint.api.diode.Physics.kelvin;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.kneepoint.api.diode.Diode;
import org.kneepoint.diode.panel.DeSotoPanel.BandGap;

/**
 * Among the diodes that meet a datasheet's four ratings, finds the one that also meets its
 * temperature coefficients at 25 °C. The coefficients are in A/K, V/K and W/K.
 */
public final class DeSotoFit {
    private final Ratings ratings;
    private final BandGap bandGap;
    private final double alpha;
    private final double beta;

    public DeSotoFit(Ratings ratings, BandGap bandGap, double alpha, double beta) {
        this.ratings = ratings;
        this.bandGap = bandGap;
        this.alpha = alpha;
        this.beta = beta;
    }

    /** De Soto's fifth condition: Voc follows beta. */
    public Optional<Diode> forVoltage() {
        return search(diode -> voltageSlope(diode) - beta);
    }

    /** The CEC's sixth: power follows its coefficient, and {@link #adjustment} keeps the fifth. */
    Optional<Diode> forPower(double powerSlope) {
        return search(diode -> powerSlope(diode, alpha * (1 - adjustment(diode))) - powerSlope);
    }

    /** Returns the share d for which a current slope of {@code alpha (1 - d)} moves Voc by {@code beta (1 + d)}. */
    double adjustment(Diode diode) {
        return (voltageSlope(diode) - beta) / (beta + alpha / conductance(diode, ratings.vOc()));
    }

    /** Returns the band gap with which a diode's Voc follows beta. The slope is linear in it. */
    public BandGap bandGapFor(Diode diode) {
        double without = new DeSotoFit(ratings, new BandGap(0, bandGap.perKelvin()), alpha, beta).voltageSlope(diode);
        return new BandGap(bandGap.atStc() * (beta - without) / (voltageSlope(diode) - without), bandGap.perKelvin());
    }

    private Optional<Diode> search(ToDoubleFunction<Diode> error) {
        FourPointFit fit = new FourPointFit(ratings);
        return fit.largestA()
                .flatMap(largest -> FourPointFit.root(
                        a -> fit.diode(a).map(error::applyAsDouble).orElse(Double.NaN), fit.smallestA(), largest))
                .flatMap(fit::diode);
    }

    private double voltageSlope(Diode diode) {
        return (alpha - leakSlope(diode, ratings.vOc())) / conductance(diode, ratings.vOc());
    }

    /** At the peak a shift of voltage costs nothing, so power changes as the current at Vmp does. */
    public double powerSlope(Diode diode, double photocurrentSlope) {
        double junction = ratings.vMp() + ratings.iMp() * diode.resistanceSeries();
        double currentSlope = photocurrentSlope - leakSlope(diode, junction);
        return ratings.vMp() * currentSlope / (1 + diode.resistanceSeries() * conductance(diode, junction));
    }

    /** Returns how the diode's current grows per kelvin while the junction's voltage is held. */
    private double leakSlope(Diode diode, double junction) {
        double x = junction / diode.nNsVth();
        return diode.saturationCurrent()
                * (bandGap.saturationGrowth() * Math.expm1(x) - Math.exp(x) * x / kelvin(STC_TEMPERATURE));
    }

    private static double conductance(Diode diode, double junction) {
        double a = diode.nNsVth();
        return diode.saturationCurrent() * Math.exp(junction / a) / a + 1 / diode.resistanceShunt();
    }
}
