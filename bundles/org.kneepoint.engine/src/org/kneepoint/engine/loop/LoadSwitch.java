package org.kneepoint.engine.loop;

import org.kneepoint.api.power.Storage;
import org.kneepoint.engine.result.Account;

/**
 * The low-voltage disconnect. A load that is so heavy that it trips the switch again at once doubles the wait before
 * the next try, so there is no restart loop.
 */
final class LoadSwitch {
    private static final double LONGEST_WAIT = 86_400;

    boolean connected = true;

    private final Storage.Care care;
    private double wait;
    private double sinceChange = Double.POSITIVE_INFINITY;
    private double outage;
    private double longestOutage;
    private double unservedSeconds;
    private double unservedEnergy;
    private int outages;
    private boolean served = true;

    LoadSwitch(Storage.Care care) {
        this.care = care;
    }

    boolean wouldTrip(double voltage, boolean batteryIsFlat) {
        return connected && (voltage < care.loadOff() || batteryIsFlat);
    }

    /** Returns whether the loads have just been cut off, given the volts that they would get. */
    boolean trips(double voltage, boolean batteryIsFlat) {
        if (!wouldTrip(voltage, batteryIsFlat)) {
            return false;
        }
        connected = false;
        boolean atOnce = sinceChange < care.reconnectDelay();
        wait = atOnce ? Math.min(Math.max(LONGEST_WAIT, care.reconnectDelay()), 2 * wait) : care.reconnectDelay();
        sinceChange = 0;
        if (served) {
            outages++;
            outage = 0;
        }
        served = false;
        return true;
    }

    /** Takes a step in which the loads wanted some watts, and returns whether they have just come back. */
    boolean pass(double voltage, double wanted, double seconds) {
        sinceChange += seconds;
        if (connected) {
            served = true;
            return false;
        }
        if (wanted > 0) {
            outage += seconds;
            longestOutage = Math.max(longestOutage, outage);
            unservedSeconds += seconds;
            unservedEnergy += wanted * seconds;
        }
        if (sinceChange >= wait && voltage >= care.loadOn()) {
            connected = true;
            sinceChange = 0;
        }
        return connected;
    }

    /** Returns the seconds until the loads may come back at some voltage. */
    double timeLeft(double voltage) {
        return connected || voltage < care.loadOn() ? Double.POSITIVE_INFINITY : wait - sinceChange;
    }

    double longestOutage() {
        return longestOutage;
    }

    void book(double[] accounts) {
        accounts[Account.UNSERVED.ordinal()] += unservedEnergy;
        accounts[Account.UNSERVED_SECONDS.ordinal()] += unservedSeconds;
        accounts[Account.OUTAGES.ordinal()] += outages;
        unservedEnergy = 0;
        unservedSeconds = 0;
        outages = 0;
    }
}
