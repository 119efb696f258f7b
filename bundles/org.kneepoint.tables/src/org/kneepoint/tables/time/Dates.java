package org.kneepoint.tables.time;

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
import java.util.stream.IntStream;
import org.kneepoint.tables.BadRows;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.UnsettledException;

/** The distinct dates of a table. They are read together, since one may settle the order of day and month. */
final class Dates {
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.]?(\\d{1,2})[-/.]?(\\d{1,2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/.]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern YEAR_AND_NAME = Pattern.compile("(\\d{4})[-/. ]+([A-Za-z]{3,9})[-/. ]+(\\d{1,2})");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* +");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d{1,2})[-./ ]*([A-Za-z]{3,9})[-.,/ ]*(\\d{4}|\\d{2})");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([A-Za-z]{3,9})[-. ]+(\\d{1,2})[-, ]+(\\d{4}|\\d{2})");

    private static final Pattern NO_YEAR = Pattern.compile("(\\d{2})/(\\d{2})");
    private static final Pattern YEAR_AND_MONTH = Pattern.compile("(\\d{4})[-/](\\d{2})");
    private static final Pattern MONTH_AND_YEAR = Pattern.compile("(\\d{2}|[A-Za-z]{3,9})[-/ ](\\d{4})");

    /** Stands for a date that there is not, such as 30 February. */
    static final long NO_DAY = Long.MIN_VALUE;

    /** The years into which a typical year's months are put. */
    static final int TYPICAL_YEAR = 1990;

    static final int TYPICAL_LEAP_YEAR = 1992;

    /** With {@code orderOpen}, the month and the day are only the first and the second number. */
    private record Spelled(int line, String text, int year, int month, int day, boolean orderOpen) {
        Optional<LocalDate> inOrder(boolean dayFirst) {
            boolean swap = orderOpen && dayFirst;
            try {
                return Optional.of(LocalDate.of(year, swap ? day : month, swap ? month : day));
            } catch (DateTimeException impossible) {
                return Optional.empty();
            }
        }
    }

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
        dates.add(spell(line, text)
                .orElseThrow(() -> table.error(
                        line,
                        "\"%s\" in column \"%s\" is not a date or a time. Write it like 2024-06-21 13:05."
                                .formatted(text, heading.label()))));
        indices.put(text, dates.size() - 1);
        return dates.size() - 1;
    }

    static boolean isDate(String text) {
        return spell(0, text)
                .filter(date -> date.month() >= 1
                        && date.month() <= 31
                        && date.day() >= 1
                        && date.day() <= 31
                        && date.year() >= 1850
                        && date.year() < 2200)
                .isPresent();
    }

    private static Optional<Spelled> spell(int line, String text) {
        Matcher match = YEAR_FIRST.matcher(WEEKDAY.matcher(text).replaceFirst(""));
        Spelled date;
        if (match.matches() && text.length() >= 8 && !text.matches("\\d{4}\\.\\d+|\\d+\\.\\d+")) {
            date = new Spelled(line, text, number(match, 1), number(match, 2), number(match, 3), false);
        } else if (match.usePattern(YEAR_LAST).matches()) {
            // Nobody who writes dates with dots puts the month first.
            date = match.group(2).equals(".")
                    ? new Spelled(line, text, year(match, 4), number(match, 3), number(match, 1), false)
                    : new Spelled(line, text, year(match, 4), number(match, 1), number(match, 3), true);
        } else if (match.usePattern(YEAR_AND_NAME).matches()) {
            date = new Spelled(line, text, number(match, 1), month(match.group(2)), number(match, 3), false);
        } else if (match.usePattern(DAY_AND_NAME).matches()) {
            date = new Spelled(line, text, year(match, 3), month(match.group(2)), number(match, 1), false);
        } else if (match.usePattern(NAME_AND_DAY).matches()) {
            date = new Spelled(line, text, year(match, 3), month(match.group(1)), number(match, 2), false);
        } else if (match.usePattern(NO_YEAR).matches()) {
            date = new Spelled(line, text, TYPICAL_YEAR, number(match, 1), number(match, 2), true);
        } else if (match.usePattern(YEAR_AND_MONTH).matches()) {
            date = new Spelled(line, text, number(match, 1), number(match, 2), 1, false);
        } else if (match.usePattern(MONTH_AND_YEAR).matches()) {
            date = new Spelled(line, text, number(match, 2), month(match.group(1)), 1, false);
        } else {
            return Optional.empty();
        }
        return Optional.of(date);
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private static int year(Matcher match, int group) {
        int year = number(match, group);
        return year >= 100 ? year : year + (year < 60 ? 2000 : 1900);
    }

    /** Returns a month's number from that or from its name in English, or else 0. */
    static int month(String name) {
        if (name.matches("\\d{1,2}")) {
            return Integer.parseInt(name);
        }
        for (Month month : Month.values()) {
            if (name.length() > 2 && month.name().startsWith(name.toUpperCase(Locale.ROOT))) {
                return month.getValue();
            }
        }
        return 0;
    }

    /**
     * Returns the days from 1970 of the dates added, and adds a note if their years were changed.
     *
     * @param manyADay whether there are several rows to a date, so that the dates should follow each other
     */
    long[] epochDays(boolean manyADay, Notes notes) {
        boolean dayFirst = givenDayFirst.orElseGet(() -> isDayFirst(manyADay));
        List<Optional<LocalDate>> days =
                dates.stream().map(date -> date.inOrder(dayFirst)).toList();
        List<LocalDate> real = days.stream().flatMap(Optional::stream).toList();
        if (!BadRows.areFew(days.size() - real.size(), Math.max(days.size(), manyADay && real.size() > 0 ? 4 : 0))) {
            Spelled date = dates.get(days.indexOf(Optional.empty()));
            throw table.error(
                    date.line(),
                    "there is no date " + date.text()
                            + (date.orderOpen() ? " in this file's order of day and month." : "."));
        }
        boolean typical = isTypicalYear(real);
        int year = real.stream().anyMatch(day -> MonthDay.from(day).equals(MonthDay.of(2, 29)))
                ? TYPICAL_LEAP_YEAR
                : TYPICAL_YEAR;
        if (typical) {
            notes.add("its months come from different years, so they are shown as " + year + ".");
        }
        // Where midnight ends a step, the year's last stamp is of the next year.
        return IntStream.range(0, days.size())
                .mapToLong(i -> days.get(i)
                        .map(day -> (typical
                                        ? day.withYear(
                                                i > 0 && i == days.size() - 1 && day.getDayOfYear() == 1
                                                        ? year + 1
                                                        : year)
                                        : day)
                                .toEpochDay())
                        .orElse(NO_DAY))
                .toArray();
    }

    private boolean isDayFirst(boolean manyADay) {
        List<Spelled> open = dates.stream().filter(Spelled::orderOpen).toList();
        long shown = open.stream()
                .mapToLong(date -> (date.month() > 12 ? 1 : 0) - (date.day() > 12 ? 1 : 0))
                .sum();
        Optional<Spelled> doubtful =
                open.stream().filter(date -> date.month() != date.day()).findFirst();
        if (shown != 0 || doubtful.isEmpty()) {
            return shown > 0;
        }
        String title =
                (heading.meaning() + " " + heading.unitBeside() + " " + heading.context()).toLowerCase(Locale.ROOT);
        if (title.matches(".*\\b(dd?[-/.]mm?|mm?[-/.]dd?)[-/.]yy.*")) {
            return title.matches(".*\\bdd?[-/.]mm?[-/.]yy.*");
        }
        if (manyADay && open.size() > 2 && follow(open, true) != follow(open, false)) {
            return follow(open, true);
        }
        throw new UnsettledException(
                TimeOptions.DATE_ORDER,
                table.error(
                                doubtful.get().line(),
                                "nothing shows whether " + doubtful.get().text() + " has the day or the month first.")
                        .getMessage());
    }

    private static boolean follow(List<Spelled> dates, boolean dayFirst) {
        long[] days = dates.stream()
                .flatMap(date -> date.inOrder(dayFirst).stream())
                .mapToLong(LocalDate::toEpochDay)
                .toArray();
        return IntStream.range(1, days.length).allMatch(i -> Math.abs(days[i] - days[i - 1]) == 1);
    }

    /** A typical year runs through the calendar once, while its year jumps about. */
    private static boolean isTypicalYear(List<LocalDate> days) {
        boolean yearJumps = false;
        boolean endsAtNewYear = days.size() > 2 && days.get(days.size() - 1).getDayOfYear() == 1;
        for (int i = 1; i < days.size() - (endsAtNewYear ? 1 : 0); i++) {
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
