package org.kneepoint.weather.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** The distinct dates of a table. They are read together, since one may settle the order of day and month. */
final class Dates {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.]?(\\d{1,2})[-/.]?(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern YEAR_AND_NAME = Pattern.compile("(\\d{4})[-/. ]+([A-Za-z]{3,9})[-/. ]+(\\d{1,2})");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* +");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d{1,2})[-./ ]*([A-Za-z]{3,9})[-.,/ ]*(\\d{4}|\\d{2})");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([A-Za-z]{3,9})[-. ]+(\\d{1,2})[-, ]+(\\d{4}|\\d{2})");

    /** The years into which a typical year's months are put. */
    private static final int TYPICAL_YEAR = 1990;

    private static final int TYPICAL_LEAP_YEAR = 1992;

    /** With {@code orderOpen}, the month and the day are only the first and the second number. */
    private record Spelled(int line, String text, int year, int month, int day, boolean orderOpen) {}

    private final Table table;
    private final Heading heading;
    private final Optional<Boolean> givenDayFirst;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Spelled> dates = new ArrayList<>();

    Dates(Table table, Heading heading, Optional<Boolean> givenDayFirst) {
        this.givenDayFirst = givenDayFirst;
        this.table = table;
        this.heading = heading;
    }

    /** Returns the position that a date will have in {@link #epochDays}. */
    int add(int line, String text) {
        Integer known = indices.get(text);
        if (known != null) {
            return known;
        }
        dates.add(spell(line, text));
        indices.put(text, dates.size() - 1);
        return dates.size() - 1;
    }

    private Spelled spell(int line, String text) {
        Matcher match = YEAR_FIRST.matcher(WEEKDAY.matcher(text).replaceFirst(""));
        if (match.matches() && text.length() >= 8) {
            return new Spelled(line, text, number(match, 1), number(match, 2), number(match, 3), false);
        }
        if (match.usePattern(YEAR_LAST).matches()) {
            // Nobody who writes dates with dots puts the month first.
            return match.group(2).equals(".")
                    ? new Spelled(line, text, year(match, 4), number(match, 3), number(match, 1), false)
                    : new Spelled(line, text, year(match, 4), number(match, 1), number(match, 3), true);
        }
        if (match.usePattern(YEAR_AND_NAME).matches()) {
            return new Spelled(line, text, number(match, 1), month(match.group(2)), number(match, 3), false);
        }
        if (match.usePattern(DAY_AND_NAME).matches()) {
            return new Spelled(line, text, year(match, 3), month(match.group(2)), number(match, 1), false);
        }
        if (match.usePattern(NAME_AND_DAY).matches()) {
            return new Spelled(line, text, year(match, 3), month(match.group(1)), number(match, 2), false);
        }
        throw table.error(
                line,
                "\"%s\" in column \"%s\" is not a date or a time. Write it like 2024-06-21 13:05."
                        .formatted(text, heading.text()));
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static int year(Matcher match, int group) {
        int year = number(match, group);
        return year >= 100 ? year : year + (year < 60 ? 2000 : 1900);
    }

    private static int month(String name) {
        for (Month month : Month.values()) {
            if (month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    /** Returns the days from 1970 of the dates added, and adds a note if their years were changed. */
    long[] epochDays(List<String> notes) {
        boolean dayFirst = givenDayFirst.orElseGet(this::isDayFirst);
        List<LocalDate> days = new ArrayList<>();
        for (Spelled date : dates) {
            boolean swap = date.orderOpen() && dayFirst;
            try {
                days.add(LocalDate.of(date.year(), swap ? date.day() : date.month(), swap ? date.month() : date.day()));
            } catch (DateTimeException impossible) {
                throw table.error(
                        date.line(),
                        "there is no date " + date.text()
                                + (date.orderOpen() ? " in this file's order of day and month." : "."));
            }
        }
        if (isTypicalYear(days)) {
            int year = days.stream().anyMatch(day -> MonthDay.from(day).equals(MonthDay.of(2, 29)))
                    ? TYPICAL_LEAP_YEAR
                    : TYPICAL_YEAR;
            notes.add("its months come from different years, so they are shown as " + year + ".");
            days.replaceAll(day -> day.withYear(year));
        }
        return days.stream().mapToLong(LocalDate::toEpochDay).toArray();
    }

    private boolean isDayFirst() {
        List<Spelled> open = dates.stream().filter(Spelled::orderOpen).toList();
        for (Spelled date : open) {
            if (date.month() > 12 || date.day() > 12) {
                return date.month() > 12;
            }
        }
        String title = heading.text().toLowerCase(Locale.ROOT);
        if (title.matches(".*\\b(dd?[-/.]mm?|mm?[-/.]dd?)[-/.]yy.*") && !open.isEmpty()) {
            return title.matches(".*\\bdd?[-/.]mm?[-/.]yy.*");
        }
        for (Spelled date : open) {
            if (date.month() != date.day()) {
                throw table.error(
                        date.line(),
                        "nothing shows whether %s has the day or the month first. Call the column \"%2$s (DD/MM/YYYY)\" or \"%2$s (MM/DD/YYYY)\", or give the date order: in Import Weather, with --date-order, or with --set weather.date_order."
                                .formatted(date.text(), heading.name()));
            }
        }
        return false;
    }

    /** A typical year runs through the calendar once, while its year jumps about. */
    private static boolean isTypicalYear(List<LocalDate> days) {
        boolean yearJumps = false;
        for (int i = 1; i < days.size(); i++) {
            LocalDate before = days.get(i - 1);
            LocalDate day = days.get(i);
            if (MonthDay.from(day).isBefore(MonthDay.from(before))) {
                return false;
            }
            yearJumps |= day.getYear() != before.getYear() && day.getDayOfYear() - before.getDayOfYear() <= 3;
        }
        return yearJumps;
    }
}
