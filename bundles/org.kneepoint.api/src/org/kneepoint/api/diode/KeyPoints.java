package org.kneepoint.api.diode;

/** Short circuit, open circuit and maximum power of a curve, in amperes and volts. */
public record KeyPoints(double iSc, double vOc, double iMp, double vMp) {
    /** Returns the maximum power in watts. */
    public double pMp() {
        return iMp * vMp;
    }
}
