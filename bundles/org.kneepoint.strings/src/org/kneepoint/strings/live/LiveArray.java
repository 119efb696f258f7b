package org.kneepoint.strings.live;

import java.util.Optional;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.SolarArray;

/**
 * An array during a run. It stands at one point of its curve, which each solving method moves, and starts the next
 * solution from the last. Units are volts, amperes and watts.
 */
public abstract class LiveArray {
    /** Once every bypass diode conducts, they pass the rated current more for each of these volts. */
    private static final double BYPASS_VOLTS = 0.05;

    double voltage;
    double current;
    double slope;
    double bend;
    double peakVoltage;
    double peakCurrent;

    private final double floorVoltage;
    private final double bypassConductance;
    private int revision;
    private int openRevision = -1;
    private double openVoltage;

    LiveArray(SolarArray array) {
        floorVoltage = array.floorVoltage();
        bypassConductance = array.ratedPhotocurrent() / BYPASS_VOLTS;
    }

    /**
     * Returns the quickest kind that can follow an array.
     *
     * @param staysEven whether it is sure to get no shade but its own, and no temperature but its own
     */
    public static LiveArray of(Lighting lighting, boolean staysEven) {
        Optional<EvenArray> diode = staysEven ? lighting.array().asOneDiode() : Optional.empty();
        return diode.isPresent() ? new LiveDiode(diode.get(), lighting) : new LiveString(lighting);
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

    /** Moves to where the curve meets {@code V = lineVoltage + lineResistance I}. The current may be negative, but the voltage not. */
    public abstract void meet(double lineVoltage, double lineResistance);

    /** Moves to some current, or to the short circuit if the array cannot give that much. */
    public abstract void draw(double amperes);

    /** Moves to any voltage. */
    public final void holdAt(double volts) {
        if (volts <= floorVoltage) {
            expandAt(volts);
        } else {
            meet(volts, 0);
        }
    }

    /** Does the same, and also finds {@link #slope} and {@link #bend} there. */
    public final void expandAt(double volts) {
        if (volts <= floorVoltage) {
            meet(floorVoltage, 0);
            standAt(volts, current + (floorVoltage - volts) * bypassConductance);
            slope = -bypassConductance;
            bend = 0;
        } else {
            expandOnCurve(volts);
        }
    }

    abstract void expandOnCurve(double volts);

    /** Finds the slope and the bend at the point, for one diode with {@code IL + I0}, Rs, 1/Rsh and a. */
    final void findSlopes(double source, double series, double shunt, double nNsVth) {
        double perVolt = 1 / nNsVth;
        double forward = Math.max(0, source - current - (voltage + current * series) * shunt) * perVolt;
        double damping = 1 / (1 + series * (forward + shunt));
        slope = -(forward + shunt) * damping;
        bend = -forward * perVolt * damping * damping * damping;
    }

    /** Returns whether a step may take far longer than a microsecond. */
    public boolean isSlow() {
        return false;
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

    /** Does as {@link #meet}, but rests at the open circuit or the short circuit where it would pass either. */
    public final void feed(double lineVoltage, double lineResistance) {
        if (lineVoltage + lineResistance != Double.POSITIVE_INFINITY) {
            if (lineVoltage < 0 && endsShorted(lineVoltage, lineResistance)) {
                return;
            }
            meet(lineVoltage, lineResistance);
            // What is no number must stay so, and not pass for an open circuit.
            if (!(current <= 0)) {
                return;
            }
        }
        open();
    }

    private boolean endsShorted(double lineVoltage, double lineResistance) {
        meet(0, 0);
        current = Math.max(0, current);
        return lineVoltage + lineResistance * current <= 0;
    }

    public final double voltage() {
        return voltage;
    }

    public final double current() {
        return current;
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
