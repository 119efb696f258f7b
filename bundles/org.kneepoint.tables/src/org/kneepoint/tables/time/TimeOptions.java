package org.kneepoint.tables.time;

import java.util.List;
import org.kneepoint.api.Parameter;
import org.kneepoint.api.Range;
import org.kneepoint.api.Settings;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.choose.Options;

/** What a user may say of any table's times. */
public final class TimeOptions {
    public static final Parameter TIME_COLUMN =
            Options.column("time", "Time", "A date with its clock, a clock alone, or elapsed time.");
    public static final Parameter DATE_COLUMN = Options.column("date", "Date", "If that stands apart from the clock.");
    public static final Parameter DATE_ORDER = Options.choice(
            "date_order", "Dates are", "For dates such as 03/04/2024.", List.of("day-first", "month-first"));
    static final String SPREADSHEET = "spreadsheet";
    public static final Parameter TIME_UNIT = Options.choice(
            "time_unit", "Times in", "For times that are plain numbers.", List.of("s", "min", "h", "d", SPREADSHEET));
    public static final Parameter ROW_STEP = Parameter.number(
                    "row_step",
                    "Rows every",
                    "s",
                    Range.between(1e-6, 86_400),
                    "For a table with no times, which then begins at midnight.")
            .optional();
    public static final Parameter ZONE = Parameter.text(
                    "zone",
                    "Time zone",
                    "Hours from UTC, such as -7 or +5:30, or for a clock with daylight saving a name such as Europe/Berlin.")
            .optional();
    public static final Parameter STAMPS = Options.choice(
            "stamps",
            "Stamps mark",
            "The beginning, middle or end of the step that a value covers, or the instant it was taken.",
            List.of("beginning", "middle", "end", "instant"));

    public static final List<Parameter> ALL =
            List.of(TIME_COLUMN, DATE_COLUMN, DATE_ORDER, TIME_UNIT, ROW_STEP, ZONE, STAMPS);

    private TimeOptions() {}

    /**
     * Returns a timeline with the user's stamps and zone, on a clock with no daylight saving.
     *
     * @param standard whether that clock is the zone's standard time, and not that of the earliest row
     */
    public static Timeline applied(Timeline stated, Settings options, boolean standard, Notes notes) {
        Timeline stamped = Options.given(options, STAMPS)
                .map(word -> stated.with(Stamps.of(word)))
                .orElse(stated);
        String zone = Options.given(options, ZONE).orElse(stated.zone());
        if (zone.isEmpty() && stated.dated() && Zones.suggestDaylightSaving(stated.seconds(), stated::usualStep)) {
            notes.add(
                    "its clock seems to follow daylight saving. Name its zone, such as Europe/Berlin, or its summer is an hour out.");
        }
        return zone.isEmpty() ? stamped : Zones.apply(stamped, zone, standard);
    }
}
