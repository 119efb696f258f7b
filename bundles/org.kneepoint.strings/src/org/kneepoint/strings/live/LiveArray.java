package org.kneepoint.strings.live;

import java.util.Optional;
import org.kneepoint.api.internal.Supply;
import org.kneepoint.strings.array.EvenArray;
import org.kneepoint.strings.array.SolarArray;

/** An array during a run. It starts each solution from the last. */
public abstract class LiveArray extends Supply.Smooth {
    /** Once every bypass diode conducts, they pass the rated current more for each of these volts. */
    private static final double BYPASS_VOLTS = 0.05;

    private final double floorVoltage;
    private final double bypassConductance;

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
        return diode.isPresent() ? new LiveDiode(diode.get(), lighting) : new LiveShadow(lighting);
    }

    /** Takes the segment that the lighting now describes. {@link #moveTo} must follow. */
    public abstract void enterSegment();

    /**
     * Lets it interpolate between the steps of the present segment, which are of a settled converter.
     *
     * @param shareOfEach the share of the segment that a step takes
     */
    public void expectSteps(double shareOfEach) {}

    /** Takes the light at a share of the segment, and finds the highest peak. */
    public final void moveTo(double share) {
        revision++;
        light(share);
    }

    abstract void light(double share);

    final void setPeak(double volts, double amperes, int places) {
        peakVoltage = volts;
        peakCurrent = amperes;
        hills = places;
    }

    final void setSlopes(double first, double second) {
        slope = first;
        bend = second;
    }

    @Override
    public final void holdAt(double volts) {
        if (volts <= floorVoltage) {
            expandAt(volts);
        } else {
            holdOnCurve(volts);
        }
    }

    void holdOnCurve(double volts) {
        meet(volts, 0);
    }

    @Override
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

    @Override
    public final void open() {
        if (openRevision != revision) {
            draw(0);
            openVoltage = voltage;
            openRevision = revision;
        }
        standAt(openVoltage, 0);
    }

    @Override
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
}
