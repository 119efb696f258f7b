package org.kneepoint.tables.time;

import static org.kneepoint.api.weather.Weather.SECONDS_PER_DAY;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Notes;
import org.kneepoint.tables.NumberColumn;
import org.kneepoint.tables.Row;
import org.kneepoint.tables.Table;

/** Times written as a date and a clock, or as either alone. With zones, all move to the first row's. */
public final class StampColumn implements TimeColumn {
    private static final Pattern STAMP = Pattern.compile(
            "(?:(?<date>.*?)[ T,_]+)?(?<hour>\\d{1,5}):(?<minute>\\d{1,2})(?::(?<second>\\d{1,2}(?:[.,]\\d+)?))?"
                    + " ?(?:(?<half>[AaPp])(?:\\.? ?[Mm]\\.?)?)? ?(?<utc>Z|UTC|GMT|[A-Z]{1,3}T)?(?:(?<sign>[+-])(?<zoneHours>\\d{1,2}):?(?<zoneMinutes>\\d{2})?)?");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d\\d[01]\\d[0-3]\\d)[T_ :]?([0-2]\\d):?([0-5]\\d)?([0-5]\\d)?(?=Z?$)");

    /** A start and an end in one cell. With no date or seconds, what follows a dash is no zone. */
    private static final Pattern SPAN = Pattern.compile(
            "(.*:\\d\\d\\S*(?: ?[AaPp][Mm])?)(?:/(?=\\d{4}-)| (?:-|\u2013|to) ).*\\d:\\d\\d.*|(\\d{1,2}:\\d\\d)[-\u2013]\\d{1,2}:\\d\\d");

    /** What a cell holds. */
    enum Shape {
        DATE_AND_CLOCK,
        DATE,
        CLOCK,
        OTHER
    }

    private static final int NO_DATE = -1;

    private final Table table;
    private final Heading heading;
    private final Function<Row, String> stampOf;
    private final Dates dates;
    private final IntStream.Builder dateIndices = IntStream.builder();
    private final DoubleStream.Builder clocks = DoubleStream.builder();
    private double firstZone = Double.NaN;
    private String namedZone = "";
    private boolean anyClock;
    private boolean zoned;
    private boolean titledEnd;
    private String lastDate = "";
    private String lastSuffix = "";
    private double lastZone;
    private int lastIndex;
    private double lastClock;
    private boolean has2400;
    private boolean has0000;

    public StampColumn(Table table, Heading heading, Function<Row, String> stampOf, Optional<Boolean> dayFirst) {
        this.table = table;
        this.heading = heading;
        this.stampOf = stampOf;
        dates = new Dates(table, heading, dayFirst);
    }

    /** Takes the zone from a column's title, and whether that says that stamps end their steps. Returns this. */
    StampColumn zonedBy(Heading title, boolean ends) {
        namedZone = Zones.of(title);
        titledEnd = ends;
        return this;
    }

    @Override
    public void add(Row row) {
        String stamp = stampOf.apply(row).strip();
        if (stamp.isEmpty()) {
            throw table.error(row.line(), "column \"" + heading.text() + "\" is empty, so the row has no time.");
        }
        if (addPlain(stamp, row.line())) {
            return;
        }
        Matcher match = match(stamp);
        // A spreadsheet leaves the clock out at midnight.
        boolean hasClock = match.matches();

        double clock = hasClock ? clock(match, row.line()) : 0;
        double zone = hasClock ? zone(match, row.line()) : 0;
        add(row.line(), hasClock ? match.group("date") : stamp, clock, zone);
        boolean plain = hasClock && match.group("half") == null && match.group().equals(stamp);
        lastSuffix = plain ? stamp.substring(Math.max(match.end("minute"), match.end("second"))) : "";
        lastZone = plain ? zone : 0;
        anyClock |= hasClock;
        zoned |= hasClock && (match.group("sign") != null || match.group("utc") != null);
    }

    private static Matcher match(String stamp) {
        Matcher span = SPAN.matcher(stamp);
        String start = span.matches() ? Objects.toString(span.group(1), span.group(2)) : stamp;
        return STAMP.matcher(COMPACT.matcher(start)
                .replaceFirst(found ->
                        "$1 $2:" + (found.group(3) == null ? "00" : "$3") + (found.group(4) == null ? "" : ":$4")));
    }

    static Shape shapeOf(String cell) {
        Matcher match = match(cell);
        if (!match.matches()) {
            return Dates.isDate(cell) ? Shape.DATE : Shape.OTHER;
        }
        return match.group("date") == null
                ? Shape.CLOCK
                : Dates.isDate(match.group("date")) ? Shape.DATE_AND_CLOCK : Shape.OTHER;
    }

    /** Returns the clock with which a cell such as {@code 00:00-00:15} begins. */
    static String start(String cell) {
        return SPAN.matcher(cell).replaceFirst(found -> found.group(1) == null ? "$2" : "$1");
    }

    /** Takes the usual stamp with no pattern: HH:MM or HH:MM:SS, between the last row's date and zone. */
    private boolean addPlain(String stamp, int line) {
        int at = lastDate.length() + 1;
        int end = stamp.length() - lastSuffix.length();
        if (lastDate.isEmpty()
                || end != at + 5 && end != at + 8
                || !stamp.startsWith(lastDate)
                || !stamp.endsWith(lastSuffix)
                || " T".indexOf(stamp.charAt(at - 1)) < 0) {
            return false;
        }
        int clock = 0;
        for (int part = 0; part < 3; part++, at += 3) {
            int tens = at < end ? stamp.charAt(at) - '0' : 0;
            int ones = at < end ? stamp.charAt(at + 1) - '0' : 0;
            if (tens < 0 || tens > 5 || ones < 0 || ones > 9 || at + 2 < end && stamp.charAt(at + 2) != ':') {
                return false;
            }
            clock = 60 * clock + 10 * tens + ones;
        }
        if (clock <= SECONDS_PER_DAY) {
            anyClock = true;
            add(line, lastDate, clock, lastZone);
        }
        return clock <= SECONDS_PER_DAY;
    }

    private void add(int line, @Nullable String date, double shown, double zone) {
        boolean sameDate = lastDate.equals(date);
        // A spreadsheet turns 24:00 into 0:00, and leaves the date.
        double clock =
                shown == 0 && sameDate && !has0000 && lastClock >= SECONDS_PER_DAY - 3600 ? SECONDS_PER_DAY : shown;
        lastIndex = date == null ? NO_DATE : sameDate ? lastIndex : dates.add(line, date);
        lastDate = date == null ? "" : date;
        lastClock = clock;
        dateIndices.add(lastIndex);
        has2400 |= clock == SECONDS_PER_DAY;
        has0000 |= clock == 0;
        firstZone = Double.isNaN(firstZone) ? zone : firstZone;
        clocks.add(clock + firstZone - zone);
    }

    private double clock(Matcher match, int line) {
        int hour = Integer.parseInt(match.group("hour"));
        int minute = Integer.parseInt(match.group("minute"));
        double second = match.group("second") == null
                ? 0
                : Double.parseDouble(match.group("second").replace(',', '.'));
        if (match.group("half") != null && hour <= 12) {
            hour = hour % 12 + (match.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        double clock = 3600 * hour + 60 * minute + second;
        if (minute > 59 || second >= 61 || (clock > SECONDS_PER_DAY && match.group("date") != null)) {
            throw table.error(line, "there is no time " + match.group() + ".");
        }
        return clock;
    }

    private double zone(Matcher match, int line) {
        if (match.group("sign") == null) {
            String name = Objects.toString(match.group("utc"), "Z");
            return name.equals("Z")
                    ? 0
                    : 3600
                            * Zones.offset(name)
                                    .orElseThrow(() -> table.error(
                                            line, "the zone " + name + " is not known. Write it like +02:00."));
        }
        int minutes = match.group("zoneMinutes") == null ? 0 : Integer.parseInt(match.group("zoneMinutes"));
        return (match.group("sign").equals("-") ? -60 : 60)
                * (60 * Integer.parseInt(match.group("zoneHours")) + minutes);
    }

    @Override
    public Timeline timeline(List<NumberColumn> others, Notes notes) {
        int[] indices = dateIndices.build().toArray();
        long[] days = dates.epochDays(
                indices.length > 2 * (1 + IntStream.of(indices).max().orElse(0)), notes);
        double[] clock = clocks.build().toArray();
        double[] seconds = new double[clock.length];
        if (days.length > 0 && indices[0] == NO_DATE) {
            throw table.error(table.firstRow().line(), "this row has no date, though later ones do.");
        }
        long day = 0;
        for (int i = 0; i < seconds.length; i++) {
            if (indices[i] != NO_DATE) {
                day = days[indices[i]];
            } else if (i > 0 && clock[i] < clock[i - 1] - SECONDS_PER_DAY / 12d && !runsBackwards(clock, i)) {
                day++;
            }
            seconds[i] = day == Dates.NO_DAY ? Double.NaN : day * SECONDS_PER_DAY + clock[i];
        }
        Timeline time = new Timeline(
                seconds,
                days.length == 0
                        ? Timeline.Dating.NONE
                        : anyClock ? Timeline.Dating.DAYS_AND_CLOCKS : Timeline.Dating.DAYS,
                titledEnd && anyClock || has2400 && !has0000 ? Stamps.END : Stamps.BEGINNING,
                namedZone);
        return zoned ? time.inZone(firstZone / 3600) : time;
    }

    /** Tells a table in falling order from a clock that passed into the next day. */
    private static boolean runsBackwards(double[] clock, int i) {
        return (i > 1 && clock[i - 1] < clock[i - 2]) || (i + 1 < clock.length && clock[i + 1] < clock[i]);
    }
}
