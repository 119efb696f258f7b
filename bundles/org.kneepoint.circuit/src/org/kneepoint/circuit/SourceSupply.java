package org.kneepoint.circuit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.kneepoint.api.internal.Supply;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Source;
import org.kneepoint.circuit.steady.FallingSecant;

/**
 * One step of a {@link Source} at a time, as a supply. Its peak is the best point between two lines, since a source
 * tells no more of its hills than that.
 */
final class SourceSupply extends Supply {
    /** A converter's own lines come up at every step, and stay among the last so many. */
    private static final int REMEMBERED_LINES = 64;

    private record Points(double[] voltages, double[] currents) {}

    private final Source source;
    private final Points best;
    private final Map<LoadLine, Points> met = new HashMap<>();

    SourceSupply(Source source, LoadLine heaviest, LoadLine lightest) {
        this.source = source;
        best = new Points(new double[source.size()], new double[source.size()]);
        source.bestBetween(heaviest, lightest, best.voltages(), best.currents());
    }

    /** Takes one of the source's steps, whose number serves as the revision. */
    void select(int step) {
        revision = step;
        peakVoltage = best.voltages()[step];
        peakCurrent = best.currents()[step];
    }

    @Override
    public void open() {
        feed(Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public void feed(double lineVoltage, double lineResistance) {
        if (met.size() > REMEMBERED_LINES) {
            met.clear();
        }
        Points points =
                Objects.requireNonNull(met.computeIfAbsent(new LoadLine(lineVoltage, lineResistance), this::solve));
        standAt(points.voltages()[revision], points.currents()[revision]);
    }

    private Points solve(LoadLine line) {
        Points points = new Points(new double[source.size()], new double[source.size()]);
        source.meet(line, points.voltages(), points.currents());
        return points;
    }

    @Override
    public void meet(double lineVoltage, double lineResistance) {
        feed(lineVoltage, lineResistance);
    }

    @Override
    public void draw(double amperes) {
        open();
        new FallingSecant(volts -> {
                    feed(volts, 0);
                    return current - amperes;
                })
                .solve(0, voltage, 1e-9 * amperes);
    }
}
