package org.kneepoint.api.sweep;

import java.util.List;
import java.util.function.BiConsumer;
import org.kneepoint.api.Contribution;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.run.Outcome;

/** Decides where and when a study's cases are run. */
public interface SweepRunner extends Contribution {
    String DEFAULT_ID = "local";

    /**
     * Evaluates each case once, and returns when all are done. An optimiser calls it for each generation.
     *
     * @param cases made as they are asked for, since there may be millions
     * @param results takes them in any order and from any thread
     */
    void run(
            Evaluator evaluator,
            List<Case> cases,
            Settings settings,
            BiConsumer<Case, List<Outcome>> results,
            Progress progress);
}
