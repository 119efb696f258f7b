package org.kneepoint.strings.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.api.diode.KeyPoints;
import org.kneepoint.api.power.LoadLine;
import org.kneepoint.strings.network.Element;
import org.kneepoint.strings.network.IvCurve;

/**
 * An array that may be shaded or mismatched. While it is one string of single-diode cells, or like strings in
 * parallel, it is solved as a {@link FlatString}. Otherwise its whole network is built again whenever the light changes.
 */
final class LiveCells extends LiveArray {
    private final Lighting lighting;
    private final double[] slopes = new double[3];
    private @Nullable FlatString string;
    private @Nullable IvCurve curve;
    private int shadeRevision = -1;

    LiveCells(Lighting lighting) {
        this.lighting = lighting;
    }

    @Override
    public void enterSegment() {
        if (shadeRevision != lighting.shadeRevision()) {
            shadeRevision = lighting.shadeRevision();
            Optional<List<Block>> blocks = StringLayout.of(lighting);
            string = blocks.isPresent() ? new FlatString(blocks.get(), this) : null;
        }
        FlatString flat = string;
        if (flat != null) {
            flat.enterSegment(lighting.isSteady());
        }
    }

    @Override
    void light(double share) {
        FlatString flat = string;
        if (flat != null) {
            flat.light(share);
            return;
        }
        curve = lighting.curveAt(share);
        KeyPoints points = curve().keyPoints();
        peakVoltage = points.vMp();
        peakCurrent = points.iMp();
    }

    private IvCurve curve() {
        return Optional.ofNullable(curve).orElseThrow();
    }

    @Override
    public void meet(double lineVoltage, double lineResistance) {
        FlatString flat = string;
        if (flat != null) {
            flat.meet(lineVoltage, lineResistance);
        } else if (lineResistance == 0) {
            standAt(lineVoltage, curve().current(lineVoltage));
        } else {
            standAt(curve().meet(new LoadLine(lineVoltage, lineResistance)));
        }
    }

    private void standAt(Element.Point point) {
        standAt(point.voltage(), point.current());
    }

    @Override
    public void draw(double amperes) {
        FlatString flat = string;
        standAt(flat != null ? flat.voltageAt(amperes) : curve().voltage(amperes), amperes);
        if (!(voltage >= 0)) {
            meet(0, 0);
        }
    }

    @Override
    public void expandAt(double volts) {
        if (string != null) {
            meet(volts, 0);
            return;
        }
        curve().expand(volts, slopes);
        standAt(volts, slopes[0]);
        slope = Double.isFinite(slopes[1]) ? slopes[1] : 0;
        bend = Double.isFinite(slopes[2]) ? slopes[2] : 0;
    }

    @Override
    public boolean isSlow() {
        return string == null;
    }

    @Override
    public int hills() {
        FlatString flat = string;
        return flat != null ? flat.hills() : Math.max(1, curve().peaks().size());
    }

    @Override
    public void toHill(int index) {
        FlatString flat = string;
        if (flat != null) {
            flat.toHill(index);
        } else if (curve().peaks().isEmpty()) {
            standAt(0, 0);
        } else {
            standAt(curve().peaks().get(index));
        }
    }

    @Override
    public void climb() {
        FlatString flat = string;
        if (flat != null) {
            flat.climb(current);
            return;
        }
        expandAt(voltage);
        boolean upwards = current + voltage * slope > 0;
        List<Element.Point> peaks = curve().peaks();
        int above = 0;
        while (above < peaks.size() && peaks.get(above).voltage() < voltage) {
            above++;
        }
        toHill(Math.max(0, Math.min(peaks.size() - 1, upwards ? above : above - 1)));
    }
}
