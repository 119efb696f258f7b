package org.kneepoint.model.parts;

import java.util.List;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;

/** What every load has beside its model's own parameters: how much of it is on, and when. */
public final class LoadParameters {
    public static final Range LEVELS = Range.between(0, 1e6);

    public static final Parameter LEVEL = Parameter.number(
                    "level", "Level", "", LEVELS, "A multiple of what it draws, until an event changes it. 0 is off.")
            .byDefault("1");

    public static final Parameter SCHEDULE = Parameter.text(
                    "schedule",
                    "On each day",
                    "Periods such as 18:00-23:00; 06:00-08:00=0.5, each with an optional level. By default always.")
            .optional();
    public static final Parameter STANDBY = Parameter.number(
                    "standby", "Level at other times", "", LEVELS, "Outside the schedule's periods.")
            .byDefault("0");
    public static final Parameter TABLE = Parameter.text(
                    "table",
                    "Or from a table",
                    "A file of time and watts, amperes or levels, relative to the design. It repeats.")
            .optional();

    public static final List<Parameter> ALL = List.of(LEVEL, SCHEDULE, STANDBY, TABLE);

    private LoadParameters() {}
}
