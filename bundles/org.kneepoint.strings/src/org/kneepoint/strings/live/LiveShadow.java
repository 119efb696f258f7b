package org.kneepoint.strings.live;

/**
 * A shaded array whose light moves slowly beside its steps. It is solved at three moments of a span of steps. Between
 * them its peak, the top of a hill and its current at a voltage each follow a parabola, if that bends by under 3e-4 of
 * the value, and then err by far less, and as much up as down. All else is solved at its own moment.
 */
final class LiveShadow extends LiveString {
    private static final double MOST_BEND = 3e-4;

    /** Another hill may come and go between two moments. So after this many steps the peak is solved, and may be that far off. */
    private static final int CHECK_STEPS = 40;

    private static final double MOST_MISS = 3e-5;

    /** A peak is flat, so its voltage may bend this many times as much. */
    private static final double ROUGH = 20;

    /** Spans are sized for this share of that bend. */
    private static final double AIMED_BEND = 0.4;

    /** A span of fewer steps would not pay for its moments. */
    private static final double FEWEST_STEPS = 24;

    private static final double FIRST_STEPS = 64;
    private static final double MOST_STEPS = 1024;

    /** While spans are too short to pay, each step lengthens the next try by this factor. */
    private static final double RECOVERY = 1.02;

    private Moment first;
    private Moment middle;
    private Moment last;

    private double sharePerStep;
    private double steps = FIRST_STEPS;
    private boolean spanned;
    private boolean sound;
    private int unchecked;
    private double worstBend;

    private double share;

    /** Where that lies in the span, from -1 to 1. */
    private double place;

    private boolean solved;
    private boolean interpolated;

    /** The array at one share of the segment. */
    private static final class Moment {
        /** A piece is about half as wide as the knee of a substring among ten. */
        private static final int PIECES = 512;

        private static final double TOLERANCE = 1e-6;

        final LiveString array;
        final double[] found = new double[3];
        final CurveMemo memo;
        double share;
        private double askedVolts;
        private double amperes;

        Moment(Lighting lighting) {
            array = new LiveString(lighting);
            memo = new CurveMemo(
                    array::expandWhole, PIECES, TOLERANCE, lighting.array().ratedPhotocurrent());
        }

        void moveTo(double at) {
            share = at;
            askedVolts = Double.NaN;
            array.moveTo(at);
            array.open();
            memo.restart(array.voltage(), 0);
        }

        /** Returns NaN where the curve has a corner. */
        double currentAt(double volts) {
            if (volts != askedVolts) {
                askedVolts = volts;
                amperes = memo.expand(volts, found) ? found[0] : Double.NaN;
            }
            return amperes;
        }

        void climbFrom(double volts) {
            // Where the curve falls upright, a hair more current would lie on the next hill.
            array.standAt(volts, (1 - 2 * TOLERANCE) * currentAt(volts));
            array.climb();
        }
    }

    LiveShadow(Lighting lighting) {
        super(lighting);
        first = new Moment(lighting);
        middle = new Moment(lighting);
        last = new Moment(lighting);
    }

    @Override
    public void enterSegment() {
        super.enterSegment();
        sharePerStep = 0;
        spanned = false;
    }

    @Override
    public void expectSteps(double shareOfEach) {
        if (sharePerStep == 0 && FEWEST_STEPS * shareOfEach < 1 && !lighting.isSteady()) {
            sharePerStep = shareOfEach;
            first.array.enterSegment();
            middle.array.enterSegment();
            last.array.enterSegment();
        }
    }

    @Override
    void light(double at) {
        share = at;
        solved = false;
        interpolated = false;
        if (sharePerStep > 0 && !(spanned && sound && at >= first.share && at <= last.share)) {
            beginSpan();
        }
        sound = spanned && sound && followsPeak();
        if (!sound) {
            solve();
        }
    }

    private void beginSpan() {
        boolean joins = spanned && share > last.share && share < last.share + 2 * sharePerStep;
        steps *= spanned
                ? Math.max(0.25, Math.min(sound ? 2 : 0.5, Math.sqrt(AIMED_BEND * MOST_BEND / worstBend)))
                : RECOVERY;
        steps = Math.max(FEWEST_STEPS / 2, Math.min(MOST_STEPS, steps));
        spanned = steps >= FEWEST_STEPS && share + FEWEST_STEPS * sharePerStep < 1;
        if (!spanned) {
            return;
        }
        if (joins) {
            Moment spare = first;
            first = last;
            last = spare;
        } else {
            first.moveTo(share);
        }
        last.moveTo(Math.min(1, share + steps * sharePerStep));
        middle.moveTo((first.share + last.share) / 2);
        worstBend = 0;
        sound = true;
        unchecked = 0;
    }

    private double peakBetween() {
        return between(first.array.peakPower(), middle.array.peakPower(), last.array.peakPower(), 1);
    }

    private boolean followsPeak() {
        place = (share - middle.share) / (last.share - middle.share);
        double volts = between(first.array.peakVoltage(), middle.array.peakVoltage(), last.array.peakVoltage(), ROUGH);
        double watts = peakBetween();
        setPeak(volts, watts / volts, middle.array.hills());
        if (volts > 0 && watts > 0 && ++unchecked == CHECK_STEPS) {
            unchecked = 0;
            solve();
            return Math.abs(watts - peakPower()) <= MOST_MISS * watts;
        }
        return volts > 0 && watts > 0;
    }

    /** Returns the parabola's value, or NaN if it bends by more than some multiple of what is allowed. */
    private double between(double before, double halfway, double after, double leeway) {
        double curve = (before + after) / 2 - halfway;
        double relative = Math.abs(curve) / (leeway * halfway);
        worstBend = relative > worstBend ? relative : worstBend;
        return halfway > 0 && relative <= MOST_BEND
                ? halfway + place * ((after - before) / 2 + place * curve)
                : Double.NaN;
    }

    private void solve() {
        if (!solved) {
            solved = true;
            super.light(share);
        }
    }

    @Override
    public void meet(double lineVoltage, double lineResistance) {
        if (!solved && lineResistance == 0) {
            double amperes = between(
                    first.currentAt(lineVoltage), middle.currentAt(lineVoltage), last.currentAt(lineVoltage), 1);
            if (amperes > 0) {
                standAt(lineVoltage, amperes);
                interpolated = true;
                return;
            }
        }
        solve();
        super.meet(lineVoltage, lineResistance);
    }

    @Override
    public void climb() {
        if (!solved && first.currentAt(voltage) + middle.currentAt(voltage) + last.currentAt(voltage) > 0) {
            first.climbFrom(voltage);
            middle.climbFrom(voltage);
            last.climbFrom(voltage);
            double volts = between(first.array.voltage(), middle.array.voltage(), last.array.voltage(), ROUGH);
            double watts = between(powerOf(first), powerOf(middle), powerOf(last), 1);
            if (volts > 0 && watts > 0) {
                standAt(volts, watts / volts);
                return;
            }
        }
        solve();
        if (interpolated) {
            super.meet(voltage, 0);
        }
        super.climb();
    }

    private static double powerOf(Moment moment) {
        return moment.array.voltage() * moment.array.current();
    }

    @Override
    double voltageAt(double amperes) {
        solve();
        return super.voltageAt(amperes);
    }

    @Override
    void expandOnCurve(double volts) {
        solve();
        super.expandOnCurve(volts);
    }

    @Override
    void holdOnCurve(double volts) {
        solve();
        super.holdOnCurve(volts);
    }

    @Override
    public void toHill(int index) {
        solve();
        super.toHill(index);
    }
}
