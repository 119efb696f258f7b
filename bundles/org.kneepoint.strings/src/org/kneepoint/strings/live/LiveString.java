package org.kneepoint.strings.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The fast path of a shaded array. While that is lit, and is one string of cells with no breakdown, or like strings in
 * parallel, it is solved as a {@link FlatString}, with no network to build. Otherwise it takes the plain path, through a {@link CurveMemo} where a capacitor holds it.
 */
class LiveString extends LiveNetwork {
    /** A capacitor's steps need the curve to this share of its current, from pieces of this share of its voltage. */
    private static final double TOLERANCE = 1e-9;

    private static final int PIECES = 2048;

    /** In light that changes at each step, no piece would be used twice. */
    private static final int ASKED_BEFORE_USE = 32;

    /** The present shade's string, if it makes one, and the same while it is in use. */
    private @Nullable FlatString laidOut;

    private @Nullable FlatString string;
    private final CurveMemo memo;
    private boolean memoIsStale;
    private final double[] remembered = new double[3];
    private int shadeRevision = -1;

    LiveString(Lighting lighting) {
        super(lighting);
        memo = new CurveMemo(
                this::expandWhole, PIECES, TOLERANCE, lighting.array().ratedPhotocurrent());
    }

    @Override
    public void enterSegment() {
        if (shadeRevision != lighting.shadeRevision()) {
            shadeRevision = lighting.shadeRevision();
            Optional<List<Block>> blocks = StringLayout.of(lighting);
            laidOut = blocks.isPresent() ? new FlatString(blocks.get(), this) : null;
        }
        FlatString flat = laidOut;
        if (flat != null) {
            flat.enterSegment(lighting.isSteady());
        }
    }

    @Override
    void light(double share) {
        FlatString flat = lighting.irradiance().at(share) > 0 ? laidOut : null;
        string = flat;
        memoIsStale = true;
        if (flat != null) {
            flat.light(share);
        } else {
            super.light(share);
        }
    }

    @Override
    public void meet(double lineVoltage, double lineResistance) {
        FlatString flat = string;
        if (flat != null) {
            flat.meet(lineVoltage, lineResistance);
        } else {
            super.meet(lineVoltage, lineResistance);
        }
    }

    @Override
    double voltageAt(double amperes) {
        FlatString flat = string;
        return flat != null ? flat.voltageAt(amperes) : super.voltageAt(amperes);
    }

    @Override
    void expandOnCurve(double volts) {
        if (string != null) {
            meet(volts, 0);
        } else if (!recalls(volts)) {
            super.expandOnCurve(volts);
        }
    }

    @Override
    void holdOnCurve(double volts) {
        if (string != null || !recalls(volts)) {
            meet(volts, 0);
        }
    }

    /** Writes the current at some volts, and its first two derivatives, from no memory. */
    final void expandWhole(double volts, double[] out) {
        FlatString flat = string;
        if (flat == null) {
            curve().expand(volts, out);
            return;
        }
        flat.meet(volts, 0);
        out[0] = current;
        out[1] = slope;
        out[2] = bend;
    }

    private boolean recalls(double volts) {
        if (memoIsStale) {
            memoIsStale = false;
            memo.restart(curve().keyPoints().vOc(), ASKED_BEFORE_USE);
        }
        if (!memo.expand(volts, remembered)) {
            return false;
        }
        standAt(volts, remembered[0]);
        setSlopes(remembered[1], remembered[2]);
        return true;
    }

    @Override
    public boolean isSlow() {
        return string == null;
    }

    @Override
    public void toHill(int index) {
        FlatString flat = string;
        if (flat != null) {
            flat.toHill(index);
        } else {
            super.toHill(index);
        }
    }

    @Override
    public void climb() {
        FlatString flat = string;
        if (flat != null) {
            flat.climb(current);
        } else {
            super.climb();
        }
    }
}
