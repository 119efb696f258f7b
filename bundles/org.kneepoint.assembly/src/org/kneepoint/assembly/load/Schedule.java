package org.kneepoint.assembly.load;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.engine.plant.Profile;
import org.kneepoint.model.parts.LoadParameters;
import org.kneepoint.strings.array.Period;

/** Reads the daily schedule of a load. */
final class Schedule {
    private Schedule() {}

    /** Reads periods such as {@code 18:00-23:00; 06:00-08:00=0.5}. A later one hides an earlier. */
    static Profile parse(String text, double otherwise) {
        Map<Period, Double> periods = new LinkedHashMap<>();
        for (String part : text.split("[;\\n]")) {
            String[] pair = part.split("=", 2);
            if (!part.isBlank()) {
                if (!pair[0].contains(":")) {
                    throw new BadInputException("\"" + part.strip()
                            + "\" is no time of day. Write it like 18:00-23:00, or 06:00-08:00=0.5 for half the load.");
                }
                periods.put(Period.parse(pair[0]), pair.length == 1 ? 1 : (Double) LoadParameters.LEVEL.parse(pair[1]));
            }
        }
        double[] times = DoubleStream.concat(
                        DoubleStream.of(0),
                        periods.keySet().stream()
                                .flatMapToDouble(period -> DoubleStream.of(period.from(), period.to())))
                .map(time -> time % SECONDS_PER_DAY)
                .distinct()
                .sorted()
                .toArray();
        double[] levels = new double[times.length];
        Arrays.fill(levels, otherwise);
        periods.forEach((period, level) ->
                Arrays.setAll(levels, i -> period.holdsAt(new Period.Moment(times[i], 0)) ? level : levels[i]));
        return new Profile(times, levels, SECONDS_PER_DAY, 0);
    }
}
