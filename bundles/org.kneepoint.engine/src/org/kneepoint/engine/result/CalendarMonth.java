package org.kneepoint.engine.result;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The days of one month, or of thirty days where the weather has no calendar. */
public record CalendarMonth(String label, List<Day> days) {
    private static final int PLAIN_DAYS = 30;

    static List<CalendarMonth> of(List<Day> days) {
        Map<String, List<Day>> byMonth = days.stream()
                .collect(Collectors.groupingBy(
                        day -> day.date()
                                .map(date -> YearMonth.from(date).toString())
                                .orElse("month " + (day.index() / PLAIN_DAYS + 1)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byMonth.entrySet().stream()
                .map(month -> new CalendarMonth(month.getKey(), month.getValue()))
                .toList();
    }

    public Totals totals() {
        return Totals.sum(days);
    }
}
