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

    void add(Stage stage, double length) {
        seconds += length;
        voltage += stage.vIn * length;
        harvested += stage.harvested * length;
        output += stage.iOut * length;
        delivered += stage.delivered * length;
        heat += stage.heat * length;
    }

    /** Books them as {@link FeedRun#account(double, double, double, double)} does, and leaves the stage at its last step. */
    void book(FeedRun feed, Bus bus, double peak, double best, double hill) {
        if (seconds == 0) {
            return;
        }
        Stage stage = feed.stage;
        double vIn = stage.vIn;
        double iIn = stage.iIn;
        double vOut = stage.vOut;
        double iOut = stage.iOut;
        double lastHeat = stage.heat;

        double mean = 1 / seconds;
        double given = output * mean;
        stage.standAt(voltage * mean, harvested / voltage, delivered / output, given, heat * mean);
        feed.account(seconds, peak, best, hill);
        bus.pass(given, stage.delivered - (bus.voltage + bus.resistance * given) * given, seconds);
        stage.standAt(vIn, iIn, vOut, iOut, lastHeat);

        seconds = 0;
        voltage = 0;
        harvested = 0;
        output = 0;
        delivered = 0;
        heat = 0;
    }
}
