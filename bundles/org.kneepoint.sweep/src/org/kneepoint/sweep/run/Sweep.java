package org.kneepoint.sweep.run;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Progress;
import org.kneepoint.api.Settings;
import org.kneepoint.api.run.Outcome;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.api.sweep.SweepRunner;
import org.kneepoint.files.FileStamp;
import org.kneepoint.files.Home;
import org.kneepoint.sweep.plan.StudyPlan;
import org.kneepoint.sweep.store.ResultFolder;
import org.kneepoint.sweep.store.ResultStore;
import org.kneepoint.sweep.store.SweepResults;

/** Runs what is missing of a study, and keeps each result as it arrives. */
public final class Sweep {
    private final StudyPlan plan;
    private final Path folder;
    private final DesignEvaluator evaluator;
    private final List<FileStamp> stamps;
    private final AtomicInteger evaluated = new AtomicInteger();

    /** Keeps the results in the user's folder. */
    public Sweep(StudyPlan plan) {
        this(plan, Home.resolve("results"));
    }

    /** Keeps the results in some folder. */
    public Sweep(StudyPlan plan, Path folder) {
        this.plan = plan;
        this.folder = folder;
        evaluator = new DesignEvaluator(Workload.of(plan), plan.designFile());
        stamps = plan.files().stream().map(FileStamp::of).toList();
    }

    /** Returns advice if a single case would take hours. */
    public Optional<String> tooLong(Progress progress) {
        List<String> first = plan.variations().stream()
                .map(each -> each.values().at(each.isDrawn() ? 0.5 : 0))
                .toList();
        return evaluator.tooLong(new Case(0, first), progress);
    }

    /** Returns what earlier runs have left of this study. The caller closes it. */
    public SweepResults stored() {
        ResultStore store = ResultStore.read(ResultFolder.fileFor(plan, folder));
        return new SweepResults(plan, plan.isOptimised() ? search(store, cases -> {}) : plan.cases(), store);
    }

    /**
     * Runs the cases that have no result yet, or with {@code afresh} all. The caller closes what it returns.
     *
     * @throws java.util.concurrent.CancellationException if the progress listener throws it
     */
    public SweepResults run(SweepRunner runner, Settings settings, boolean afresh, Progress progress) {
        Path file = ResultFolder.fileFor(plan, folder);
        try (ResultFolder.Claim claim = ResultFolder.claim(file, progress)) {
            ResultStore store = ResultStore.write(claim.file(), afresh);
            try {
                BiConsumer<List<Case>, Progress> complete =
                        (cases, own) -> runMissing(cases, store, runner, settings, own);
                if (plan.isOptimised()) {
                    return new SweepResults(
                            plan,
                            search(
                                    store,
                                    cases -> complete.accept(
                                            cases,
                                            share -> progress.reached(
                                                    (cases.get(0).index() + share * cases.size()) / plan.samples()))),
                            store);
                }
                complete.accept(plan.cases(), progress);
                return new SweepResults(plan, plan.cases(), store);
            } catch (RuntimeException | Error failure) {
                store.close();
                throw failure;
            }
        }
    }

    private void runMissing(
            List<Case> cases, ResultStore store, SweepRunner runner, Settings settings, Progress progress) {
        int first = cases.get(0).index();
        int[] missing = IntStream.range(0, cases.size())
                .filter(i -> !store.has(first + i))
                .toArray();
        if (missing.length > 0) {
            runner.run(
                    evaluator,
                    new Chosen(cases, missing),
                    settings,
                    (one, outcomes) -> keep(one, outcomes, store),
                    progress);
        }
        if (IntStream.of(missing).anyMatch(i -> !store.has(first + i))) {
            throw new BadInputException("The runner \"" + runner.id()
                    + "\" ended before every case was done. Run the study again to resume it.");
        }
    }

    private void keep(Case one, List<Outcome> outcomes, ResultStore store) {
        for (FileStamp stamp : stamps) {
            if (!stamp.equals(FileStamp.of(stamp.file()))) {
                throw new BadInputException(stamp.file() + " changed while the study ran. Run it again.");
            }
        }
        store.put(one.index(), outcomes);
        evaluated.incrementAndGet();
    }

    /** Follows the optimiser for as long as its cases have results. */
    private List<Case> search(ResultStore store, Consumer<List<Case>> complete) {
        Optimiser optimiser = new Optimiser(plan);

        List<Double> costs = new ArrayList<>();
        for (List<Case> next = optimiser.next(costs::get); !next.isEmpty(); next = optimiser.next(costs::get)) {
            complete.accept(next);
            if (!next.stream().allMatch(one -> store.has(one.index()))) {
                break;
            }
            addCosts(new SweepResults(plan, optimiser.cases(), store), costs);
        }
        return optimiser.cases();
    }

    private void addCosts(SweepResults soFar, List<Double> costs) {
        soFar.requireKnown(plan.goal().keys());
        IntStream.range(costs.size(), soFar.caseCount()).forEach(index -> costs.add(soFar.cost(index)));
    }

    /** Returns how many cases this sweep has really run. */
    public int evaluated() {
        return evaluated.get();
    }

    /** Returns the first few warnings of the cases that were run here. */
    public List<String> warnings() {
        return evaluator.warnings();
    }

    private static final class Chosen extends AbstractList<Case> {
        private final List<Case> all;
        private final int[] positions;

        Chosen(List<Case> all, int[] positions) {
            this.all = all;
            this.positions = positions;
        }

        @Override
        public Case get(int index) {
            return all.get(positions[index]);
        }

        @Override
        public int size() {
            return positions.length;
        }
    }
}
