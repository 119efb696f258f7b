package org.kneepoint.strings.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.strings.network.Element.Point;

/**
 * The curve of a network, in volts and amperes. One thread at a time may use it.
 *
 * <p>Between the corners at which bypass diodes turn on, the curve bulges outwards, so power has at
 * most one peak there. The sign of its slope at the two ends says whether, and Newton's method where.
 */
public final class IvCurve {
    /** A segment is probed this far inside its corners, as a share of the whole. */
    private static final double INSET = 1e-6;

    private static final int MOST_HALVINGS = 12;

    /** Whether power rises at some current or voltage, and whether its slope does. */
    private record Probe(double x, boolean rising, boolean slopeGrows) {}

    private final Element root;
    private final boolean byCurrent;
    private final double iSc;
    private final double vOc;
    private final List<Point> peaks;

    public IvCurve(Element root) {
        this.root = root;
        byCurrent = root.prefersCurrent();
        vOc = Math.max(0, root.at(true, 0).value);
        iSc = vOc > 0 ? Math.max(0, root.at(false, 0).value) : 0;
        peaks = iSc > 0 ? findPeaks() : List.of();
    }

    private List<Point> findPeaks() {
        double end = byCurrent ? iSc : vOc;
        DoubleStream.Builder found = DoubleStream.builder();
        root.addCorners(byCurrent, found);
        double[] corners = DoubleStream.concat(found.build().filter(x -> x > 0 && x < end), DoubleStream.of(0, end))
                .sorted()
                .toArray();
        List<Point> all = new ArrayList<>();
        for (int i = 1; i < corners.length; i++) {
            double low = corners[i - 1] + INSET * end;
            double high = corners[i] - INSET * end;
            if (high > low) {
                search(probe(low), probe(high), MOST_HALVINGS, all);
            }
        }
        all.sort(Comparator.comparingDouble(Point::voltage));
        return List.copyOf(all);
    }

    private Probe probe(double x) {
        Slopes rise = new Slopes();
        return new Probe(x, rise(x, rise) > 0, rise.first > 0);
    }

    /** Only breakdown lets power's slope grow. A segment in which it does may hide a hill, and is halved to see. */
    private void search(Probe low, Probe high, int halvingsLeft, List<Point> found) {
        boolean mayHide = low.slopeGrows() != high.slopeGrows() && (low.rising() == high.rising() || high.rising());
        if (low.rising() && !high.rising()) {
            double end = byCurrent ? iSc : vOc;
            double x = FallingRoot.find(
                    this::rise, low.x() + 0.8 * (high.x() - low.x()), low.x(), high.x(), end, 1e-11 * end);
            found.add(byCurrent ? new Point(root.result.value, x) : new Point(x, root.result.value));
        } else if (mayHide && halvingsLeft > 0) {
            Probe middle = probe((low.x() + high.x()) / 2);
            search(low, middle, halvingsLeft - 1, found);
            search(middle, high, halvingsLeft - 1, found);
        }
    }

    /** Writes and returns {@code y / -y' - x}, which has the sign of power's slope but, unlike it, is nearly straight. */
    private double rise(double x, Slopes out) {
        Slopes y = root.at(byCurrent, x);
        double run = y.value / -y.first;
        out.set(Double.isNaN(run) ? -x : run - x, -2 - run * y.second / y.first, 0);
        return out.value;
    }

    /** Returns every local maximum of power, by rising voltage. There is none in darkness. */
    public List<Point> peaks() {
        return peaks;
    }

    public KeyPoints keyPoints() {
        Point best =
                peaks.stream().max(Comparator.comparingDouble(Point::power)).orElse(new Point(0, 0));
        return new KeyPoints(iSc, vOc, best.current(), best.voltage());
    }

    public double current(double voltage) {
        return root.at(false, voltage).value;
    }

    /** Writes the current at some voltage, and its first two derivatives. */
    public void expand(double voltage, double[] out) {
        Slopes found = root.at(false, voltage);
        out[0] = found.value;
        out[1] = found.first;
        out[2] = found.second;
    }

    public double voltage(double current) {
        return root.at(true, current).value;
    }

    /** Returns where the curve meets a load line, or the open circuit if current would have to reverse. */
    public Point meet(LoadLine line) {
        if (line.isOpen() || line.voltage() >= vOc) {
            return new Point(vOc, 0);
        }
        if (line.resistance() == 0) {
            return new Point(line.voltage(), Math.max(0, current(line.voltage())));
        }
        return cross(line);
    }

    /** Returns where the curve crosses a line that has some resistance, at a current of either sign. */
    public Point cross(LoadLine line) {
        FallingRoot.Function gap = (x, out) -> {
            Slopes y = root.at(byCurrent, x);
            if (byCurrent) {
                out.set(y.value - line.voltageAt(x), y.first - line.resistance(), 0);
            } else {
                out.set(line.voltageAt(y.value) - x, line.resistance() * y.first - 1, 0);
            }
        };
        double x;
        if (line.voltage() < vOc) {
            double end = byCurrent ? iSc : vOc;
            x = FallingRoot.find(gap, 0.9 * end, 0, end, end, Element.PRECISION * vOc);
        } else {
            double low = byCurrent ? (vOc - line.voltage()) / line.resistance() : vOc;
            double high = byCurrent ? 0 : line.voltage();
            x = FallingRoot.find(
                    gap, byCurrent ? high : low, low, high, high - low, Element.PRECISION * line.voltage());
        }
        return new Point(byCurrent ? line.voltageAt(x) : x, byCurrent ? x : root.result.value);
    }

    /** Reports the state of every tagged element while the network is at a point of this curve. */
    public void inspect(Point point, Element.Inspector inspector) {
        root.inspect(point, inspector);
    }
}
