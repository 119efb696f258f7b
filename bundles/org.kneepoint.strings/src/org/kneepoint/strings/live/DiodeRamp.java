package org.kneepoint.strings.live;

import org.kneepoint.api.diode.DiodeBatch;

/**
 * The five numbers of a diode along a segment. Where they follow straight lines, as they do in most panels while
 * only the light changes, the panel's model is asked at the two ends and not at each step.
 */
final class DiodeRamp {
    /** Gives a diode at a share of the segment. */
    interface Model {
        void addDiode(double share, DiodeBatch batch);
    }

    double photocurrent;
    double saturationCurrent;
    double resistanceSeries;
    double conductanceShunt;
    double nNsVth;

    private final Model model;
    private final DiodeBatch batch = new DiodeBatch(3);
    private boolean straight;
    private double firstPhotocurrent;
    private double photocurrentRise;
    private double firstConductance;
    private double conductanceRise;

    DiodeRamp(Model model) {
        this.model = model;
    }

    void enterSegment(boolean steady) {
        ask(0);
        firstPhotocurrent = photocurrent;
        firstConductance = conductanceShunt;
        photocurrentRise = 0;
        conductanceRise = 0;
        straight = true;
        if (!steady) {
            model.addDiode(0.5, batch);
            model.addDiode(1, batch);
            double[] light = batch.photocurrent();
            double[] shunt = batch.resistanceShunt();
            photocurrentRise = light[2] - light[0];
            conductanceRise = 1 / shunt[2] - firstConductance;
            straight = isLevel(batch.saturationCurrent())
                    && isLevel(batch.resistanceSeries())
                    && isLevel(batch.nNsVth())
                    && isStraight(light[0], light[1], light[2])
                    && isStraight(firstConductance, 1 / shunt[1], 1 / shunt[2]);
        }
    }

    private static boolean isLevel(double[] values) {
        return values[0] == values[1] && values[1] == values[2];
    }

    private static boolean isStraight(double first, double middle, double last) {
        return Math.abs(first + last - 2 * middle) <= 1e-14 * middle;
    }

    /** Returns whether only the photocurrent and the shunt change along the segment. */
    boolean isStraight() {
        return straight;
    }

    void moveTo(double share) {
        if (straight) {
            photocurrent = firstPhotocurrent + share * photocurrentRise;
            conductanceShunt = firstConductance + share * conductanceRise;
        } else {
            ask(share);
        }
    }

    private void ask(double share) {
        batch.clear();
        model.addDiode(share, batch);
        photocurrent = batch.photocurrent()[0];
        saturationCurrent = batch.saturationCurrent()[0];
        resistanceSeries = batch.resistanceSeries()[0];
        conductanceShunt = 1 / batch.resistanceShunt()[0];
        nNsVth = batch.nNsVth()[0];
    }
}
