package org.kneepoint.assembly.load;

import java.util.stream.DoubleStream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.weather.Weather;
import org.kneepoint.engine.plant.Profile;
import org.kneepoint.engine.plant.Sizing;

/** A schedule's levels over a year, for those who must size a part before there is a plant. */
public record Usage(Profile levels) {
    /** Reads a schedule, or throws a {@link BadInputException}. A blank one is always on. */
    public static Usage of(String schedule) {
        return new Usage(
                schedule.isBlank()
                        ? Profile.ALWAYS
                        : new Schedule(schedule, 0).over(Schedule.USUAL_FIRST_DAY, Sizing.DAYS_PER_YEAR));
    }

    /** Returns a moment just after the year's start, and after each change of level, in seconds. */
    public DoubleStream moments() {
        double after = 1e-3;
        return DoubleStream.iterate(
                after,
                time -> time < Sizing.DAYS_PER_YEAR * Weather.SECONDS_PER_DAY,
                time -> levels.nextChange(time) + after);
    }
}
