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
 * Chooses cases with CMA-ES, which only ranks them, and so copes with steps and with limits.
 *
 * <p>The library asks for one cost at a time. To get a whole generation that can be run side by side, the search is
 * played again from its seed with the costs known so far, until it has asked for a generation with unknown ones.
 */
final class Optimiser {
    private static final double FIRST_SPREAD = 0.3;

    private final List<Variation> variations;
    private final int[] tuned;
    private final int population;
    private final int budget;
    private final long seed;
    private final List<Case> cases = new ArrayList<>();
    private final Map<List<String>, Case> byValues = new HashMap<>();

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
        int[] asked = {0};
        ObjectiveFunction objective = new ObjectiveFunction(point -> {
            // The first point is the guess, and whole generations follow it.
            boolean betweenGenerations = asked[0]++ % population == 1;
            if (cases.size() == budget || betweenGenerations && asked[0] > 2 && cases.size() > known) {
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
            return List.copyOf(cases.subList(known, cases.size()));
        }
        return List.copyOf(cases.subList(known, cases.size()));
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
            byValues.put(values, cases.get(cases.size() - 1));
        }
        return Objects.requireNonNull(byValues.get(values));
    }

    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
