package org.kneepoint.strings.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The fast path of a shaded array. While that is lit, and is one string of cells with no breakdown, or like strings in
 * parallel, it is solved as a {@link FlatString}, with no network to build. Otherwise it takes the plain path, through a {@link CurveMemo} where a capacitor holds it.
 */
final class LiveString extends LiveNetwork {
    /** The present shade's string, if it makes one, and the same while it is in use. */
    private @Nullable FlatString laidOut;

    private @Nullable FlatString string;
    private @Nullable CurveMemo memo;
    private final double[] remembered = new double[3];
    private int shadeRevision = -1;

    LiveString(Lighting lighting) {
        super(lighting);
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
        memo = null;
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

    private boolean recalls(double volts) {
        CurveMemo known = memo;
        if (known == null) {
            known = new CurveMemo(curve(), lighting.array().ratedPhotocurrent());
            memo = known;
        }
        if (!known.expand(volts, remembered)) {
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
