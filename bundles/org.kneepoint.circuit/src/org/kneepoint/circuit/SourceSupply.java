package org.kneepoint.circuit;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.api.power.Source;
import org.kneepoint.circuit.stage.Supply;
import org.kneepoint.circuit.steady.FallingSecant;

/**
 * One step of a {@link Source} at a time, as a supply. Its peak is the best point between two lines, since a source
 * tells no more of its hills than that.
 */
final class SourceSupply implements Supply {
    /** A converter's own lines come up at every step, and stay among the last so many. */
    private static final int REMEMBERED_LINES = 64;

    private record Points(double[] voltages, double[] currents) {}

    private final Source source;
    private final Points best;
    private final Map<LoadLine, Points> met = new HashMap<>();
    private int step;
    private double voltage;
    private double current;

    SourceSupply(Source source, LoadLine heaviest, LoadLine lightest) {
        this.source = source;
        best = new Points(new double[source.size()], new double[source.size()]);
        source.bestBetween(heaviest, lightest, best.voltages(), best.currents());
    }

    void select(int index) {
        step = index;
    }

    @Override
    public int revision() {
        return step;
    }

    @Override
    public double voltage() {
        return voltage;
    }

    @Override
    public double current() {
        return current;
    }

    @Override
    public double peakVoltage() {
        return best.voltages()[step];
    }

    @Override
    public double peakCurrent() {
        return best.currents()[step];
    }

    @Override
    public void standAt(double volts, double amperes) {
        voltage = volts;
        current = amperes;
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
        standAt(points.voltages()[step], points.currents()[step]);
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

    @Override
    public int hills() {
        return 1;
    }

    @Override
    public void toHill(int index) {
        climb();
    }

    @Override
    public void climb() {
        standAt(peakVoltage(), peakCurrent());
    }
}
