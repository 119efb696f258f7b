package org.kneepoint.strings.network;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;

/**
 * Elements in series, which share a current and add their voltages, or in parallel, which do the
 * opposite. The shared quantity gives the sum directly, and the other way round is a root.
 */
final class Group extends Element {
    private final boolean inSeries;
    private final Element[] members;
    private final Point scale;
    private final Slopes sum = new Slopes();
    private final Optional<Point> floor;
    private double lastShared = Double.NaN;

    Group(boolean inSeries, List<Element> members) {
        this.inSeries = inSeries;
        this.members = members.toArray(Element[]::new);
        double added = 0;
        double shared = 0;
        for (Element member : members) {
            added += member.copies * other(member.scale());
            shared = Math.max(shared, shared(member.scale()));
        }
        scale = point(shared, added);
        floor = findFloor();
    }

    private double shared(Point point) {
        return inSeries ? point.current() : point.voltage();
    }

    private double other(Point point) {
        return inSeries ? point.voltage() : point.current();
    }

    private Point point(double shared, double other) {
        return inSeries ? new Point(other, shared) : new Point(shared, other);
    }

    /** A string has a floor when all its members have, and a parallel group as soon as one has. */
    private Optional<Point> findFloor() {
        double corner = Double.NEGATIVE_INFINITY;
        for (Element member : members) {
            if (inSeries && member.floor().isEmpty()) {
                return Optional.empty();
            }
            corner = Math.max(corner, member.floor().map(this::shared).orElse(corner));
        }
        return Double.isInfinite(corner) ? Optional.empty() : Optional.of(point(corner, add(corner).value));
    }

    private Slopes add(double shared) {
        sum.set(0, 0, 0);
        for (Element member : members) {
            sum.add(member.at(inSeries, shared), member.copies);
        }
        lastShared = shared;
        return sum;
    }

    @Override
    void atCurrent(double current) {
        if (!inSeries && floor.isPresent() && current >= floor.get().current()) {
            result.set(floor.get().voltage(), 0, 0);
        } else {
            solve(inSeries, current);
        }
    }

    @Override
    void atVoltage(double voltage) {
        if (inSeries && floor.isPresent() && voltage <= floor.get().voltage()) {
            result.set(floor.get().current(), Double.NEGATIVE_INFINITY, 0);
        } else {
            solve(!inSeries, voltage);
        }
    }

    private void solve(boolean isShared, double argument) {
        if (isShared) {
            add(argument);
            result.set(sum.value, sum.first, sum.second);
        } else if (members.length == 1) {
            int count = members[0].copies;
            Slopes one = members[0].at(!inSeries, argument / count);
            result.set(one.value, one.first / count, one.second / count / count);
        } else {
            invert(argument);
        }
    }

    private void invert(double total) {
        double bound = floor.map(this::shared).orElse(inSeries ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        double low = inSeries ? Double.NEGATIVE_INFINITY : bound;
        double high = inSeries ? bound : Double.POSITIVE_INFINITY;
        // With no last answer nearby, a short circuit is sought from where nearly all is bypassed.
        double guess = lastShared + (total - sum.value) / sum.first;
        if (!(guess > low && guess < high && Math.abs(guess - lastShared) < 0.1 * shared(scale))) {
            guess = Math.max(
                    low, Math.min(high, inSeries && total <= 0 && floor.isPresent() ? 0.99 * bound : firstGuess()));
        }
        double shared = FallingRoot.find(
                (x, out) -> out.set(add(x).value - total, sum.first, 0),
                guess,
                low,
                high,
                shared(scale),
                PRECISION * (other(scale) + Math.abs(total)));
        result.invert(sum, shared);
    }

    /** A string turns steep where its weakest member runs out of light. */
    private double firstGuess() {
        double least = Double.POSITIVE_INFINITY;
        for (Element member : members) {
            least = Math.min(least, shared(member.scale()));
        }
        return least;
    }

    @Override
    boolean prefersCurrent() {
        return members.length == 1 ? members[0].prefersCurrent() : inSeries;
    }

    @Override
    Point scale() {
        return scale;
    }

    @Override
    Optional<Point> floor() {
        return floor;
    }

    @Override
    void addCorners(boolean asCurrents, DoubleConsumer corners) {
        if (members.length == 1 && asCurrents != inSeries) {
            members[0].addCorners(asCurrents, each -> corners.accept(each * members[0].copies));
            return;
        }
        for (Element member : members) {
            member.addCorners(inSeries, asCurrents == inSeries ? corners : shared -> corners.accept(add(shared).value));
        }
    }

    /** The steepest member's share is what the others leave, since its own curve pins it least. */
    @Override
    boolean inspectInside(Point point, Inspector inspector) {
        add(shared(point));
        double[] shares =
                Stream.of(members).mapToDouble(member -> member.result.value).toArray();
        double steepest = Stream.of(members)
                .mapToDouble(member -> member.result.first)
                .min()
                .orElse(0);
        boolean[] takesRest = new boolean[members.length];
        double rest = other(point);
        int takers = 0;
        for (int i = 0; i < members.length; i++) {
            takesRest[i] = members[i].result.first == steepest;
            takers += takesRest[i] ? members[i].copies : 0;
            rest -= takesRest[i] ? 0 : members[i].copies * shares[i];
        }
        for (int i = 0; i < members.length; i++) {
            members[i].inspect(
                    point(shared(point), takesRest[i] && steepest < 0 ? rest / takers : shares[i]), inspector);
        }
        return false;
    }
}
