package org.kneepoint.tables.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kneepoint.api.Range;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;
import org.kneepoint.tables.Unit;
import org.kneepoint.tables.choose.Chooser;
import org.kneepoint.tables.choose.Options;
import org.kneepoint.tables.choose.Role;
import org.kneepoint.tables.choose.Terms;
import org.kneepoint.tables.choose.Vocabulary;

/**
 * Finds the columns that state a table's time. Cells that are dates or clocks show themselves, under any title or none.
 * Plain numbers need a title, unless they are Unix times or a spreadsheet's dates in the first column.
 *
 * @param headings those that it reads
 */
public record TimeChoice(TimeColumn column, List<Heading> headings) {
    private static final Vocabulary WORDS = new Vocabulary(TimeChoice.class, "time.txt");
    private static final Role TIME = WORDS.role("time");
    private static final Role ELAPSED = WORDS.role("elapsed");
    private static final Terms END = WORDS.list("end");
    private static final Terms OF_DATE = WORDS.list("of-date");
    private static final int CELLS_JUDGED = 12;

    /** Chooses the times, and keeps every column of dates and clocks from other roles. */
    public static TimeChoice of(Chooser chooser) {
        TimeChoice choice = new Search(chooser).choice();
        chooser.take(choice.headings());
        return choice;
    }

    public String title() {
        return headings.isEmpty()
                ? "none"
                : headings.stream().map(Heading::label).collect(Collectors.joining(" + "));
    }

    private static final class Search {
        private final Chooser chooser;
        private final Table table;
        private final Optional<Boolean> dayFirst;
        private final Map<Heading, StampColumn.Shape> shapes = new HashMap<>();

        Search(Chooser chooser) {
            this.chooser = chooser;
            table = chooser.table();
            dayFirst = Options.given(chooser.options(), TimeOptions.DATE_ORDER).map("day-first"::equals);
        }

        TimeChoice choice() {
            OptionalDouble step = chooser.options().optionalNumber(TimeOptions.ROW_STEP);
            Optional<List<Heading>> time = chooser.given(TimeOptions.TIME_COLUMN);
            Optional<List<Heading>> date = chooser.given(TimeOptions.DATE_COLUMN);
            Optional<TimeChoice> found;
            if (step.isPresent() || time.filter(List::isEmpty).isPresent() && date.isEmpty()) {
                found = Optional.empty();
            } else if (time.isPresent() || date.isPresent()) {
                found = given(
                        time.map(named -> named.stream().findFirst()).orElseGet(this::clock),
                        date.map(named -> named.stream().findFirst()).orElseGet(this::date));
            } else {
                found = inParts(true)
                        .or(this::inOneColumn)
                        .or(() -> date().map(day -> onDates(day, clock())))
                        .or(() -> inParts(false))
                        .or(this::undated);
            }
            return found.orElseGet(() -> new TimeChoice(new CountedRows(table, step, false), List.of()));
        }

        private Optional<TimeChoice> given(Optional<Heading> time, Optional<Heading> date) {
            if (time.isEmpty()) {
                return date.map(day -> onDates(day, time));
            }
            boolean whole = shapeOf(time.get()) == StampColumn.Shape.DATE_AND_CLOCK
                    || ElapsedColumn.areMoments(chooser.values(time.get()));
            if (date.isPresent() && !date.equals(time) && !whole) {
                return Optional.of(onDates(date.get(), time));
            }
            return Optional.of(
                    shapeOf(time.get()) == StampColumn.Shape.OTHER
                                    && chooser.values(time.get()).areNumbers()
                            ? elapsed(time.get())
                            : stamps(time.get()));
        }

        /** A spreadsheet leaves the clock out at midnight, so dates count towards dates with clocks. */
        private StampColumn.Shape shapeOf(Heading heading) {
            return shapes.computeIfAbsent(heading, key -> {
                List<StampColumn.Shape> seen = table.sample().stream()
                        .map(row -> row.cell(heading))
                        .filter(cell -> !NumberColumn.isMissing(cell))
                        .limit(CELLS_JUDGED)
                        .map(StampColumn::shapeOf)
                        .toList();
                return 2 * Collections.frequency(seen, StampColumn.Shape.OTHER) > seen.size()
                        ? StampColumn.Shape.OTHER
                        : seen.stream().sorted().findFirst().orElse(StampColumn.Shape.OTHER);
            });
        }

