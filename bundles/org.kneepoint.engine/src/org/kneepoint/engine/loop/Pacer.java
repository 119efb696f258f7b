package org.kneepoint.engine.loop;

import org.kneepoint.api.Progress;

/** Reports progress often enough that a run stops within a second, and seldom enough that it costs nothing. */
final class Pacer {
    private static final long REPORT_NANOS = 20_000_000;
    private static final int MOST_STEPS = 4096;

    /** When light comes after a night, steps that took nanoseconds may take milliseconds. */
    private static final int MOST_SLOW_STEPS = 16;

    private final Progress progress;
    private long lastLook = System.nanoTime();
    private long lastReport = lastLook;
    private int batch = 1;
    private int left = 1;
    private double fraction;

    Pacer(Progress progress) {
        this.progress = progress;
    }

    /** Counts a step, and returns whether {@link #look} is due. */
    boolean isDue() {
        return --left <= 0;
    }

    void look(double done, boolean mayBeSlow) {
        long now = System.nanoTime();
        batch = now - lastLook > REPORT_NANOS ? 1 : Math.min(2 * batch, mayBeSlow ? MOST_SLOW_STEPS : MOST_STEPS);
        left = batch;
        lastLook = now;
        fraction = done;
        if (now - lastReport > REPORT_NANOS) {
            lastReport = now;
            pulse();
        }
    }

    /** Shortens the wait for the next look. */
    void expectSlowSteps() {
        left = Math.min(left, MOST_SLOW_STEPS);
    }

    void pulse() {
        progress.reached(fraction);
    }
}
