package org.kneepoint.strings.live;

import java.util.Optional;
import org.kneepoint.strings.array.EvenArray;

/**
 * An array during a run. It stands at one point of its curve, which each solving method moves, and starts the next
 * solution from the last. Units are volts, amperes and watts.
 */
public abstract class LiveArray {
    double voltage;
    double current;
    double slope;
    double bend;
    double peakVoltage;
    double peakCurrent;

    private int revision;
    private int openRevision = -1;
    private double openVoltage;

    LiveArray() {}

    /**
     * Returns the quickest kind that can follow an array.
     *
     * @param staysEven whether it is sure to get no shade but its own, and no temperature but its own
     */
    public static LiveArray of(Lighting lighting, boolean staysEven) {
        Optional<EvenArray> diode = staysEven ? lighting.array().asOneDiode() : Optional.empty();
        return diode.isPresent() ? new LiveDiode(diode.get(), lighting) : new LiveCells(lighting);
    }

    /** Takes the segment that the lighting now describes. {@link #moveTo} must follow. */
    public abstract void enterSegment();

    /** Takes the light at a share of the segment, and finds the highest peak. */
    public final void moveTo(double share) {
        revision++;
        light(share);
    }

    abstract void light(double share);

    /** Returns a number that changes whenever the curve does. */
    public final int revision() {
        return revision;
    }

    /** Moves to where the curve meets {@code V = lineVoltage + lineResistance I}. The current may be negative. */
    public abstract void meet(double lineVoltage, double lineResistance);

    /** Moves to some current, or to the short circuit if the array cannot give that much. */
    public abstract void draw(double amperes);

    /** Moves to some voltage, and also finds {@link #slope} and {@link #bend} there. */
    public abstract void expandAt(double volts);

    /** Returns whether a step may take far longer than a microsecond. */
    public boolean isSlow() {
        return false;
    }

    /** Returns whether the curve may have more than one peak. */
    public final boolean hasHills() {
        return hills() > 1;
    }

    /** Moves uphill to the top of the hill that the point is on. */
    public void climb() {
        standAt(peakVoltage, peakCurrent);
    }

    /** Returns the number of places where a peak may be. */
    public int hills() {
        return 1;
    }

    /**
     * Moves to the top of a hill, or to the highest point of a place that has none.
     *
     * @param index below {@link #hills}
     */
    public void toHill(int index) {
        standAt(peakVoltage, peakCurrent);
    }

    /** Takes a point that is known to be on the curve. */
    public final void standAt(double volts, double amperes) {
        voltage = volts;
        current = amperes;
    }

    public final void open() {
        if (openRevision != revision) {
            draw(0);
            openVoltage = voltage;
            openRevision = revision;
        }
        standAt(openVoltage, 0);
    }

    /** Does as {@link #meet}, but rests at open circuit where the current would reverse. */
    public final void feed(double lineVoltage, double lineResistance) {
        if (lineVoltage + lineResistance < Double.POSITIVE_INFINITY) {
            meet(lineVoltage, lineResistance);
            if (current > 0) {
                return;
            }
        }
        open();
    }

    public final double voltage() {
        return voltage;
    }

    public final double current() {
        return current;
    }

    public final double power() {
        return voltage * current;
    }

    /** Returns dI/dV. */
    public final double slope() {
        return slope;
    }

    /** Returns d²I/dV². */
    public final double bend() {
        return bend;
    }

    public final double peakVoltage() {
        return peakVoltage;
    }

    public final double peakCurrent() {
        return peakCurrent;
    }

    public final double peakPower() {
        return peakVoltage * peakCurrent;
    }
}
