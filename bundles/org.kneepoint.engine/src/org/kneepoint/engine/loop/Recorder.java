package org.kneepoint.engine.loop;

import org.kneepoint.engine.result.Trace;

/** Writes a run's steps into its trace. Times are seconds since the run began. */
interface Recorder {
    Trace trace();

    /** Takes the step that the feeds and the bus last took, whose middle lies at a share of its segment. */
    void add(double begin, double end, double share, boolean steadyLight);

    /** Ends a segment. */
    default void flush() {}

    /** Returns the next moment after another at which the trace wants a step to be cut. */
    default double nextEdge(@SuppressWarnings("unused") double now) {
        return Double.POSITIVE_INFINITY;
    }
}
