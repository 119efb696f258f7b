package org.kneepoint.weather.generate;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Haurwitz's clear sky (1945), dimmed by seeded clouds that last for hours and for days. */
final class Clouds {
    private static final double THICKEST = 0.06;

    /** A random field with a slow part for weather fronts and a quick one. Higher is clearer. */
    private final double[] hourly;

    Clouds(int days, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        hourly = new double[days * 24 + 1];
        double frontKept = Math.exp(-1 / 22d);
        double cloudKept = Math.exp(-1 / 2d);
        double front = random.nextGaussian();
        double cloud = random.nextGaussian();
        for (int hour = 0; hour < hourly.length; hour++) {
            front = frontKept * front + Math.sqrt(1 - frontKept * frontKept) * random.nextGaussian();
            cloud = cloudKept * cloud + Math.sqrt(1 - cloudKept * cloudKept) * random.nextGaussian();
            hourly[hour] = 1.8 * front + 0.9 * cloud;
        }
    }

    /** Returns the W/m² on flat ground under no cloud, from the sine of the sun's height, which is 0 or more. */
    static double clearSky(double up) {
        return 1098 * up * Math.exp(-0.059 / up);
    }

    /** Returns some steps of clear sky under clouds that are as thick as it takes for them to add up to the wanted, if any can. */
    double[] dim(double[] clear, int firstStep, double step, double wanted) {
        double[] field = IntStream.range(firstStep, firstStep + clear.length)
                .mapToDouble(i -> i * step / 3600)
                .map(hours -> hourly[(int) hours] + hours % 1 * (hourly[(int) hours + 1] - hourly[(int) hours]))
                .toArray();
        double thinning = thinning(clear, field, wanted);
        return IntStream.range(0, clear.length)
                .mapToDouble(i -> clear[i] * passing(field[i] + thinning))
                .toArray();
    }

    private static double passing(double field) {
        return THICKEST + (1 - THICKEST) / (1 + Math.exp(-field));
    }

    private static double thinning(double[] clear, double[] field, double wanted) {
        double low = -40;
        double high = 40;
        while (high - low > 1e-5) {
            double middle = (low + high) / 2;
            double sum = 0;
            for (int i = 0; i < clear.length; i++) {
                sum += clear[i] > 0 ? clear[i] * passing(field[i] + middle) : 0;
            }
            low = sum < wanted ? middle : low;
            high = sum < wanted ? high : middle;
        }
        return low;
    }
}
