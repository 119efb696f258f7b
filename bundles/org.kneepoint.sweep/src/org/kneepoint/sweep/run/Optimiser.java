package org.kneepoint.sweep.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.MersenneTwister;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.sweep.plan.StudyPlan;
import org.kneepoint.sweep.plan.Variation;

/**
 * Chooses cases with CMA-ES, which only ranks them, and so copes with steps and with limits. It closes in on the edge
 * of a limit only slowly, so the last of the budget goes to a compass search from its best case.
 *
 * <p>The library asks for one cost at a time. To get a whole generation that can be run side by side, the search is
 * played again from its seed with the costs known so far, until it has asked for a generation with unknown ones.
 */
final class Optimiser {
    private static final double FIRST_SPREAD = 0.3;
    private static final double GLOBAL_SHARE = 0.65;
    private static final double FIRST_STEP = 0.04;
    private static final double LAST_STEP = 1e-7;

    private final List<Variation> variations;
    private final int[] tuned;
    private final int population;
    private final int budget;
    private final long seed;
    private final List<Case> cases = new ArrayList<>();
    private final Map<List<String>, Case> byValues = new HashMap<>();

    /** Where each case lies, as shares of the tuned paths' ranges. */
    private final List<double[]> points = new ArrayList<>();

    private boolean polishing;
    private int centre = -1;
    private double step = FIRST_STEP;

    Optimiser(StudyPlan plan) {
        variations = plan.variations();
        tuned = IntStream.range(0, variations.size())
                .filter(i -> variations.get(i).values().count() != 1)
                .toArray();
        population = 6 + (int) (3 * Math.log(tuned.length));
        budget = plan.samples();
        seed = plan.seed();
    }

    /** Returns every case that has been asked for. */
    List<Case> cases() {
        return Collections.unmodifiableList(cases);
    }

    /** Returns the next cases, given the cost of each earlier one, or none when the search is over. */
    List<Case> next(IntToDoubleFunction costs) {
        int known = cases.size();
        if (!polishing) {
            evolve(costs);
            polishing = cases.size() == known;
        }
        while (polishing && cases.size() == known && known < budget && step > LAST_STEP) {
            polish(costs);
        }
        return List.copyOf(cases.subList(known, cases.size()));
    }

    /** Asks for a step each way along each path. The step halves whenever the last ones found nothing better. */
    private void polish(IntToDoubleFunction costs) {
        int best = IntStream.range(0, cases.size())
                .reduce((one, other) -> costs.applyAsDouble(other) < costs.applyAsDouble(one) ? other : one)
                .orElseThrow();
        step = best == centre ? step / 2 : step;
        centre = best;
        for (int i = 0; i < 2 * tuned.length && cases.size() < budget; i++) {
            double[] point = points.get(centre).clone();
            point[i / 2] = Math.max(0, Math.min(1, point[i / 2] + (i % 2 == 0 ? -step : step)));
            caseAt(point);
        }
    }

    private void evolve(IntToDoubleFunction costs) {
        int known = cases.size();
        int[] asked = {0};
        ObjectiveFunction objective = new ObjectiveFunction(point -> {
            // The first point is the guess, and whole generations follow it.
            boolean betweenGenerations = asked[0]++ % population == 1;
            if (cases.size() >= GLOBAL_SHARE * budget || betweenGenerations && asked[0] > 2 && cases.size() > known) {
                throw new Enough();
            }
            int index = caseAt(point).index();
            return index < known ? costs.applyAsDouble(index) : asked[0];
        });
        try {
            new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new MersenneTwister(seed), false, null)
                    .optimize(
                            new MaxEval(20 * budget + 100),
                            objective,
                            GoalType.MINIMIZE,
                            new InitialGuess(filled(0.5)),
                            new SimpleBounds(filled(0), filled(1)),
                            new CMAESOptimizer.Sigma(filled(FIRST_SPREAD)),
                            new CMAESOptimizer.PopulationSize(population));
        } catch (Enough | MathIllegalStateException ended) {
            // The cases that it has asked for are all that is wanted of it.
        }
    }

    private double[] filled(double value) {
        return DoubleStream.generate(() -> value).limit(tuned.length).toArray();
    }

    private Case caseAt(double[] point) {
        double[] shares = new double[variations.size()];
        for (int i = 0; i < tuned.length; i++) {
            shares[tuned[i]] = point[i];
        }
        List<String> values = IntStream.range(0, shares.length)
                .mapToObj(i -> variations.get(i).values().at(shares[i]))
                .toList();
        if (!byValues.containsKey(values)) {
            cases.add(new Case(cases.size(), values));
            points.add(point.clone());
            byValues.put(values, cases.get(cases.size() - 1));
        }
        return Objects.requireNonNull(byValues.get(values));
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
