package org.kneepoint.strings.live;

import org.kneepoint.strings.network.CellLaw;

/** Like cells in series under one light, taken as one diode whose voltage is explicit in its current. */
final class CellRun extends Link {
    /** Above this, a series gives the logarithm of Wright's omega to 1e-8. */
    private static final double SERIES_HOLDS = 150;

    /** Within this of the last exponent, a tangent gives the next exponential to 5e-7. */
    private static final double NEAR_EXPONENT = 1e-3;

    private final DiodeRamp diode;
    private double light;
    private double leastLeak;
    private double leak;
    private double perLeak;
    private double conductance;
    private double throughSeries;
    private double logShare;
    private double perVolt;
    private double lastExponent;
    private double lastGrowth = 1;
    private double loggedLeak;
    private double loggedSaturation;

    CellRun(DiodeRamp.Model model) {
        diode = new DiodeRamp(model);
    }

    @Override
    double enterSegment(boolean steady) {
        diode.enterSegment(steady);
        double most = 0;

        for (int end = 0; end < (steady ? 1 : 2); end++) {
            diode.moveTo(end);
            most = Math.max(most, diode.nNsVth * Math.log1p(diode.photocurrent / diode.saturationCurrent));
        }

        return diode.isStraight() ? most : Double.POSITIVE_INFINITY;
    }

    @Override
    void moveTo(double share) {
        diode.moveTo(share);
        fineness = diode.nNsVth;
        light = diode.photocurrent + diode.saturationCurrent;
        // Only the leak's size matters, so it follows the light in leaps, which saves a logarithm at each step.
        double wanted = CellLaw.LEAST_LEAK * light;
        leastLeak = wanted < 2 * leastLeak && leastLeak < 2 * wanted ? leastLeak : wanted;
        double shunt = diode.conductanceShunt * diode.nNsVth;
        leak = shunt > leastLeak ? shunt : leastLeak;
        if (leak != loggedLeak || diode.saturationCurrent != loggedSaturation) {
            perLeak = 1 / leak;
            perVolt = 1 / diode.nNsVth;
            conductance = leak * perVolt;
            throughSeries = 1 / (1 + conductance * diode.resistanceSeries);
            logShare = Logarithms.log(diode.saturationCurrent * perLeak);
            loggedLeak = leak;
            loggedSaturation = diode.saturationCurrent;
        }
    }

    @Override
    double resistance() {
        return diode.resistanceSeries;
    }

    @Override
    double knee() {
        return currentNearZero(0);
    }

    /** There the diode passes next to nothing. */
    @Override
    double currentNearZero(double volts) {
        double linear = (light - conductance * volts) * throughSeries;
        if (diode.saturationCurrent < 1e-8 * light) {
            return linear - diode.saturationCurrent;
        }
        double x = (volts + linear * diode.resistanceSeries) * perVolt;
        if (!(Math.abs(x - lastExponent) < NEAR_EXPONENT)) {
            lastExponent = x;
            lastGrowth = Math.exp(Math.min(x, 20));
        }
        double forward = diode.saturationCurrent * lastGrowth * (1 + (x - lastExponent));
        return linear - forward / (1 + (forward + leak) * diode.resistanceSeries * perVolt);
    }

    /** With {@code w = I0 exp(x) / leak}, the equation is {@code w + ln w = z}. */
    @Override
    void solve(double current) {
        double z = logShare + (light - current) * perLeak;
        double logW;
        if (z > SERIES_HOLDS) {
            double log = Logarithms.log(z);
            double inverse = Logarithms.reciprocal(z);
            logW = log - log * inverse * (1 + inverse * (0.5 * log - 1 + inverse * (log * (log * (1 / 3d) - 1.5) + 1)));
        } else {
            logW = smallLogOmega(z);
        }
        double w = z > logW ? z - logW : 0;
        double perSlope = 1 / (leak * (w + 1));
        double junction = diode.nNsVth * perSlope;
        voltage = diode.nNsVth * (logW - logShare) - current * diode.resistanceSeries;
        first = -junction - diode.resistanceSeries;
        second = -junction * perSlope * perSlope * w * leak;
    }

    /** Returns the root of {@code y + exp(y) = z} by Halley's method, from a guess that is within 0.3. */
    private static double smallLogOmega(double z) {
        if (z < -20) {
            return z;
        }
        double y;
        double w;
        if (z > 2) {
            double log = Logarithms.log(z);
            w = z - log + log * Logarithms.reciprocal(z);
            y = Logarithms.log(w);
        } else {
            y = z < -3 ? z : z - 0.063 * (z + 3) * (z + 3);
            w = Math.exp(y);
        }
        while (true) {
            double missing = z - y - w;
            double step = missing * (w + 1) / ((w + 1) * (w + 1) + 0.5 * missing * w);
            y += step;
            if (!(Math.abs(step) > 5e-3)) {
                return y;
            }
            w = Math.exp(y);
        }
    }
}
