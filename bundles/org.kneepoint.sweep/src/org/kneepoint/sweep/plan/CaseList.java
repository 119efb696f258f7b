package org.kneepoint.sweep.plan;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.sweep.Case;
import org.kneepoint.model.parts.StudyParameters;

/**
 * Every combination of a study's lists and steps, with the last path changing fastest. Each combination gets the same
 * draws from the spans and tolerances, so that their difference is not one of luck. No case is stored.
 */
public final class CaseList extends AbstractList<Case> {
    private final List<Variation> variations;
    private final int samples;
    private final int size;
    private final long[] seeds;

    /** For a Latin hypercube, which slice of each path's distribution each sample is drawn from. */
    private final int[][] slices;

    CaseList(List<Variation> variations, int samples, long seed, boolean latin) {
        this.variations = variations;
        this.samples = samples;
        double count = variations.stream()
                .mapToDouble(each -> Math.max(1, each.values().count()))
                .reduce(samples, (a, b) -> a * b);
        if (count > StudyParameters.MOST_CASES) {
            throw tooMany(count);
        }
        size = (int) count;
        SplittableRandom random = new SplittableRandom(seed);
        seeds = random.longs(variations.size()).toArray();
        slices = variations.stream()
                .map(each -> latin && each.isDrawn() ? shuffled(samples, random) : new int[0])
                .toArray(int[][]::new);
    }

    static BadInputException tooMany(double count) {
        return new BadInputException(
                "there would be %s cases, and the limit is %d. Use longer steps or fewer paths, or draw samples."
                        .formatted(
                                count < 1e15 ? String.valueOf((long) count) : Quantities.format(count, 3, ""),
                                StudyParameters.MOST_CASES));
    }

    private static int[] shuffled(int count, SplittableRandom random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Case get(int index) {
        int sample = Objects.checkIndex(index, size) % samples;
        long rest = index / samples;
        List<String> texts = new ArrayList<>();
        for (int i = variations.size() - 1; i >= 0; i--) {
            Values values = variations.get(i).values();
            if (values.count() > 0) {
                texts.add(0, values.get(rest % values.count()));
                rest /= values.count();
            } else {
                double share = new SplittableRandom(seeds[i] + sample).nextDouble();
                texts.add(0, values.at(slices[i].length == 0 ? share : (slices[i][sample] + share) / samples));
            }
        }
        return new Case(index, texts);
    }
}
