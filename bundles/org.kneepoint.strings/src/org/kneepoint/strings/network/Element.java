package org.kneepoint.strings.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/**
 * A two-terminal part of an array, whose voltage falls as its current rises. It remembers its last
 * solution to start the next from, so one thread at a time may use it.
 */
public abstract class Element {
    /** Sums of voltages and of currents are solved to this share of their size. */
    static final double PRECISION = 1e-12;

    /** A point on an element's curve, in volts and amperes. */
    public record Point(double voltage, double current) {
        public double power() {
            return voltage * current;
        }
    }

    /** Hears the state of each element that was given a tag. */
    @FunctionalInterface
    public interface Inspector {
        /** The point is that of one copy. For a bypassed group, {@code bypassing} says whether its diode conducts. */
        void found(Object tag, Point point, boolean bypassing);
    }

    /** The result of the last {@link #atCurrent} or {@link #atVoltage}: V(I) or I(V) with its derivatives. */
    final Slopes result = new Slopes();

    /** How many like copies the group that holds this has of it. */
    int copies = 1;

    private final List<Object> tags = new ArrayList<>(0);

    Element() {}

    public static Element cell(CellLaw law) {
        return new Cell(law);
    }

    public static Element series(List<Element> members) {
        return new Group(true, members);
    }

    public static Element parallel(List<Element> members) {
        return new Group(false, members);
    }

    /** Puts a diode across this, which holds its voltage at {@code -drop} or above. */
    public Element bypassed(double drop) {
        return new Bypassed(this, drop);
    }

    /** Makes this stand for several like members of the group that it is put in. They are solved once. */
    public Element times(int count) {
        copies = count;
        return this;
    }

    public Element tagged(Object tag) {
        tags.add(tag);
        return this;
    }

    public final double current(double voltage) {
        return at(false, voltage).value;
    }

    /** Writes the voltage at some current, and its first two derivatives. */
    public final void expandAtCurrent(double current, double[] out) {
        atCurrent(current);
        out[0] = result.value;
        out[1] = result.first;
        out[2] = result.second;
    }

    abstract void atCurrent(double current);

    abstract void atVoltage(double voltage);

    /** Returns whether current, rather than voltage, is the argument that needs no inversion. */
    abstract boolean prefersCurrent();

    /** Returns sizes typical of this element, from which tolerances are taken. */
    abstract Point scale();

    /** Returns the point from which the voltage can fall no further, if there is one. */
    abstract Optional<Point> floor();

    /** Adds the currents, or else the voltages, between which this element's curve bulges only outwards. */
    abstract void addCorners(boolean asCurrents, DoubleConsumer corners);

    /** Reports the state of this and all inside it, given a point on its curve. */
    final void inspect(Point point, Inspector inspector) {
        boolean bypassing = inspectInside(point, inspector);
        tags.forEach(tag -> inspector.found(tag, point, bypassing));
    }

    /** Returns whether this element's own bypass diode conducts. */
    abstract boolean inspectInside(Point point, Inspector inspector);

    final Slopes at(boolean isCurrent, double argument) {
        if (isCurrent) {
            atCurrent(argument);
        } else {
            atVoltage(argument);
        }
        return result;
    }
}