        private int points(Heading heading) {
            return TIME.weigh(heading, chooser.words(heading))
                    .map(Role.Evidence::points)
                    .orElse(0);
        }

        private long distinct(Heading heading) {
            return chooser.values(heading).filled().distinct().count();
        }

        /** Of equals, the first is taken: they are one moment on several clocks. */
        private Optional<Heading> best(StampColumn.Shape shape) {
            return chooser.free().stream()
                    .filter(heading -> shapeOf(heading) == shape && !TIME.isRuledOut(chooser.words(heading)))
                    .filter(heading -> points(heading) > 0
                            || !chooser.values(heading).areNumbers()
                            || heading.index() == 0 && heading.text().isEmpty()
                            || OF_DATE.areIn(heading))
                    .min(Comparator.comparing((Heading heading) -> distinct(heading) == 1)
                            .thenComparingInt(heading -> -points(heading)));
        }

        private Optional<TimeChoice> inOneColumn() {
            return best(StampColumn.Shape.DATE_AND_CLOCK)
                    .map(heading -> 2 * distinct(heading) <= table.sample().size() && clock().isPresent()
                            ? onDates(date().orElse(heading), clock())
                            : stamps(heading));
        }

        private TimeChoice stamps(Heading heading) {
            return new TimeChoice(
                    new StampColumn(table, heading, row -> row.cell(heading), dayFirst)
                            .zonedBy(heading, END.areIn(heading)),
                    List.of(heading));
        }

        private Optional<Heading> date() {
            return best(StampColumn.Shape.DATE)
                    .or(() -> chooser.free().stream()
                            .filter(heading -> OF_DATE.areIn(heading)
                                    && ElapsedColumn.areDays(chooser.values(heading))
                                    && chooser.values(heading).areWhole())
                            .findFirst());
        }

        private Optional<Heading> clock() {
            return best(StampColumn.Shape.CLOCK)
                    .or(() -> part("hour")
                            .filter(heading -> chooser.values(heading).areNumbers()
                                    || chooser.values(heading).mostly(Clocks.PACKED_WITH_ZONE.asMatchPredicate())));
        }

        private Optional<Heading> part(String role) {
            return chooser.byTitle(WORDS.role(role)).stream()
                    .map(Role.Evidence::heading)
                    .findFirst();
        }

        private TimeChoice onDates(Heading date, Optional<Heading> clock) {
            boolean counted = ElapsedColumn.areDays(chooser.values(date));
            return joined(
                    List.of(date),
                    row -> {
                        String cell = row.cell(date);
                        return counted && NumberColumn.isNumber(cell)
                                ? ElapsedColumn.spreadsheetDay(NumberColumn.roughly(cell))
                                        .toString()
                                : cell.replaceFirst("[ T]0?0:00(:00(\\.0+)?)?$", "");
                    },
                    clock);
        }

        private TimeChoice joined(List<Heading> ofDate, Function<Row, String> date, Optional<Heading> clock) {
            Optional<Heading> minute = clock.flatMap(hour -> part("minute"));
            Optional<Heading> second = minute.flatMap(its -> part("second"));
            Function<Row, String> stamp = clock.map(hour -> Clocks.reader(chooser, hour, unitOf(hour), minute, second))
                    .<Function<Row, String>>map(time -> row -> date.apply(row) + " " + time.apply(row))
                    .orElse(date);
            Heading titled =
                    clock.filter(heading -> !Zones.of(heading).isEmpty()).orElse(ofDate.get(0));
            return new TimeChoice(
                    new StampColumn(table, ofDate.get(0), stamp, dayFirst)
                            .zonedBy(titled, clock.filter(END::areIn).isPresent()),
                    Stream.concat(
                                    ofDate.stream(),
                                    Stream.of(clock, minute, second).flatMap(Optional::stream))
                            .toList());
        }

