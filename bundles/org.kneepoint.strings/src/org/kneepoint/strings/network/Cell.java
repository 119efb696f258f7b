package org.kneepoint.strings.network;

import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.kneepoint.api.diode.Diode;

/** One cell, or any run of like cells taken as one. */
final class Cell extends Element {
    /** Halley's method cubes its error, so a step of this share of the diode voltage is the last. */
    private static final double LAST_STEP = 2e-5;

    /** Within this share of it, a parabola through the last answer is exact. */
    private static final double NO_STEP = 2e-5;

    private static final int QUICK_STEPS = 4;

    /** Those steps keep within this share of the voltages at which the current has no bound. */
    private static final double CLEAR = 0.8;

    /** With no series resistance there is no current above the built-in voltage, so IL drops at least this share of a. */
    private static final double LEAST_SERIES = 1e-6;

    private static final int BREAKDOWN_SAMPLES = 12;

    private final CellLaw law;
    private final Diode diode;
    private final Slopes junction = new Slopes();
    private final double lowest;
    private final double highest;

    private double lastU = Double.NaN;

    Cell(CellLaw given) {
        Diode own = given.diode();
        double mostShunt =
                Math.min(1e290, own.nNsVth() / (CellLaw.LEAST_LEAK * (own.photocurrent() + own.saturationCurrent())));
        double leastSeries = given.extra().recombination() > 0 && own.photocurrent() > 0
                ? LEAST_SERIES * own.nNsVth() / own.photocurrent()
                : 0;
        law = own.resistanceShunt() <= mostShunt && own.resistanceSeries() >= leastSeries
                ? given
                : new CellLaw(
                        new Diode(
                                own.photocurrent(),
                                own.saturationCurrent(),
                                Math.max(own.resistanceSeries(), leastSeries),
                                Math.min(own.resistanceShunt(), mostShunt),
                                own.nNsVth()),
                        given.extra(),
                        given.breakdown());
        diode = law.diode();
        lowest = law.breaksDown() ? law.breakdown().voltage() : Double.NEGATIVE_INFINITY;
        highest = law.extra().recombination() > 0 && diode.photocurrent() > 0
                ? law.extra().builtInVoltage()
                : Double.POSITIVE_INFINITY;
    }

    @Override
    void atCurrent(double current) {
        double spare = diode.photocurrent() - current;
        // The two sides of a corner are probed one after the other, a hair apart.
        double moved = current - junction.value;
        if (Math.abs(moved) < NO_STEP * smoothVolts() * -junction.first) {
            result.invert(junction, lastU);
            result.set(
                    lastU + moved * (result.first + 0.5 * moved * result.second),
                    result.first + moved * result.second,
                    result.second);
            result.subtract(current * diode.resistanceSeries(), diode.resistanceSeries(), 0);
            return;
        }
        double u = guess(current, spare);
        if (!settlesQuickly(u, current)) {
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

    /** Returns the volts over which the slope changes, around the last answer. */
    private double smoothVolts() {
        double toBound = highest - lastU < lastU - lowest ? highest - lastU : lastU - lowest;
        return toBound < diode.nNsVth() ? toBound : diode.nNsVth();
    }

    /** Steps on from the last answer if that is near, and otherwise lets the diode or the shunt take all. */
    private double guess(double current, double spare) {
        double moved = current - junction.value;
        if (Math.abs(moved) < 0.1 * smoothVolts() * -junction.first) {
            double step = moved / junction.first;
            return lastU + step * (1 - 0.5 * step * junction.second / junction.first);
        }
        double byShunt = spare * diode.resistanceShunt();
        // Where the diode conducts, u hardly moves, so the last u tells what the shunt takes.
        double ratio = (spare - (lastU > 0 ? lastU / diode.resistanceShunt() : 0)) / diode.saturationCurrent();
        if (ratio > 10) {
            return Math.min(byShunt, diode.nNsVth() * Math.log(ratio));
        }
        double byDiode = spare > -diode.saturationCurrent()
                ? diode.nNsVth() * Math.log1p(spare / diode.saturationCurrent())
                : byShunt;
        return spare < 0 ? Math.max(byShunt, byDiode) : Math.min(byShunt, byDiode);
    }

    private boolean settlesQuickly(double guess, double current) {
        double u = guess;
        for (int i = 0; i < QUICK_STEPS && u > CLEAR * lowest && u < CLEAR * highest; i++) {
            law.evaluate(u, junction);
            double missing = current - junction.value;
            double step =
                    missing * junction.first / (junction.first * junction.first + 0.5 * missing * junction.second);
            u += step;
            if (Math.abs(missing) <= -junction.first * LAST_STEP * Math.min(diode.nNsVth(), Math.abs(u))
                    && Double.isFinite(step)) {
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

    /** Breakdown bends the curve inwards with no sharp corner, so that segment is cut into short ones. */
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
