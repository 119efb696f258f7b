package org.kneepoint.crossings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.kneepoint.api.Quantities;

/** Seeded draws, rounded as a person would type them. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Includes both ends. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    double uniform(double low, double high) {
        return random.nextDouble(low, high);
    }

    /** Gives each decade the same chance. */
    double decades(double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    <T> T among(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, new Random(random.nextLong()));
        return copy;
    }

    static String text(double value) {
        return Quantities.format(value, 4, "");
    }
}