        private Optional<TimeChoice> inParts(boolean withClock) {
            Optional<Heading> year = part("year");
            Optional<Heading> month = part("month")
                    .filter(heading -> chooser.values(heading)
                            .mostly(cell -> Range.between(1, 12).contains(Dates.month(Clocks.whole(cell)))));
            Optional<Heading> day =
                    part("day").filter(heading -> chooser.values(heading).highest() <= 31);
            Optional<Heading> dayOfYear = part("day of the year");
            Optional<Heading> clock = withClock ? clock() : Optional.empty();
            Function<Row, String> yearOf = row -> year.map(row::cell)
                    .map(Clocks::whole)
                    .map(cell -> cell.length() == 2 ? (cell.compareTo("60") < 0 ? "20" : "19") + cell : cell)
                    .orElse(String.valueOf(Dates.TYPICAL_YEAR));
            if (withClock && clock.isEmpty() || year.isEmpty() && withClock && date().isPresent()) {
                return Optional.empty();
            }
            if (month.isPresent() && (day.isPresent() || !withClock && dayOfYear.isEmpty() && clock().isEmpty())) {
                return Optional.of(joined(
                        Stream.of(year, month, day).flatMap(Optional::stream).toList(),
                        row -> yearOf.apply(row) + "-" + Clocks.whole(row.cell(month.get())) + "-"
                                + day.map(row::cell).map(Clocks::whole).orElse("1"),
                        clock));
            }
            if (dayOfYear.isEmpty() && month.isPresent() && !withClock) {
                throw table.headerError("there are columns of months and hours, but none is named \"day\".");
            }
            return dayOfYear.map(count -> joined(
                    Stream.of(year, dayOfYear).flatMap(Optional::stream).toList(),
                    row -> dayOfYear(row, yearOf.apply(row), row.cell(count)),
                    clock));
        }

        private String dayOfYear(Row row, String year, String day) {
            try {
                return LocalDate.ofYearDay(Integer.parseInt(year), Integer.parseInt(Clocks.whole(day)))
                        .toString();
            } catch (NumberFormatException | DateTimeException impossible) {
                throw table.error(row.line(), "there is no day " + day + " of the year " + year + ".");
            }
        }

        private Optional<TimeChoice> undated() {
            return best(StampColumn.Shape.CLOCK)
                    .map(this::stamps)
                    .or(() -> chooser.byTitle(ELAPSED).stream()
                            .map(Role.Evidence::heading)
                            .findFirst()
                            .map(heading -> chooser.values(heading).areNumbers() ? elapsed(heading) : stamps(heading)))
                    .or(() -> chooser.free().stream()
                            .filter(heading ->
                                    heading.is("t") && unitOf(heading).isPresent()
                                            || points(heading) > 0 && ElapsedColumn.areMoments(chooser.values(heading)))
                            .findFirst()
                            .map(this::elapsed))
                    .or(() -> chooser.free().stream()
                            .limit(1)
                            .filter(heading -> heading.index() == 0
                                    && heading.text().isEmpty()
                                    && table.headings().size() > 1)
                            .filter(heading -> ElapsedColumn.areMoments(chooser.values(heading)))
                            .findFirst()
                            .map(this::elapsed));
        }

        private Optional<String> unitOf(Heading heading) {
            return Options.given(chooser.options(), TimeOptions.TIME_UNIT)
                    .or(() -> ELAPSED.unitIn(chooser.words(heading), false).map(Unit::symbol))
                    .or(() -> Optional.of("h").filter(hours -> heading.name().matches("hh|he|hoy|stunde|uur")));
        }

        private TimeChoice elapsed(Heading heading) {
            return new TimeChoice(
                    new ElapsedColumn(
                            table,
                            heading,
                            unitOf(heading),
                            OF_DATE.areIn(heading) || heading.text().isEmpty()),
                    List.of(heading));
        }
    }
}
