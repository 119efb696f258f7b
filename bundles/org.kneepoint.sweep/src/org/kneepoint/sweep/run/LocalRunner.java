package org.kneepoint.sweep.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.kneepoint.api.AbstractContribution;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.run.Outcome;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.api.sweep.Evaluator;
import org.kneepoint.api.sweep.SweepRunner;
import org.kneepoint.engine.run.SideBySide;
import org.osgi.service.component.annotations.Component;

/** Runs cases on this machine's cores. Each thread takes the next case when it is free. */
@Component(service = SweepRunner.class)
public final class LocalRunner extends AbstractContribution implements SweepRunner {
    public static final Parameter THREADS = Parameter.integer(
                    "threads", "Threads", 1, 4096, "By default one for each core.")
            .optional();

    public LocalRunner() {
        super(DEFAULT_ID, "This machine", "Runs a case on each core.", List.of(THREADS));
    }

    @Override
    public void run(
            Evaluator evaluator,
            List<Case> cases,
            Settings settings,
            BiConsumer<Case, List<Outcome>> results,
            Progress progress) {
        int threads = Math.min(cases.size(), settings.has(THREADS) ? settings.integer(THREADS) : SideBySide.cores());
        AtomicInteger taken = new AtomicInteger();
        // Each thread reports the share of the whole that it has done, and their mean is scaled back to the sum.
        SideBySide.run(
                IntStream.range(0, threads).boxed().toList(),
                threads,
                mean -> progress.reached(Math.min(1, mean * threads)),
                (thread, own) -> {
                    int done = 0;
                    for (int i = taken.getAndIncrement(); i < cases.size(); i = taken.getAndIncrement()) {
                        Case one = cases.get(i);
                        double before = done++;
                        // A case that is finished is kept before the listener may stop the study.
                        results.accept(
                                one,
                                evaluator.evaluate(
                                        one, share -> own.reached((before + Math.min(share, 0.999)) / cases.size())));
                        own.reached((double) done / cases.size());
                    }
                    return done;
                });
    }
}
