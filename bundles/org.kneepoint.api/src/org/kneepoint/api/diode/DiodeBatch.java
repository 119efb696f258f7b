package org.kneepoint.api.diode;

/**
 * Many {@link Diode}s as five columns, for solvers that work on several at once. The arrays are the
 * batch itself, not copies, so that it can be filled again without allocating.
 */
public final class DiodeBatch {
    private final double[] photocurrent;
    private final double[] saturationCurrent;
    private final double[] resistanceSeries;
    private final double[] resistanceShunt;
    private final double[] nNsVth;
    private int size;

    public DiodeBatch(int capacity) {
        photocurrent = new double[capacity];
        saturationCurrent = new double[capacity];
        resistanceSeries = new double[capacity];
        resistanceShunt = new double[capacity];
        nNsVth = new double[capacity];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Appends the five numbers, in the order and within the ranges of {@link Diode}. */
    public void add(double il, double i0, double rs, double rsh, double a) {
        photocurrent[size] = il;
        saturationCurrent[size] = i0;
        resistanceSeries[size] = rs;
        resistanceShunt[size] = rsh;
        nNsVth[size] = a;
        size++;
    }

    public void add(Diode diode) {
        add(
                diode.photocurrent(),
                diode.saturationCurrent(),
                diode.resistanceSeries(),
                diode.resistanceShunt(),
                diode.nNsVth());
    }

    public Diode get(int index) {
        return new Diode(
                photocurrent[index],
                saturationCurrent[index],
                resistanceSeries[index],
                resistanceShunt[index],
                nNsVth[index]);
    }

    public double[] photocurrent() {
        return photocurrent;
    }

    public double[] saturationCurrent() {
        return saturationCurrent;
    }

    public double[] resistanceSeries() {
        return resistanceSeries;
    }

    public double[] resistanceShunt() {
        return resistanceShunt;
    }

    public double[] nNsVth() {
        return nNsVth;
    }
}
