package org.kneepoint.strings;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.kneepoint.api.diode.Diode;

/** One cell, or any run of like cells taken as one. */
final class Cell extends Element {
    /** Halley's method cubes its error, so a step of this share of the diode voltage is the last. */
    private static final double LAST_STEP = 2e-5;

    private static final int QUICK_STEPS = 4;
    private static final int BREAKDOWN_SAMPLES = 12;

    private final CellLaw law;
    private final Diode diode;
    private final Slopes junction = new Slopes();
    private final double lowest;
    private final double highest;
    private final boolean isPlain;
    private double lastU = Double.NaN;

    Cell(CellLaw law) {
        this.law = law;
        diode = law.diode();
        lowest = law.breaksDown() ? law.breakdown().voltage() : Double.NEGATIVE_INFINITY;
        highest = law.extra().recombination() > 0 && diode.photocurrent() > 0
                ? law.extra().builtInVoltage()
                : Double.POSITIVE_INFINITY;
        isPlain = Double.isInfinite(lowest) && Double.isInfinite(highest);
    }

    @Override
    void atCurrent(double current) {
        double spare = diode.photocurrent() - current;
        if (Double.isInfinite(diode.resistanceShunt())
                && -spare >= diode.saturationCurrent() + law.extra().saturationCurrent()) {
            result.set(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
            return;
        }
        double u = guess(current, spare);
        if (!(isPlain && settlesQuickly(u, current))) {
            lastU = FallingRoot.find(
                    (x, out) -> {
                        law.evaluate(x, junction);
                        out.set(junction.value - current, junction.first, 0);
                    },
                    inside(u),
                    lowest,
                    highest,
                    diode.nNsVth() + Math.abs(u),
                    1e-15 * (diode.photocurrent() + Math.abs(current)));
        }
        result.invert(junction, lastU);
        result.subtract(current * diode.resistanceSeries(), diode.resistanceSeries(), 0);
    }

    /** Steps on from the last answer if that is near, and otherwise lets the diode or the shunt take all. */
    private double guess(double current, double spare) {
        double step = (current - junction.value) / junction.first;
        if (Math.abs(step) < 0.3 * diode.nNsVth() && !Double.isNaN(lastU)) {
            return lastU + step * (1 - 0.5 * step * junction.second / junction.first);
        }
        double byShunt = spare * diode.resistanceShunt();
        double ratio = spare / diode.saturationCurrent();
        if (ratio <= -1 || (spare < 0 && Double.isFinite(byShunt))) {
            return Double.isFinite(byShunt) ? byShunt : 0;
        }
        double byDiode = diode.nNsVth() * (ratio > 10 ? Math.log(ratio) : Math.log1p(ratio));
        return byShunt < byDiode ? byShunt : byDiode;
    }

    private boolean settlesQuickly(double guess, double current) {
        double u = guess;
        for (int i = 0; i < QUICK_STEPS; i++) {
            law.evaluate(u, junction);
            double newton = (current - junction.value) / junction.first;
            double step = newton / (1 + 0.5 * newton * junction.second / junction.first);
            u += step;
            if (Math.abs(newton) <= LAST_STEP * Math.min(diode.nNsVth(), Math.abs(u))) {
                junction.set(current, junction.first + step * junction.second, junction.second);
                lastU = u;
                return true;
            }
        }
        return false;
    }

    private double inside(double u) {
        return Math.max(0.99 * lowest, Math.min(0.99 * highest, u));
    }

    @Override
    void atVoltage(double voltage) {
        double rs = diode.resistanceSeries();
        double open = diode.nNsVth() * Math.log1p(diode.photocurrent() / diode.saturationCurrent());
        lastU = FallingRoot.find(
                (x, out) -> {
                    law.evaluate(x, junction);
                    out.set(
                            voltage - x + (rs == 0 ? 0 : rs * junction.value),
                            rs == 0 ? -1 : rs * junction.first - 1,
                            0);
                },
                inside(rs == 0 ? voltage : Math.min(open, voltage + rs * diode.photocurrent())),
                lowest,
                highest,
                diode.nNsVth() + Math.abs(voltage),
                2e-15 * (Math.abs(voltage) + rs * diode.photocurrent()));
        double damping = 1 / (1 - rs * junction.first);
        result.set(junction.value, junction.first * damping, junction.second * damping * damping * damping);
    }

    @Override
    boolean prefersCurrent() {
        return false;
    }

    @Override
    Point scale() {
        return new Point(20 * diode.nNsVth(), diode.photocurrent() + diode.saturationCurrent());
    }

    @Override
    Optional<Point> floor() {
        return Optional.empty();
    }

    /** Breakdown bends the curve inwards with no sharp corner, so that stretch is cut into short ones. */
    @Override
    void addCorners(boolean asCurrents, DoubleConsumer corners) {
        Slopes at = new Slopes();
        for (int i = 0; i < BREAKDOWN_SAMPLES && law.breaksDown(); i++) {
            double u = lowest * (1 - Math.pow(0.65, i));
            law.evaluate(u, at);
            corners.accept(asCurrents ? at.value : u - at.value * diode.resistanceSeries());
        }
    }

    @Override
    boolean inspectInside(Point point, Inspector inspector) {
        return false;
    }
}
