package org.kneepoint.api.tracking;

/** What the sensors read at the end of a period, in volts and amperes. One instance is filled again for each call. */
public final class Sample {
    private double time;
    private double voltage;
    private double current;
    private double outputVoltage;
    private double outputCurrent;
    private double pilotCurrent = Double.NaN;

    /** Returns the seconds since the run began. */
    public double time() {
        return time;
    }

    /** Returns the array's voltage. */
    public double voltage() {
        return voltage;
    }

    /** Returns the array's current. */
    public double current() {
        return current;
    }

    /** Returns the array's voltage times its current, in watts. */
    public double power() {
        return voltage * current;
    }

    public double outputVoltage() {
        return outputVoltage;
    }

    public double outputCurrent() {
        return outputCurrent;
    }

    /** Returns an unshaded pilot cell's short-circuit current, scaled to the array's, or NaN if there is none. */
    public double pilotCurrent() {
        return pilotCurrent;
    }

    /** Fills in the array's side. This and the other setters are for whatever drives a tracker. */
    public void setInput(double seconds, double volts, double amperes) {
        time = seconds;
        voltage = volts;
        current = amperes;
    }

    public void setOutput(double volts, double amperes) {
        outputVoltage = volts;
        outputCurrent = amperes;
    }

    public void setPilot(double amperes) {
        pilotCurrent = amperes;
    }
}
