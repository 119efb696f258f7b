package org.kneepoint.strings.array;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.api.weather.Weather;

/**
 * When some shade is there: every day between two clock times, or once between two times of the run.
 *
 * @param text as it was typed, or nothing for always
 */
public record Period(String text, boolean daily, double from, double to) {
    public static final Period ALWAYS = new Period("", false, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private static final Pattern CLOCK = Pattern.compile("([01]?\\d|2[0-4]):([0-5]\\d)");

    /** A moment of a run, as seconds from its first midnight and from its beginning. */
    public record Moment(double clock, double elapsed) {
        /** No moment at all, at which only the shade that is always there counts. */
        public static final Moment NONE = new Moment(Double.NaN, Double.NaN);

        public static Moment inMiddleOf(Weather weather, int step) {
            double middle = weather.start(step) + weather.duration(step) / 2;
            return new Moment(middle, middle - weather.start(0));
        }
    }

    /** Reads {@code 08:00-10:30} or {@code 10 min-20 min}, or throws a {@link BadInputException}. */
    public static Period parse(String typed) {
        String text = typed.strip();
        if (text.isEmpty()) {
            return ALWAYS;
        }
        String[] ends = text.split("\\s*(?<![eE])[-–]\\s*");
        boolean daily = text.contains(":");
        if (ends.length != 2
                || Stream.of(ends).anyMatch(end -> daily && !CLOCK.matcher(end).matches())) {
            throw new BadInputException("\"" + text
                    + "\" is not a period. Write it like 08:00-10:30 for every day, or 10 min-20 min for once.");
        }
        Period period = new Period(text, daily, seconds(ends[0], daily), seconds(ends[1], daily));
        if (daily ? period.from == period.to : period.from >= period.to) {
            throw new BadInputException("The period \"" + text + "\" must end after it begins.");
        }
        return period;
    }

    private static double seconds(String end, boolean daily) {
        String[] parts = end.split(":");
        return daily ? 3600 * Integer.parseInt(parts[0]) + 60 * Integer.parseInt(parts[1]) : Quantities.parse(end, "s");
    }

    public boolean holdsAt(Moment moment) {
        double time = daily ? moment.clock() % SECONDS_PER_DAY : moment.elapsed();
        return text.isEmpty() || (from < to ? time >= from && time < to : time >= from || time < to);
    }

    /** Returns the times of a weather at which this begins and ends. */
    public DoubleStream edgesIn(Weather weather) {
        if (!daily) {
            return DoubleStream.of(from, to).filter(Double::isFinite).map(elapsed -> weather.start(0) + elapsed);
        }
        int first = (int) (weather.start(0) / SECONDS_PER_DAY);
        int last = (int) (weather.end(weather.size() - 1) / SECONDS_PER_DAY);
        return IntStream.rangeClosed(first, last)
                .asDoubleStream()
                .flatMap(day -> DoubleStream.of(day * SECONDS_PER_DAY + from, day * SECONDS_PER_DAY + to));
    }
}
