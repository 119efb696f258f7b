package org.kneepoint.engine.loop;

import org.kneepoint.circuit.stage.Stage;

/** Adds up steps on one line of the bus, to be booked as one step that has their energies and their charge. */
final class Tally {
    // Integrals over time.
    private double seconds;
    private double voltage;
    private double harvested;
    private double output;
    private double delivered;
    private double heat;
    private double peak;
    private double best;
    private double hill;

    /** Takes a step's point, and its watts at the peak, at the best point in reach, and at the top of its hill. */
    void add(Stage stage, double atPeak, double inReach, double onHill, double length) {
        seconds += length;
        voltage += stage.vIn * length;
        harvested += stage.harvested * length;
        output += stage.iOut * length;
        delivered += stage.delivered * length;
        heat += stage.heat * length;
        peak += atPeak * length;
        best += inReach * length;
        hill += onHill * length;
    }

    /** Books them, and leaves the stage at its last step. */
    void book(FeedRun feed, Bus bus) {
        if (seconds == 0) {
            return;
        }
        Stage stage = feed.stage;
        double vIn = stage.vIn;
        double iIn = stage.iIn;
        double vOut = stage.vOut;
        double iOut = stage.iOut;
        double lastHeat = stage.heat;
        double lastPeak = feed.peak;
        double mean = 1 / seconds;
        double given = output * mean;
        stage.standAt(voltage * mean, harvested / voltage, delivered / output, given, heat * mean);
        feed.account(seconds, peak * mean, best * mean, hill * mean);
        bus.pass(given, stage.delivered - (bus.voltage + bus.resistance * given) * given, seconds);
        stage.standAt(vIn, iIn, vOut, iOut, lastHeat);
        feed.peak = lastPeak;
        seconds = 0;
        voltage = 0;
        harvested = 0;
        output = 0;
        delivered = 0;
        heat = 0;
        peak = 0;
        best = 0;
        hill = 0;
    }
}
