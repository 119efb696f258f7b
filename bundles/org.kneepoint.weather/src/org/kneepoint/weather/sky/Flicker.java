package org.kneepoint.weather.sky;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.api.weather.Weather.Column;

/**
 * Gives long steps passing clouds. A step between overcast and clear is spent partly in sun and partly in shadow,
 * in the shares that keep its energy. Clear is the most light at that time of day within ten days.
 */
public final class Flicker {
    private static final int NEIGHBOURING_DAYS = 10;

    /** A cloud's shadow leaves this share of the clear light. */
    private static final double SHADOW = 0.25;

    /** The seconds over which the cloud field forgets itself, and the share of the field's range that an edge takes. */
    private static final double CLOUD_SECONDS = 180;

    private static final double EDGE = 0.25;
    private static final double SHORTEST_STEP = 600;

    private final Weather weather;
    private final Plan plan;
    private final double step;
    private final SplittableRandom random;
    private double field;

    /**
     * What to make, in seconds. A part of the weather gets the clouds that it has in the whole.
     *
     * @param step about how long each value holds
     * @param start of the part that is run, after the weather's own
     */
    public record Plan(double step, long seed, double start, double duration) {}

    private Flicker(Weather weather, Plan plan) {
        this.weather = weather;
        this.plan = plan;
        step = plan.step();
        random = new SplittableRandom(plan.seed()).split().split();
    }

    /**
     * Returns the weather with the long, partly cloudy steps of the part that is run cut into short ones.
     *
     * @throws BadInputException if that would be too many
     */
    public static Weather add(Weather weather, Plan plan) {
        return new Flicker(weather, plan).apply();
    }

    private Weather apply() {
        double[] clear =
                IntStream.range(0, weather.size()).mapToDouble(this::clearLight).toArray();
        int[] pieces =
                IntStream.range(0, clear.length).map(i -> pieces(i, clear[i])).toArray();
        if (IntStream.of(pieces).allMatch(count -> count == 1)) {
            return weather.withNote(weather.name()
                    + ": no step is both partly cloudy and 10 minutes or longer, so there is no flicker.");
        }
        dropUnrun(pieces);
        long total = IntStream.of(pieces).asLongStream().sum();
        if (total > Weather.MAX_STEPS) {
            throw new BadInputException("Weather: With flicker it would have " + total + " steps, and the limit is "
                    + Weather.MAX_STEPS + ". Make flicker_step longer, or the simulation's duration shorter.");
        }
        double[] starts = new double[(int) total];
        double[] durations = new double[starts.length];
        double[] light = new double[starts.length];
        int[] sources = new int[starts.length];
        int at = 0;
        for (int i = 0; i < pieces.length; i++) {
            double[] values = pieces[i] == 1
                    ? new double[] {weather.irradiance(i)}
                    : cloudy(weather.irradiance(i), clear[i], pieces[i]);
            for (int piece = 0; piece < values.length; piece++, at++) {
                durations[at] = weather.duration(i) / values.length;
                starts[at] = weather.start(i) + piece * durations[at];
                light[at] = values[piece];
                sources[at] = i;
            }
        }
        return weather.resampled(starts, durations, sources).with(Column.IRRADIANCE, light);
    }

    /** Leaves whole the steps outside the run. The clouds drift on through those before it. */
    private void dropUnrun(int[] pieces) {
        double from = weather.start(0) + plan.start();
        // A start in a gap counts from the gap's end.
        double to =
                Math.max(from, weather.start(Math.min(pieces.length - 1, weather.stepBy(from) + 1))) + plan.duration();
        for (int i = 0; i < pieces.length; i++) {
            if (weather.end(i) <= from && pieces[i] > 1) {
                drift(pieces[i]);
            }
            pieces[i] = weather.end(i) <= from || weather.start(i) >= to ? 1 : pieces[i];
        }
    }

    private double clearLight(int index) {
        double most = weather.irradiance(index);
        if (most > 0 && weather.duration(index) >= SHORTEST_STEP) {
            double middle = weather.start(index) + weather.duration(index) / 2;
            for (int day = -NEIGHBOURING_DAYS; day <= NEIGHBOURING_DAYS; day++) {
                OptionalInt other = weather.stepAt(middle + day * (double) Weather.SECONDS_PER_DAY);
                most = Math.max(most, other.isPresent() ? weather.irradiance(other.getAsInt()) : 0);
            }
        }
        return most;
    }

    private int pieces(int index, double clear) {
        double share = weather.irradiance(index) / clear;
        return share > 1.1 * SHADOW && share < 0.95
                ? (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.rint(weather.duration(index) / step)))
                : 1;
    }

    private double[] drift(int count) {
        double kept = Math.exp(-step / CLOUD_SECONDS);
        double[] values = new double[count];
        for (int i = 0; i < count; i++) {
            field = kept * field + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            values[i] = field;
        }
        return values;
    }

    /** The sun shines where a random field is above a level, which is set so that the mean comes out right. */
    private double[] cloudy(double mean, double clear, int count) {
        double[] values = drift(count);
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double level = sorted[Math.min(count - 1, (int) (count * (1 - mean / clear) / (1 - SHADOW)))];
        double sum = 0;
        for (int i = 0; i < count; i++) {
            values[i] = SHADOW + (1 - SHADOW) * Math.max(0, Math.min(1, 0.5 + (values[i] - level) / EDGE));
            sum += values[i];
        }
        for (int i = 0; i < count; i++) {
            values[i] *= mean * count / sum;
        }
        return values;
    }
}
