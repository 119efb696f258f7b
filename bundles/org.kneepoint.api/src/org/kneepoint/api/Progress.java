package org.kneepoint.api;

import java.util.concurrent.CancellationException;

/** Hears how far a long task has come, and may stop it. */
@FunctionalInterface
public interface Progress {
    Progress IGNORED = fraction -> {};

    /**
     * Reports the share of the work that is done, from 0 to 1.
     *
     * @throws CancellationException to stop the task
     */
    void reached(double fraction);
}
