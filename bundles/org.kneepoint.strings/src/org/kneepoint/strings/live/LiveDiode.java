package org.kneepoint.strings.live;

import org.kneepoint.strings.array.EvenArray;

/**
 * An evenly lit array. Its point and its peak each remember {@code x = (V + I Rs) / a} and {@code exp(x)}, from
 * which Halley's method mostly needs no new exponential.
 */
final class LiveDiode extends LiveArray {
    /** Halley's method errs by less than a tenth of the cube of its step. */
    private static final double LAST_STEP = 1e-3;

    /** Power is flat at the peak, so its error is the square of that. */
    private static final double LAST_PEAK_STEP = 1e-2;

    /** Until the light has changed by this share, the old peak's x gives the new peak's power to 1e-8. */
    private static final double SAME_PEAK = 5e-4;

    /** Up to this the series errs by less than 3e-13, and after so many uses the exponential is taken afresh. */
    private static final double SERIES_REACH = 0.35;

    private static final int MOST_SERIES = 100;

    private static final double NEAR = 0.7;
    private static final int MOST_STEPS = 200;

    private final Lighting lighting;
    private final DiodeRamp diode;
    private double x;
    private double growth = 1;
    private double peakX;
    private double peakGrowth = 1;
    private double peakPhotocurrent;
    private double rsOverA;
    private double perRate;
    private int seriesLeft;

    LiveDiode(EvenArray array, Lighting lighting) {
        super(lighting.array());
        this.lighting = lighting;
        smoothAbove = lighting.array().floorVoltage();
        Line irradiance = lighting.irradiance();
        Line temperature = lighting.panels().get(0).temperature();
        diode = new DiodeRamp((share, batch) -> array.addDiode(irradiance.at(share), temperature.at(share), batch));
    }

    @Override
    public void enterSegment() {
        diode.enterSegment(lighting.isSteady());
        rsOverA = diode.resistanceSeries / diode.nNsVth;
        peakGrowth = Math.exp(peakX);
        peakPhotocurrent = 0;
    }

    @Override
    void light(double share) {
        diode.moveTo(share);
        if (!diode.isStraight() || !(Math.abs(diode.photocurrent - peakPhotocurrent) < SAME_PEAK * peakPhotocurrent)) {
            movePeak();
        }
        peakCurrent = currentAt(peakX, peakGrowth);
        peakVoltage = diode.nNsVth * peakX - peakCurrent * diode.resistanceSeries;
    }

    private void movePeak() {
        if (!diode.isStraight()) {
            rsOverA = diode.resistanceSeries / diode.nNsVth;
        }
        double step = peakStep();
        if (!(Math.abs(step) < LAST_PEAK_STEP && peakX > 1)) {
            step = approachPeak(step);
        }
        peakX += step;
        peakGrowth += peakGrowth * expMinusOne(step);
        peakPhotocurrent = diode.photocurrent;
    }

    private double currentAt(double at, double exponential) {
        return diode.photocurrent
                - diode.saturationCurrent * (exponential - 1)
                - diode.conductanceShunt * diode.nNsVth * at;
    }

    /** Returns Halley's step to the root of {@code I - H (x - 2 I Rs / a)}, where {@code H = -dI/dx}. */
    private double peakStep() {
        double forward = diode.saturationCurrent * peakGrowth;
        double h = forward + diode.conductanceShunt * diode.nNsVth;
        double amperes = currentAt(peakX, peakGrowth);
        double lever = peakX - 2 * rsOverA * amperes;
        double rise = amperes - h * lever;
        double fall = 2 * h * (1 + rsOverA * h) + forward * lever;
        double halfCurve = forward * (1.5 + 3 * rsOverA * h + 0.5 * lever);
        // Far from the root Halley's step stays short, and must not pass for the last.
        return Math.abs(rise) > 4 * Math.abs(fall) || fall <= 0
                ? Math.copySign(Double.POSITIVE_INFINITY, rise)
                : rise * fall / Math.max(fall * fall + rise * halfCurve, 0.5 * fall * fall);
    }

    /** Steps within a bracket until the next step is the last, and returns that. */
    private double approachPeak(double firstStep) {
        if (Math.abs(firstStep) < 0.2 && peakX > 1) {
            peakX += firstStep;
            peakGrowth = Math.exp(peakX);
            double step = peakStep();
            if (Math.abs(step) < LAST_PEAK_STEP) {
                return step;
            }
        }
        double low = 0;
        double high = Math.log1p(diode.photocurrent / diode.saturationCurrent);
        peakX = Math.max(high / 2, high - Math.log1p(high));
        for (int i = 0; i < MOST_STEPS; i++) {
            peakGrowth = Math.exp(peakX);
            double step = high == 0 ? 0 : peakStep();
            if (Math.abs(step) <= LAST_STEP * Math.min(1, peakX)) {
                return step;
            }
            low = step > 0 ? peakX : low;
            high = step > 0 ? high : peakX;
            peakX = peakX + step > low && peakX + step < high ? peakX + step : (low + high) / 2;
        }
        peakGrowth = Math.exp(peakX);
        return 0;
    }

