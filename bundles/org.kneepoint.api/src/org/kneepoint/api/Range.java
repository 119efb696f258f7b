package org.kneepoint.api;

/**
 * The values a numeric parameter may take. An infinite end that is included makes infinity itself
 * a legal value, as for a shunt resistance.
 */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    /** Every finite number. */
    public static final Range FINITE = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    public static final Range POSITIVE = above(0);
    public static final Range POSITIVE_OR_INFINITE = new Range(0, false, Double.POSITIVE_INFINITY, true);
    public static final Range NOT_NEGATIVE = atLeast(0);

    public static Range above(double low) {
        return new Range(low, false, Double.POSITIVE_INFINITY, false);
    }

    public static Range atLeast(double low) {
        return new Range(low, true, Double.POSITIVE_INFINITY, false);
    }

    /** Returns the range that includes both ends. */
    public static Range between(double low, double high) {
        return new Range(low, true, high, true);
    }

    public Range upTo(double includedHigh) {
        return new Range(low, lowIncluded, includedHigh, true);
    }

    public boolean contains(double value) {
        return (lowIncluded ? value >= low : value > low) && (highIncluded ? value <= high : value < high);
    }

    /** Returns words that complete "it must be", such as "above 0 V". */
    public String describe(String unit) {
        String from = (lowIncluded ? "at least " : "above ") + Quantities.format(low, unit);
        String to = (highIncluded ? "at most " : "below ") + Quantities.format(high, unit);
        if (Double.isInfinite(low)) {
            return Double.isInfinite(high) ? "a finite number" : to;
        }
        if (Double.isInfinite(high)) {
            return highIncluded ? from + ", or inf" : from;
        }
        return lowIncluded && highIncluded
                ? "from " + Quantities.format(low, "") + " to " + Quantities.format(high, unit)
                : from + " and " + to;
    }

    /** Does the same for a value that was refused, where infinity would seem to meet a lower limit. */
    public String describeFor(double refused, String unit) {
        return Double.isInfinite(refused) && Double.isInfinite(high) && !highIncluded
                ? FINITE.describe(unit)
                : describe(unit);
    }
}
