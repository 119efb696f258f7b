package org.kneepoint.strings.network;

import java.util.Optional;
import java.util.function.DoubleConsumer;

/** An element behind a bypass diode, which is a clamp at a fixed drop. */
final class Bypassed extends Element {
    private final Element inner;
    private final Point corner;

    Bypassed(Element inner, double drop) {
        this.inner = inner;
        corner = new Point(-drop, inner.at(false, -drop).value);
    }

    @Override
    void atCurrent(double current) {
        if (current >= corner.current() || !(inner.at(true, current).value > corner.voltage())) {
            result.set(corner.voltage(), 0, 0);
        } else {
            result.set(inner.result.value, inner.result.first, inner.result.second);
        }
    }

    @Override
    void atVoltage(double voltage) {
        Slopes found = inner.at(false, Math.max(voltage, corner.voltage()));
        result.set(found.value, found.first, found.second);
    }

    @Override
    boolean prefersCurrent() {
        return inner.prefersCurrent();
    }

    @Override
    Point scale() {
        return inner.scale();
    }

    @Override
    Optional<Point> floor() {
        return Optional.of(corner);
    }

    @Override
    void addCorners(boolean asCurrents, DoubleConsumer corners) {
        corners.accept(asCurrents ? corner.current() : corner.voltage());
        inner.addCorners(asCurrents, each -> {
            if (asCurrents ? each < corner.current() : each > corner.voltage()) {
                corners.accept(each);
            }
        });
    }

    @Override
    boolean inspectInside(Point point, Inspector inspector) {
        boolean conducts = point.current() > corner.current() && point.voltage() <= corner.voltage() + 1e-9;
        inner.inspect(conducts ? corner : point, inspector);
        return conducts;
    }
}
