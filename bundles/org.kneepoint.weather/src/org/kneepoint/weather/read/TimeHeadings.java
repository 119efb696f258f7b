package org.kneepoint.weather.read;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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
            + "(time|time ?stamp|date ?time|time of day|elapsed|epoch|zeit|uhrzeit|heure|hora)( " + ZONE + "| " + UNIT
            + ")?"
            + "|" + ZONE + "|(t )?" + UNIT);

    private TimeHeadings() {}

    static boolean areAmong(List<Heading> headings) {
        return date(headings).isPresent() || time(headings).isPresent();
    }

    /** Returns the reader of the times, which the first row helps to choose. */
    static TimeColumn column(Table table, Row first) {
        List<Heading> headings = table.headings();
        List<Heading> parts = List.of("year", "month", "day", "hour").stream()
                .flatMap(part -> named(headings, part).stream())
                .toList();
        if (parts.size() == 4) {
            Optional<Heading> minute = named(headings, "minute");
            Optional<Heading> second = named(headings, "second");
            return new StampColumn(
                    table,
                    parts.get(0),
                    row -> row.cell(parts.get(0)) + "-" + row.cell(parts.get(1)) + "-" + row.cell(parts.get(2)) + " "
                            + row.cell(parts.get(3)) + ":"
                            + minute.map(row::cell).orElse("0") + ":"
                            + second.map(row::cell).orElse("0"));
        }
        Optional<Heading> date = date(headings);
        Heading time = time(headings).or(() -> date).orElseThrow();
        boolean numeric = NumberColumn.isNumber(first.cell(time));
        if (date.isPresent() && !date.get().equals(time) && first.cell(time).length() < 16) {
            String minutes = numeric && ElapsedColumn.unitOf(time).orElse(0) == 3600 ? ":00" : "";
            return new StampColumn(table, date.get(), row -> row.cell(date.get()) + " " + row.cell(time) + minutes);
        }
        return numeric ? new ElapsedColumn(table, time) : new StampColumn(table, time, row -> row.cell(time));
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
