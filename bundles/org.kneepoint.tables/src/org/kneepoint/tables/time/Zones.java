package org.kneepoint.tables.time;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kneepoint.api.BadInputException;
import org.kneepoint.api.Quantities;
import org.kneepoint.tables.Heading;
import org.kneepoint.tables.Table;

/** Puts a file's stamps on one clock with no daylight saving. */
public final class Zones {
    private static final Instant UNDATED = Instant.parse("2025-01-01T00:00:00Z");
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:utc|gmt)? ?(?:([+\\-\u2212])? ?(\\d{1,2})(?::?(\\d{2})|([.,]\\d+))? ?h?)?");
    private static final Map<String, Integer> NAMED = Map.ofEntries(
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("ut", 0),
            Map.entry("mez", 1),
            Map.entry("mesz", 2),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("cst", -6),
            Map.entry("cdt", -5),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("akst", -9),
            Map.entry("akdt", -8),
            Map.entry("hst", -10));

    private static final Pattern IN_TITLE =
            Pattern.compile("(?i)(?:utc|gmt) ?[+-] ?\\d{1,2}(:?\\d{2}|\\.\\d+)?|(?<=\\()[+-]\\d{2}:\\d{2}(?=\\))");
    private static final Pattern REGION = Pattern.compile("[A-Z][a-z]+(/[A-Z][\\w-]+)+");

    /** A zone elsewhere in a preamble may be only that of the moment when the file was made. */
    private static final Pattern CUE = Pattern.compile(
            "(?i)(?:time[ _]?(?:reference|zone|standard)|time(?:stamp)?s (?:are )?in|through \\S+ in)[\\s:=,;\"]*([^,;\"]{1,40})");

    private Zones() {}

    /** Returns the zone that some words name, as in {@code MST}, {@code time (UTC+1)} or {@code Europe/Zurich}, or nothing. */
    static String namedIn(String words) {
        return REGION.matcher(words)
                .results()
                .map(MatchResult::group)
                .filter(ZoneId.getAvailableZoneIds()::contains)
                .findFirst()
                .or(() -> IN_TITLE.matcher(words)
                        .results()
                        .map(MatchResult::group)
                        .filter(text -> offset(text).isPresent())
                        .findFirst())
                .or(() -> Stream.of(words.toLowerCase(Locale.ROOT).split("[^a-z]+"))
                        .filter(NAMED::containsKey)
                        .findFirst())
                .orElse("");
    }

    static String of(Heading heading) {
        return namedIn(heading.meaning() + " " + heading.unitBeside() + " " + heading.context());
    }

    /**
     * Returns the zone that the lines above a table give its times, or nothing.
     *
     * @throws BadInputException if no place has it
     */
    public static String statedIn(Table table) {
        OptionalDouble hours = table.preamble().value("utc offset seconds").stream()
                .map(seconds -> seconds / 3600)
                .findFirst();
        hours = hours.isPresent() ? hours : table.preamble().value("time ?zone|tz");
        return hours.isPresent() ? checked(table.name(), hours.getAsDouble()) : namedIn(cue(table));
    }

    /** Returns the words after "time zone" or the like above a table. */
    public static String cue(Table table) {
        return table.preamble().lines().stream()
                .flatMap(line -> CUE.matcher(line).results())
                .map(found -> found.group(1))
                .collect(Collectors.joining(" "));
    }

    /** Returns a header's hours from UTC as a zone, or throws a {@link BadInputException} if no place has them. */
    public static String checked(String fileName, double hours) {
        if (Math.abs(hours) > 14) {
            throw new BadInputException(fileName + ": its header gives a time zone of " + Quantities.format(hours, "h")
                    + ", which no place has.");
        }
        return spell(hours);
    }

    static String spell(double hours) {
        return BigDecimal.valueOf(hours).toPlainString();
    }

    /** Returns words such as {@code UTC+5.5}. */
    public static String describe(OptionalDouble hours) {
        double ahead = hours.orElse(0);
        return hours.isEmpty()
                ? "no zone given"
                : "UTC" + (ahead > 0 ? "+" : "") + (ahead == 0 ? "" : Quantities.format(ahead, 4, ""));
    }

    /** Reads hours from UTC, unless the text is none that any place has. */
    public static OptionalDouble offset(String text) {
        Integer known = NAMED.get(text.toLowerCase(Locale.ROOT));
        Matcher match = OFFSET.matcher(text);
        if (known != null || !match.matches() || match.group(2) == null) {
            return known == null ? OptionalDouble.empty() : OptionalDouble.of(known);
        }
        double hours = Integer.parseInt(match.group(2))
                + (match.group(3) == null ? 0 : Integer.parseInt(match.group(3)) / 60d)
                + (match.group(4) == null
                        ? 0
                        : Double.parseDouble(match.group(4).replace(',', '.')));
        boolean west = match.group(1) != null && !match.group(1).equals("+");
        return hours > 14 ? OptionalDouble.empty() : OptionalDouble.of(west ? 0 - hours : hours);
    }

    /**
     * Returns the timeline in the zone that the user named. A clock with daylight saving becomes standard time, or stays that of its earliest row.
     *
     * @throws BadInputException if there is no such zone
     */
    static Timeline apply(Timeline time, String zone, boolean toStandard) {
        OptionalDouble fixed = offset(zone);
        if (fixed.isPresent()) {
            return time.inZone(fixed.getAsDouble());
        }
        ZoneRules rules = ZoneId.getAvailableZoneIds().stream()
                .filter(id -> id.equalsIgnoreCase(zone.replace(' ', '_')))
                .findFirst()
                .map(id -> ZoneId.of(id).getRules())
                .orElseThrow(() -> new BadInputException(
                        TimeOptions.ZONE,
                        "There is no time zone \"" + zone
                                + "\". Give hours from UTC, such as -7, or a name such as America/Denver."));
        double[] seconds = time.seconds();
        long earliest = (long) Arrays.stream(seconds).min().orElse(0);
        int standard = (time.dated()
                        ? toStandard
                                ? rules.getStandardOffset(Instant.ofEpochSecond(earliest))
                                : rules.getOffset(LocalDateTime.ofEpochSecond(earliest, 0, ZoneOffset.UTC))
                        : rules.getStandardOffset(UNDATED))
                .getTotalSeconds();
        if (time.dated()) {
            toStandard(seconds, rules, standard, time.utcOffset());
        }
        return time.inZone(standard / 3600d);
    }

    /** The hour that a clock shows twice is summer time until the stamps have gone back. */
    private static void toStandard(double[] seconds, ZoneRules rules, int standard, OptionalDouble stated) {
        double latest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < seconds.length; i++) {
            if (stated.isPresent()) {
                seconds[i] += standard - 3600 * stated.getAsDouble();
                continue;
            }
            LocalDateTime shown = LocalDateTime.ofEpochSecond((long) Math.floor(seconds[i]), 0, ZoneOffset.UTC);
            List<ZoneOffset> valid = rules.getValidOffsets(shown);
            double first = seconds[i] + standard - rules.getOffset(shown).getTotalSeconds();
            seconds[i] = valid.size() == 2 && first <= latest
                    ? seconds[i] + standard - valid.get(1).getTotalSeconds()
                    : first;
            latest = seconds[i];
        }
    }

    /** Returns whether stamps skip or repeat an hour in the night before a Sunday, as clocks with daylight saving do. */
    static boolean suggestDaylightSaving(double[] seconds, DoubleSupplier usualStep) {
        double step = usualStep.getAsDouble();
        return step <= 3600
                && IntStream.range(1, seconds.length).anyMatch(i -> {
                    double slip = seconds[i] - seconds[i - 1] - step;
                    if (Math.abs(Math.abs(slip) - 3600) > 1) {
                        return false;
                    }
                    LocalDateTime shown = LocalDateTime.ofEpochSecond((long) seconds[i], 0, ZoneOffset.UTC);
                    return shown.getDayOfWeek() == DayOfWeek.SUNDAY
                            && shown.getHour() <= 4
                            && Set.of(3, 4, 9, 10, 11).contains(shown.getMonthValue());
                });
    }
}