    @Override
    public void meet(double lineVoltage, double lineResistance) {
        double ohms = diode.resistanceSeries + lineResistance;
        double k = ohms * diode.saturationCurrent;
        double m = diode.nNsVth * (1 + ohms * diode.conductanceShunt);
        double c = lineVoltage + ohms * (diode.photocurrent + diode.saturationCurrent);
        if (!nudge(k, m, c)) {
            solve(k, m, c);
        }
        if (lineResistance == 0) {
            voltage = lineVoltage;
        } else if (lineResistance * diode.photocurrent <= 1e3 * diode.nNsVth) {
            voltage = lineVoltage + lineResistance * current;
        } else {
            // A nearly open line would magnify the current's rounding.
            voltage = diode.nNsVth * x - current * diode.resistanceSeries;
            current = (voltage - lineVoltage) / lineResistance;
        }
    }

    /**
     * Does as {@link #solve} for a tracker's usual small step, and returns whether that was enough. Each step waits for
     * the last, so what counts is a short chain: Chebyshev's method on the last step's reciprocal, a series in place of
     * the exponential, and one division.
     */
    private boolean nudge(double k, double m, double c) {
        double w = k * growth;
        double newton = (c - (m * x + w)) * perRate;
        double move = newton - newton * newton * (0.5 * w * perRate);
        if (!(Math.abs(move) < SERIES_REACH) || --seriesLeft < 0) {
            return false;
        }
        growth += growth * expMinusOne(move);
        x += move;
        w = k * growth;
        perRate = 1 / (w + m);
        newton = (c - m * x - w) * perRate;
        double forward = diode.saturationCurrent * growth;
        double fall = forward + diode.conductanceShunt * diode.nNsVth;
        current = currentAt(x, growth) - newton * (fall + newton * (0.5 * forward - 0.5 * fall * w * perRate));
        return Math.abs(newton) < LAST_STEP / 2 && forward < 100 * Math.abs(current);
    }

    /** The terms are grouped so that few wait for another. */
    private static double expMinusOne(double small) {
        double squared = small * small;
        double fourth = squared * squared;
        double low = small + squared * (1 / 2d + small * (1 / 6d));
        double middle = 1 / 24d + small * (1 / 120d) + squared * (1 / 720d + small * (1 / 5040d));
        double high = 1 / 40_320d + small * (1 / 362_880d) + squared * (1 / 3_628_800d);
        return low + fourth * (middle + fourth * high);
    }

    /** Solves {@code k exp(x) + m x = c}, leaves x and its exponential within the last step, and finds the current. */
    private void solve(double k, double m, double c) {
        if (seriesLeft < 0) {
            seriesLeft = MOST_SERIES;
            growth = Math.exp(Math.min(x, 700));
        }
        double step = halley(k, m, c);
        for (int i = 0; !(Math.abs(step) < LAST_STEP) && i < MOST_STEPS; i++) {
            x = i > 0 || Math.abs(step) < NEAR ? x + step : upperBound(k, m, c);
            growth = Math.exp(Math.min(x, 700));
            step = halley(k, m, c);
        }
        current = currentAt(x + step, growth * (1 + step * (1 + step * (0.5 + step * (1 / 6d)))));
        if (Math.abs(step) > 0 && diode.saturationCurrent * growth > 100 * Math.abs(current)) {
            x += step;
            growth = Math.exp(Math.min(x, 700));
        }
        perRate = 1 / (k * growth + m);
    }

    private double halley(double k, double m, double c) {
        double w = k * growth;
        double missing = c - w - m * x;
        double rate = w + m;
        return missing > 4 * rate
                ? missing / rate
                : missing * rate / Math.max(rate * rate + 0.5 * missing * w, 0.5 * rate * rate);
    }

    /** Each term alone would need a larger x, and from above the root the steps cannot overshoot far. */
    private static double upperBound(double k, double m, double c) {
        return k > 0 && c > 0 ? Math.min(c / m, m == 0 ? Math.log(c / k) : Math.max(0, Math.log(c / k))) : c / m;
    }

    @Override
    public void draw(double amperes) {
        double spare = diode.photocurrent - amperes;
        if (spare > 0) {
            double k = diode.saturationCurrent;
            double m = diode.conductanceShunt * diode.nNsVth;
            solve(k, m, spare + k);
            standAt(diode.nNsVth * (x + halley(k, m, spare + k)) - amperes * diode.resistanceSeries, amperes);
        }
        if (!(spare > 0 && voltage >= 0)) {
            meet(0, 0);
        }
    }

    @Override
    void expandOnCurve(double volts) {
        meet(volts, 0);
        findSlopes(
                diode.photocurrent + diode.saturationCurrent,
                diode.resistanceSeries,
                diode.conductanceShunt,
                diode.nNsVth);
    }
}
