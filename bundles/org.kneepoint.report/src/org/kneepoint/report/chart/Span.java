package org.kneepoint.report.chart;

/** A stretch of an axis. */
public record Span(double low, double high) {
    public double length() {
        return high - low;
    }

    public boolean contains(double value) {
        return value >= low && value <= high;
    }

    /** Returns the value at a share of the way from low to high. */
    public double at(double share) {
        return low + share * length();
    }

    public double shareOf(double value) {
        return (value - low) / length();
    }

    /** Returns this span moved, and if need be shortened, to lie inside another. */
    public Span within(Span limits) {
        double length = Math.min(length(), limits.length());
        double from = Math.max(limits.low, Math.min(low, limits.high - length));
        return new Span(from, from + length);
    }
}
