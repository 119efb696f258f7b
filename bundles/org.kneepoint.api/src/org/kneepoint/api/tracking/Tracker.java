package org.kneepoint.api.tracking;

/**
 * A maximum power point tracker in one run. It is called once each period, from one thread, and sees only what
 * firmware would. It should not allocate, since a year at 10 Hz is 160 million calls.
 */
public interface Tracker extends AutoCloseable {
    /**
     * Reads the sensors and says what the converter is to do until the next call. The first sample is taken with
     * the array disconnected. Calls pause at night and while a charger or a current limit is in control, which
     * shows as a jump in {@link Sample#time()}.
     *
     * @param command holds the last command, which stands if it is left alone
     */
    void step(Sample sample, Command command);

    /** Frees what the garbage collector cannot. It is called once, however the run ends. */
    @Override
    default void close() {}
}
