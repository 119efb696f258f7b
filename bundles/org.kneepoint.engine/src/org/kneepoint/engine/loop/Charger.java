package org.kneepoint.engine.loop;

import org.kneepoint.api.diode.Physics;
import org.kneepoint.api.power.Storage;

/**
 * Bulk, absorption and float. It only sets a ceiling on the battery's voltage: below that the tracker is in
 * control, and at it the converter gives what holds the battery there.
 */
final class Charger {
    /** A cloud must keep the battery low for this many seconds before a new cycle begins. */
    private static final double RECHARGE_DELAY = 60;

    private final Storage.Care care;
    private boolean full;
    private double absorbed;
    private double low;
    private double shift;
    private boolean tooCold;

    Charger(Storage.Care care) {
        this.care = care;
    }

    void atTemperature(double celsius) {
        shift = care.voltsPerKelvin() * (celsius - Physics.STC_TEMPERATURE);
        tooCold = celsius < care.coldestCharging();
    }

    /** Returns the highest voltage that the battery may be given, or 0 if it may not be charged. */
    double ceiling() {
        if (tooCold || full && care.floatVoltage().isEmpty()) {
            return 0;
        }
        return shift + (full ? care.floatVoltage().getAsDouble() : care.absorptionVoltage());
    }

    /** Takes a step of the battery's volts and amperes, and returns whether the ceiling has changed. */
    boolean pass(double voltage, double current, double seconds) {
        if (voltage < care.rechargeVoltage() + shift) {
            low += seconds;
            if (low >= RECHARGE_DELAY && (full || absorbed > 0)) {
                boolean wasFull = full;
                full = false;
                absorbed = 0;
                return wasFull;
            }
            return false;
        }
        low = 0;
        if (!full && isAbsorbing(voltage)) {
            absorbed += seconds;
            full = current <= care.tailCurrent() || absorbed >= care.absorptionTime();
            return full;
        }
        return false;
    }

    private boolean isAbsorbing(double voltage) {
        return voltage >= (care.absorptionVoltage() + shift) * (1 - 1e-4);
    }

    /** Returns the seconds until a timer runs out at some voltage. */
    double timeLeft(double voltage) {
        if (full) {
            return voltage < care.rechargeVoltage() + shift ? RECHARGE_DELAY - low : Double.POSITIVE_INFINITY;
        }
        return isAbsorbing(voltage) ? care.absorptionTime() - absorbed : Double.POSITIVE_INFINITY;
    }
}
