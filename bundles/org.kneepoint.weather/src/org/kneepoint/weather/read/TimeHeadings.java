package org.kneepoint.weather.read;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;

/** Recognises the columns that state a table's time. */
final class TimeHeadings {
    /** Loggers often name the clock's column after its zone. */
    private static final String ZONE = "(local|utc|gmt|cet|cest|lst|[ecmph][sd]t|ak[sd]t)";

    private static final String UNIT = "(ms|s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|days)";
    private static final Pattern DATE = Pattern.compile("(" + ZONE + " )?(date|datum|fecha)( " + ZONE + ")?");
    private static final Pattern TIME = Pattern.compile("(" + ZONE + " |elapsed |unix )?"
            + "(time|time ?stamp|date ?time|period (?:start|end)|time of day|elapsed|epoch|zeit|uhrzeit|heure|hora)( "
            + ZONE + "| " + UNIT
            + ")?"
            + "|" + ZONE + "|(t )?" + UNIT);

    /** For a table of months, days and hours that names no year. */
    private static final String TYPICAL_YEAR = "1990";

    private TimeHeadings() {}

    static boolean areAmong(List<Heading> headings) {
        return date(headings).isPresent() || time(headings).isPresent();
    }

    /** Returns whether a column is the time or a part of it. */
    static boolean isOfTime(Heading heading) {
        return areAmong(List.of(heading))
                || Stream.of("year", "month", "day", "doy").anyMatch(heading::is);
    }

    /**
     * Returns the reader of the times, which the first row helps to choose.
     *
     * @param givenTime the column that the user named, and likewise {@code givenDate}
     * @param dayFirst what the user said of dates such as 03/04/2024
     */
    static TimeColumn column(
            Table table, Optional<Heading> givenTime, Optional<Heading> givenDate, Optional<Boolean> dayFirst) {
        List<Heading> headings = table.headings();
        Optional<TimeColumn> inParts = givenTime.isEmpty() && givenDate.isEmpty()
                ? inParts(table).or(() -> byDayOfYear(table))
                : Optional.empty();
        if (inParts.isPresent()) {
            return inParts.get();
        }
        Optional<Heading> date = givenDate.or(() -> date(headings));
        Heading time = givenTime.or(() -> time(headings)).or(() -> date).orElseThrow();
        String first = table.firstRow().cell(time);
        boolean numeric = NumberColumn.isNumber(first);
        if (date.isPresent() && !date.get().equals(time) && first.length() < 16) {
            boolean hours = numeric && ElapsedColumn.unitOf(time).orElse(0) == 3600;
            UnaryOperator<String> clock = cell -> hours ? cell + ":00" : numeric ? withColon(cell) : cell;
            return new StampColumn(
                            table,
                            date.get(),
                            row -> row.cell(date.get()) + " " + clock.apply(row.cell(time)),
                            dayFirst)
                    .zonedBy(time);
        }
        boolean compact = first.matches("(19|20)\\d{6}(\\d{4}|\\d{6})");
        return numeric && !compact
                ? new ElapsedColumn(table, time)
                : new StampColumn(table, time, row -> row.cell(time), dayFirst).zonedBy(time);
    }

    /** Loggers write 9:05 as 905. */
    private static String withColon(String clock) {
        return clock.matches("\\d{1,4}") ? Integer.parseInt(clock) / 100 + ":" + Integer.parseInt(clock) % 100 : clock;
    }

    private static Optional<TimeColumn> inParts(Table table) {
        List<Heading> headings = table.headings();
        List<Heading> parts = Stream.of("month", "day", "hour")
                .flatMap(part -> named(headings, part).stream())
                .toList();
        if (parts.size() < 3) {
            if (named(headings, "month").isPresent()
                    && date(headings).isEmpty()
                    && time(headings).equals(named(headings, "hour"))) {
                throw table.headerError("there are columns of months and hours, but none is named \"day\".");
            }
            return Optional.empty();
        }
        Optional<Heading> year = named(headings, "year");
        Optional<Heading> minute = named(headings, "minute");
        Optional<Heading> second = named(headings, "second");
        Function<Row, String> stamp = row -> year.map(row::cell).orElse(TYPICAL_YEAR) + "-" + row.cell(parts.get(0))
                + "-" + row.cell(parts.get(1)) + " " + row.cell(parts.get(2)) + ":"
                + minute.map(row::cell).orElse("0") + ":"
                + second.map(row::cell).orElse("0");
        return Optional.of(
                new StampColumn(table, year.orElse(parts.get(0)), stamp, Optional.empty()).zonedBy(parts.get(2)));
    }

    private static Optional<TimeColumn> byDayOfYear(Table table) {
        List<Heading> parts = Stream.of(
                        named(table.headings(), "year"), named(table.headings(), "doy"), time(table.headings()))
                .flatMap(Optional::stream)
                .toList();
        if (parts.size() < 3) {
            return Optional.empty();
        }
        Function<Row, String> stamp = row -> {
            try {
                return LocalDate.ofYearDay(
                                Integer.parseInt(row.cell(parts.get(0))), Integer.parseInt(row.cell(parts.get(1))))
                        + " " + withColon(row.cell(parts.get(2)));
            } catch (NumberFormatException | DateTimeException impossible) {
                throw table.error(
                        row.line(),
                        "there is no day " + row.cell(parts.get(1)) + " of the year " + row.cell(parts.get(0)) + ".");
            }
        };
        return Optional.of(new StampColumn(table, parts.get(0), stamp, Optional.empty()).zonedBy(parts.get(2)));
    }

    private static Optional<Heading> date(List<Heading> headings) {
        return headings.stream()
                .filter(each -> DATE.matcher(each.name()).matches())
                .findFirst();
    }

    private static Optional<Heading> time(List<Heading> headings) {
        return headings.stream()
                .filter(each -> TIME.matcher(each.name()).matches()
                        || (each.is("t") && ElapsedColumn.unitOf(each).isPresent()))
                .findFirst();
    }

    private static Optional<Heading> named(List<Heading> headings, String name) {
        return headings.stream().filter(each -> each.is(name)).findFirst();
    }
}
